import type { IsoDate } from '../../../shared/basics/units';
import { namedPlace } from '../../../shared/model/day';
import { type DayLog, statusesOf } from '../../../shared/model/day-log';
import { vehicleOf } from '../../../shared/model/under-way';
import { fullAddress, needsOf } from '../../../shared/records/prescription';
import { stopsInOrder } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { PlanView } from '../../../shared/views/plan-view';
import { digestOf } from '../../platform/files/digest';
import type { Store } from '../../platform/store/database';
import { type Issued, readIssued } from '../../platform/store/issued';
import { readPatients } from '../../platform/store/patients';
import { type CallState, callState, stillHeld } from './calls';

export interface SheetState {
  key: string;
  version: number;
  content: string;
  /** Since it was printed. One that has lost all its services has changed too: its driver must hear of it. */
  isChanged: boolean;
  /** Its driver may hold an earlier one, and has not been ticked as told. */
  isDue: boolean;
}

export interface PrintedState extends CallState {
  /** Null until the first is printed. */
  sheets: SheetState[] | null;
  /** A restore could not learn what had been printed or told. */
  isLost: boolean;
}

export const HIRED_SHEET = '';

export function printedState(
  store: Store,
  date: IsoDate,
  plan: PlanView | null,
  log: DayLog,
  isOver: boolean,
): PrintedState {
  const issued = readIssued(store, date);
  const calls = callState(plan, log, issued, (numbers) => readPatients(store, numbers));
  const sheets = issued.some(({ kind }) => kind === 'sheet') ? sheetStates(plan, log, issued) : null;
  return {
    ...calls,
    calls: isOver ? [] : calls.calls,
    sheets: sheets && sheets.map((sheet) => ({ ...sheet, isDue: sheet.isDue && !isOver })),
    isLost: issued.some(({ kind }) => kind === 'lost'),
  };
}

/** In the order of the fleet, then the hired services. A sheet's version goes up when it differs from the one printed. */
export function sheetStates(plan: PlanView | null, log: DayLog, issued: readonly Issued[]): SheetState[] {
  const rows = Map.groupBy(
    issued.filter(({ kind }) => kind === 'sheet' || kind === 'sheetTold'),
    ({ key }) => key,
  );
  const duties = Map.groupBy(plan?.services ?? [], (service) => plan && sheetOf(plan, service));
  const keys = new Set([...(plan?.setup.vehicles ?? []).map(({ id }) => id), HIRED_SHEET, ...rows.keys()]);
  return [...keys]
    .filter((key) => duties.has(key) || rows.has(key))
    .map((key) => {
      const own = rows.get(key) ?? [];
      const content = contentOf(plan, log, key, duties.get(key) ?? []);
      const isCurrent = (row?: Issued): boolean => row !== undefined && content.startsWith(row.content);
      const printed = own.findLast(({ kind }) => kind === 'sheet');
      const isChanged = !isCurrent(printed);
      const isDue = own.length === 0 || !stillHeld(own, 'sheetTold').every(isCurrent);
      return { key, content, isChanged, isDue, version: (printed?.version ?? 0) + Number(isChanged) };
    });
}

export function sheetOf({ setup }: PlanView, { vehicle }: NumberedService): string {
  return vehicle === null ? HIRED_SHEET : setup.vehicles[vehicle].id;
}

/** Of all that a driver acts on. Release 0.1.0 stored only the first of the two parts. */
function contentOf(plan: PlanView | null, log: DayLog, key: string, services: NumberedService[]): string {
  if (!plan || services.length === 0) return `${digestOf([false, []])}.`;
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
  const rest = services.map((service) => {
    const base = vehicleOf(plan.day, service)?.base;
    const requests = service.requests.map((index) => plan.day.requests[index]);
    return [
      [
        service.start,
        service.end,
        base === undefined ? requests[0].classNeeded : namedPlace(plan.setup, base),
      ],
      requests.map(({ site }) => namedPlace(plan.setup, site).name),
    ];
  });
  return `${digestOf([[vehicle?.plate, vehicle?.drivers], duty])}.${digestOf(rest)}`;
}
