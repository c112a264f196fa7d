// Where each carrier's order stands. It is worked out on each reading, from the plan, the log and what was sent.
import { minutesInto } from '../../../shared/basics/calendar';
import type { IsoDate, Minutes, Moment } from '../../../shared/basics/units';
import { type DayLog, isMadeOrMissed } from '../../../shared/model/day-log';
import { acceptanceOf, isRefused, missOf } from '../../../shared/model/orders';
import { carrierOf } from '../../../shared/model/plan';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { Setup } from '../../../shared/setup/setup';
import type { PlanView } from '../../../shared/views/plan-view';
import { openRides } from '../../../shared/views/planned-rides';
import type { Issued } from '../../platform/store/issued';
import {
  type Addressee,
  type OrderedService,
  ridesIn,
  type SentOrder,
  sentOrdersIn,
} from '../../platform/store/sent-orders';
import {
  asOrdered,
  contentOf,
  rideChanges,
  rideKey,
  type ServiceChange,
  serviceChanges,
} from './ordered-services';

export type ServiceState =
  | 'proposed'
  | 'sent'
  | 'accepted'
  | 'refused'
  | 'done'
  | 'missedByPatient'
  | 'missedByCarrier'
  /** Under way, with every ride cancelled. */
  | 'cancelled';

export interface ServiceInOrder {
  number: number;
  state: ServiceState;
  /** For an acceptance to keep. */
  content: string;
  /** As it now is, whatever became of it afterwards. */
  isAccepted: boolean;
  /** Some ride of it was first ordered with less notice than the law asks for, so the carrier must agree to that. */
  isShortNotice: boolean;
  /** It has rides still to make, and nothing says that its carrier will make them. */
  awaitsAnswer: boolean;
}

export interface CarrierOrder {
  carrier: Addressee;
  /** The one that saving it now would give. */
  version: number;
  /** The version that the carrier holds. */
  held: Pick<SentOrder, 'version' | 'at'> | null;
  /** It differs from that version in something that the carrier has yet to act on. */
  isDue: boolean;
  /** By start. */
  services: ServiceInOrder[];
  ordered: OrderedService[];
  /** From the version before this one. A first version has none. */
  changes: ServiceChange[];
}

export interface OrdersDay {
  date: IsoDate;
  /** Today's, which has the carriers' latest contacts. */
  setup: Setup;
  plan: PlanView | null;
  /** The one in force. */
  log: DayLog;
  now: Minutes;
  isOver?: boolean;
}

/** For each carrier that has a service or holds an order, as the setup lists them. */
export function carrierOrders(day: OrdersDay, issued: readonly Issued[]): CarrierOrder[] {
  const { setup, plan } = day;
  const sent = sentOrdersIn(issued);
  const duties = Map.groupBy(plan?.services ?? [], (service) => plan && carrierOf(plan.day, service)?.key);
  const versions = Map.groupBy(sent, ({ carrier }) => carrier.id);
  const known: Addressee[] = [
    ...setup.carriers,
    ...sent.map(({ carrier }) => carrier).reverse(),
    ...(plan?.setup.carriers ?? []),
  ];
  return [...Map.groupBy(known, ({ id }) => id).values()]
    .filter(([{ id }]) => duties.has(id) || versions.has(id))
    .map(([{ id, name, contact, phone, email }]) =>
      orderOf(day, { id, name, contact, phone, email }, duties.get(id) ?? [], versions.get(id) ?? []),
    );
}

/** Saving it now would make a new version. */
export function isNewVersion({ version, held }: CarrierOrder): boolean {
  return version !== held?.version;
}

