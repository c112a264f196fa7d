import { NO_NEEDS } from '../../shared/records/carried-needs';
import { endAsTyped } from '../../shared/records/overnight';
import type { Transport } from '../../shared/records/prescription';
import { transportSchema } from '../../shared/records/record-schemas';
import type { Setup } from '../../shared/setup/setup';

/** A copy to edit, or a blank one. */
export function transportDraft(setup: Setup, saved?: Transport): Transport {
  // An assumed end keeps its day, since it moves with the appointment.
  if (saved)
    return { ...transportSchema.parse(saved), end: saved.endAssumed ? saved.end : endAsTyped(saved) };
  return {
    ...NO_NEEDS,
    siteId: setup.sites[0].id,
    journey: 'round',
    appointment: null,
    end: null,
    endAssumed: false,
    notes: '',
    treatment: null,
  };
}
