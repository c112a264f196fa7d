// What has changed in an order, in words: the same on paper and in the workbook.
import { wallClock } from '../../../shared/basics/clock';
import type { IsoDate } from '../../../shared/basics/units';
import type { DayLog } from '../../../shared/model/day-log';
import { isAnonymous, type Prescription } from '../../../shared/records/prescription';
import type { Wording } from '../../../shared/text/wording';
import type { PlanView } from '../../../shared/views/plan-view';
import type { OrderedRide } from '../../platform/store/sent-orders';
import type { CarrierOrder } from '../follow-up/carrier-orders';
import { type RideChange, rideChanges, type ServiceChange } from '../follow-up/ordered-services';

/** What a day's orders are written from. */
export interface OrderPrinting {
  date: IsoDate;
  /** Null where all that is left to say is that the services are withdrawn. */
  plan: PlanView | null;
  log: DayLog;
  /** Cancelled ones too, to name those who are no longer to be collected. */
  prescriptions: readonly Prescription[];
  noticeHours: number;
  sender: string;
  omitsNotes: boolean;
  words: Wording;
  isSample: boolean;
}

export function titleOf({ t }: Wording, { version }: CarrierOrder): string {
  return `${t('order.title')} · ${t('manifest.version', { version })}`;
}

/** What to do about earlier versions. Empty on a first one. */
export function replacementNotice({ t }: Wording, { version, ordered }: CarrierOrder): string {
  if (ordered.length === 0) return t('order.allWithdrawn');
  return version > 1 ? t('order.replaces', { earlier: version - 1 }) : '';
}

/** Empty where the service is as it was. */
export function markOf({ t }: Wording, { changes }: CarrierOrder, number: number): string {
  const change = changes.find((each) => each.number === number);
  return change ? t(`order.mark.${change.kind}`) : '';
}

/** Asks for the carrier's agreement, if any service needs it. */
export function shortNoticeText({ words, noticeHours }: OrderPrinting, order: CarrierOrder): string {
  const isNeeded = order.services.some(
    ({ state, isShortNotice }) => isShortNotice && (state === 'proposed' || state === 'sent'),
  );
  return isNeeded ? words.t('order.shortNotice', { hours: noticeHours }) : '';
}

/** A line for each thing that the carrier must do differently. */
export function changeLines(
  printing: OrderPrinting,
  { carrier }: CarrierOrder,
  change: ServiceChange,
): string[] {
  const { t } = printing.words;
  const { before, after, number } = change;
  const wasRefused = printing.log.failures?.some(
    (each) => each.kind === 'refused' && each.carrier === carrier.id && each.service === number,
  );
  if (!after && wasRefused) return [t('order.change.refused')];
  const byPatient = Map.groupBy(rideChanges(change), ({ before, after }) =>
    nameOf(printing, after ?? before),
  );
  return [
    ...(before && after && before.class !== after.class
      ? [t('order.change.class', { class: t(`class.${after.class}`) })]
      : []),
    ...[...byPatient].map(
      ([name, rides]) => `${name}: ${rides.map((ride) => rideText(printing, change, ride)).join('; ')}`,
    ),
  ];
}

function rideText(
  { words: { t } }: OrderPrinting,
  { kind }: ServiceChange,
  { before, after }: RideChange,
): string {
  const timed = ({ direction, pickup }: OrderedRide): { way: string; time: string } => ({
    way: direction,
    time: wallClock(pickup),
  });
  if (!after) return before ? t('order.change.withdrawn', timed(before)) : '';
  if (!before) return t(kind === 'new' ? 'order.change.ride' : 'order.change.new', timed(after));
  const parts = [
    before.pickup !== after.pickup &&
      t('order.change.pickup', { ...timed(after), before: wallClock(before.pickup) }),
    before.pickup === after.pickup &&
      before.dropoff !== after.dropoff &&
      t('order.change.dropoff', {
        way: after.direction,
        time: wallClock(after.dropoff),
        before: wallClock(before.dropoff),
      }),
    before.details !== after.details && t('order.change.details', { way: after.direction }),
  ];
  return parts.filter(Boolean).join('; ');
}

/** A requisition that has passed to another patient must not give this carrier that one's name. */
function nameOf({ prescriptions, words: { t } }: OrderPrinting, ride?: OrderedRide): string {
  if (!ride || isAnonymous(ride.requisition)) return t('order.change.erased');
  const { requisition, patientNumber } = ride;
  const patient = prescriptions.find(
    (each) => each.requisition === requisition && each.patientNumber === patientNumber,
  );
  const number = t('manifest.requisition', { number: requisition });
  return patient ? `${patient.name} (${number})` : number;
}
