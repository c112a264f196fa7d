import { createHash } from 'node:crypto';
import { type DayLog, statusesOf } from '../../shared/day-log';
import { hasRideToCome, patientTimes, toldOf } from '../../shared/patient-times';
import type { PlanView } from '../../shared/plan-view';
import { fullAddress, needsOf } from '../../shared/prescription';
import { stopsInOrder } from '../../shared/rules/judge';
import type { NumberedService } from '../../shared/rules/judge-plan';
import type { Issued } from '../store/issued';

export interface SheetState extends Omit<Issued, 'kind'> {
  /** Since it was printed. One that has lost all its services has changed too: its driver must hear of it. */
  isChanged: boolean;
}

export interface PaperState {
  /** Null until the first is printed. */
  sheets: SheetState[] | null;
  /** By requisition, what the patient was last told by phone. */
  told: [requisition: string, times: string][];
  /** Those whose times differ from the printed ones, and who have not been told the new. */
  changedTimes: string[];
}

export const HIRED_SHEET = '';

export function paperState(plan: PlanView | null, log: DayLog, issued: readonly Issued[]): PaperState {
  const [printed, told] = (['times', 'told'] as const).map(
    (wanted) =>
      new Map(issued.filter(({ kind }) => kind === wanted).map(({ key, content }) => [key, content])),
  );
  const isNews = (requisition: string, times: string): boolean =>
    printed.get(requisition) !== times && told.get(requisition) !== times;
  return {
    sheets: plan && issued.some(({ kind }) => kind === 'sheet') ? sheetStates(plan, log, issued) : null,
    told: [...told],
    changedTimes: (plan && printed.size > 0 ? patientTimes(plan, log) : [])
      .filter((times) => plan && hasRideToCome(plan, log, times))
      .filter((times) => isNews(times.patient.requisition, toldOf(times)))
      .map(({ patient }) => patient.requisition),
  };
}

/** In the order of the fleet, then the hired services. A sheet's version goes up when it differs from the one printed. */
export function sheetStates(plan: PlanView, log: DayLog, issued: readonly Issued[]): SheetState[] {
  const printed = new Map(issued.filter(({ kind }) => kind === 'sheet').map((each) => [each.key, each]));
  const duties = Map.groupBy(plan.services, (service) => sheetOf(plan, service));
  const keys = new Set([...plan.setup.vehicles.map(({ id }) => id), HIRED_SHEET, ...printed.keys()]);
  return [...keys]
    .filter((key) => duties.has(key) || printed.has(key))
    .map((key) => {
      const [content, earlier] = [digestOf(plan, log, key, duties.get(key) ?? []), printed.get(key)];
      const isChanged = earlier?.content !== content;
      return { key, content, isChanged, version: (earlier?.version ?? 0) + Number(isChanged) };
    });
}

export function sheetOf({ setup }: PlanView, { vehicle }: NumberedService): string {
  return vehicle === null ? HIRED_SHEET : setup.vehicles[vehicle].id;
}

/** Of all that a driver acts on. */
function digestOf(plan: PlanView, log: DayLog, key: string, services: NumberedService[]): string {
  const vehicle = plan.setup.vehicles.find(({ id }) => id === key);
  const duty = services.map((service) => [
    service.number,
    statusesOf(plan.day, log, service).map((status) => status === 'cancelled'),
    stopsInOrder(service).map(({ arrival, place, requests }) => [
      arrival,
      plan.day.travel.points[place],
      requests.map((request) => {
        const patient = plan.patients[request];
        const { requisition, name, phone, notes, companions, appointment, end } = patient;
        return [
          requisition,
          name,
          phone,
          notes,
          companions,
          appointment,
          end,
          fullAddress(patient),
          needsOf(patient),
        ];
      }),
    ]),
  ]);
  return createHash('sha256')
    .update(JSON.stringify([duty.length > 0 && [vehicle?.plate, vehicle?.drivers], duty]))
    .digest('base64url');
}
