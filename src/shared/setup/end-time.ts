import { type Minutes, MINUTES_PER_DAY } from '../basics/units';
import { Refusal } from '../messages/refusal';
import type { Transport } from '../records/prescription';
import type { Site } from './setup';

type Times = Pick<Transport, 'journey' | 'appointment' | 'end'>;

/** An end before its appointment is on the next day, and a missing one takes the site's usual duration. */
export function settledEnd(
  { journey, appointment, end }: Times,
  site: Site,
  otherwise?: Minutes,
): Pick<Transport, 'end' | 'endAssumed'> {
  if (end !== null) {
    const daysLater = Math.max(0, Math.ceil(((appointment ?? 0) - end) / MINUTES_PER_DAY));
    return { end: end + daysLater * MINUTES_PER_DAY, endAssumed: false };
  }
  if (journey === 'outward') return { end: null, endAssumed: false };
  const usual = site.usualMinutes ?? otherwise;
  if (appointment === null) throw new Refusal('row.noTimes');
  if (usual === undefined) throw new Refusal('row.noUsualDuration', { site: site.name });
  return { end: appointment + usual, endAssumed: true };
}
