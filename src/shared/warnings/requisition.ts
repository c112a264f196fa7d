import { addDays } from '../basics/calendar';
import { minutesFromClock } from '../basics/clock';
import type { IsoDate } from '../basics/units';
import type { Message } from '../messages';
import type { Order } from '../records/prescription';
import type { Setup } from '../setup/setup';

export const WARNING_KINDS = ['notice', 'cutoff', 'validity', 'longStay', 'twice', 'strayHome'] as const;

export interface Warning {
  kind: (typeof WARNING_KINDS)[number];
  message: Message;
}

/** What the law asks of a requisition's timing. None of it stops a plan; a coordinator may accept each with a reason. */
export function requisitionWarnings(order: Order, firstUse: IsoDate, setup: Setup): Warning[] {
  const { noticeHours, cutoff, validDays } = setup.requisitions;
  const warnings: Warning[] = [];
  if (order.requestedAt) {
    const [day, clock] = order.requestedAt.split('T');
    // By the wall clock, like every time here, so a clock change neither adds nor takes an hour.
    const minutes =
      (Date.parse(order.date) - Date.parse(day)) / 60_000 +
      (order.appointment ?? order.end ?? 0) -
      minutesFromClock(clock);
    if (minutes < noticeHours * 60) {
      warnings.push({
        kind: 'notice',
        message: {
          key: 'warning.notice',
          values: { hours: Math.max(0, Math.floor(minutes / 60)), noticeHours },
        },
      });
    }
    if (addDays(day, 1) === order.date && minutesFromClock(clock) > minutesFromClock(cutoff)) {
      warnings.push({ kind: 'cutoff', message: { key: 'warning.cutoff', values: { cutoff } } });
    }
  }
  const days =
    validDays[order.treatment ?? setup.sites.find((site) => site.id === order.siteId)?.treatment ?? 'single'];
  if (order.date >= addDays(firstUse, days)) {
    warnings.push({
      kind: 'validity',
      message: {
        key: 'warning.validity',
        values: { days, firstUse: firstUse.split('-').reverse().join('/') },
      },
    });
  }
  return warnings;
}
