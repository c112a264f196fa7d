// What the audit trail says of a change to a plan.
import { type IsoDate, sumOf } from '../../../shared/basics/units';
import { actualsOf } from '../../../shared/model/day-log';
import type { Service } from '../../../shared/model/plan';
import type { LegId } from '../../../shared/model/request';
import { legsAt, requestsIn, visitsOf } from '../../../shared/model/stops';
import type { AuditEvent } from '../../../shared/records/audit';
import type { Store } from '../../platform/store/database';
import type { StoredPlan } from '../../platform/store/plans';
import { readRecord } from '../../platform/store/prescriptions';

const MOST_NAMED = 12;

/** The services that changed, what is notable about it, and the patient if just one was moved or marked. */
export function planChange(
  store: Store,
  date: IsoDate,
  before: StoredPlan | null,
  after: StoredPlan | null,
): Omit<AuditEvent, 'action'> {
  if (!before || !after) return {};
  const [was, is] = [before, after].map(placesIn);
  const moved = [...new Set([...was.keys(), ...is.keys()])].filter((each) => was.get(each) !== is.get(each));
  const record = moved.length === 1 ? readRecord(store, { date, requisition: moved[0] }) : null;
  const note = noteOn(before, after);
  return {
    values: { services: changedServices(before, after), ...(note && { note }) },
    ...(record && { requisition: record.requisition, patientNumber: record.patientNumber }),
  };
}

/** By requisition: the services that carry it, its marks, and the answers given about it. */
function placesIn({ day, plan, log }: StoredPlan): Map<string, string> {
  const places = new Map<string, string>();
  const numbers = new Map(
    plan.services.flatMap((service) => requestsIn(day, service).map((id) => [id, service.number])),
  );
  const note = (requisition: string, text: string): unknown =>
    places.set(requisition, `${places.get(requisition) ?? ''} ${text}`);
  for (const { id, requisition, legs } of day.requests)
    for (const leg of legs) note(requisition, [leg.direction, numbers.get(id), log.rides[leg.id]].join());
  for (const { requisition, subject, value } of log.decided) note(requisition, `${subject} ${value}`);
  return places;
}

/** A message's key. An override's reason is free text that may name a patient, so it stays with the plan. */
function noteOn(before: StoredPlan, after: StoredPlan): string | undefined {
  const overridesIn = ({ plan }: StoredPlan): string[] =>
    plan.services.flatMap(({ override }) => (override?.reason ? JSON.stringify(override) : []));
  const mark = Object.entries(after.log.rides).find(
    ([key, status]) => status && status !== before.log.rides[key as LegId],
  );
  if (overridesIn(after).some((each) => !overridesIn(before).includes(each))) return 'edit.overridden';
  const givenUpIn = ({ day }: StoredPlan): number =>
    sumOf(day.requests, ({ legs }) => legs.filter(({ isGivenUp }) => isGivenUp).length);
  return mark && givenUpIn(after) === givenUpIn(before) ? `status.${mark[1]}` : undefined;
}

/** The numbers of those that are not as they were, in their stops or in the day's log. */
function changedServices(before: StoredPlan, after: StoredPlan): string {
  const earlier = new Set(before.plan.services.map((service) => essenceOf(before, service)));
  const numbers = after.plan.services
    .flatMap((service) => (earlier.has(essenceOf(after, service)) ? [] : (service.number ?? [])))
    .sort((a, b) => a - b);
  return numbers.slice(0, MOST_NAMED).join(', ') + (numbers.length > MOST_NAMED ? ', …' : '');
}

function essenceOf({ log }: StoredPlan, service: Service): string {
  return JSON.stringify([
    service.vehicle,
    service.isLocked ?? false,
    actualsOf(log, service),
    service.number && log.accepted?.[service.number],
    log.failures?.filter((failure) => failure.service === service.number).length ?? 0,
    visitsOf(service).map((visit) => [visit.arrival, legsAt(visit).map((leg) => [leg, log.rides[leg]])]),
  ]);
}