function orderOf(
  day: OrdersDay,
  carrier: Addressee,
  duty: NumberedService[],
  sent: SentOrder[],
): CarrierOrder {
  const { plan, log } = day;
  const own = plan
    ? duty.map((service) => {
        const asked = asOrdered(plan, log, service);
        return { asked, line: serviceInOrder({ ...day, plan }, service, asked, sent) };
      })
    : [];
  const refused = new Set(own.flatMap(({ line }) => (line.state === 'refused' ? line.number : [])));
  const ordered = own.flatMap(({ asked }) =>
    asked.rides.length > 0 && !refused.has(asked.number) ? asked : [],
  );
  const held = sent.at(-1);
  const unsent = serviceChanges(held?.services ?? [], ordered);
  const isNew = !held || unsent.length > 0;
  const previous = isNew ? held : sent.at(-2);
  return {
    carrier,
    version: (held?.version ?? 0) + Number(isNew),
    held: held ? { version: held.version, at: held.at } : null,
    // A refusal is confirmed to the carrier once it is settled, since until then it may be taken back.
    isDue: unsent.some((change) => !refused.has(change.number) && isToCome(change, day)),
    services: own.map(({ line }) => line),
    ordered,
    changes: previous ? serviceChanges(previous.services, ordered) : [],
  };
}

/** A carrier need not hear of what is past. */
function isToCome(change: ServiceChange, { plan, log, now, isOver }: OrdersDay): boolean {
  if (isOver) return false;
  const changed = rideChanges(change).flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
  const concerned = changed.length > 0 ? changed : (change.after?.rides ?? []);
  // A service that was never sent has had no vehicle, whatever the clock says, unless a mark shows that it did.
  const service = change.kind === 'new' && plan?.services.find(({ number }) => number === change.number);
  const isUnheardOf = !!service && service.rides.every(({ leg }) => !log.rides[leg]);
  return isUnheardOf || concerned.some(({ dropoff }) => dropoff >= now);
}

function serviceInOrder(
  day: OrdersDay & { plan: PlanView },
  service: NumberedService,
  asked: OrderedService,
  sent: SentOrder[],
): ServiceInOrder {
  const { plan, log, now } = day;
  const content = contentOf(asked);
  const acceptance = acceptanceOf(plan.day, log, service);
  const hasIt = (order: SentOrder): boolean => order.services.some((each) => contentOf(each) === content);
  const isAccepted =
    acceptance?.content === content &&
    sent.every((order) => order.version <= acceptance.heldVersion || hasIt(order));
  const isSent = sent.slice(-1).some(hasIt);
  const state = outcomeOf(plan, log, service) ?? (isAccepted ? 'accepted' : isSent ? 'sent' : 'proposed');
  const hasTurnedUp = service.rides.some(({ leg }) => isMadeOrMissed(log.rides[leg]));
  return {
    number: service.number,
    state,
    content,
    isAccepted,
    isShortNotice: isShortNotice(day, asked, sent),
    awaitsAnswer:
      state === 'sent' && !hasTurnedUp && openRides(log, service).some(({ dropoff }) => dropoff >= now),
  };
}

/** Null while it may yet go either way. */
function outcomeOf({ day }: PlanView, log: DayLog, service: NumberedService): ServiceState | null {
  if (isRefused(day, log, service)) return 'refused';
  if (missOf(log, service)) return 'missedByCarrier';
  const marks = service.rides.map(({ leg }) => log.rides[leg]);
  if (marks.includes(undefined)) return null;
  return marks.includes('done') ? 'done' : marks.includes('noShow') ? 'missedByPatient' : 'cancelled';
}

/** A ride's notice runs from the first of the versions that have had it without a break, or from now. */
function isShortNotice(
  { date, setup, now }: OrdersDay,
  { rides }: OrderedService,
  sent: SentOrder[],
): boolean {
  const held = sent.map((order) => new Set(ridesIn([order]).map(rideKey)));
  return rides.some((ride) => {
    const since: Moment | undefined = sent[held.findLastIndex((keys) => !keys.has(rideKey(ride))) + 1]?.at;
    return ride.pickup - (since ? minutesInto(date, since) : now) < 60 * setup.requisitions.noticeHours;
  });
}
