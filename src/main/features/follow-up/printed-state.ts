import type { IsoDate } from '../../../shared/basics/units';
import { groupOf, namedPlace, placeOf, siteName } from '../../../shared/model/day';
import { type DayLog, statusesOf } from '../../../shared/model/day-log';
import { carrierOf, vehicleOf } from '../../../shared/model/plan';
import { requestsAt, visitsOf } from '../../../shared/model/stops';
import { fullAddress, isAnonymous, needsOf } from '../../../shared/records/prescription';
import { classOf } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { pointOf } from '../../../shared/travel/place';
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

/** Null for a carrier's service, which is in that carrier's order instead. */
export function sheetOf({ day }: PlanView, service: NumberedService): string | null {
  return carrierOf(day, service) ? null : (vehicleOf(day, service).name ?? HIRED_SHEET);
}

/** Of all that a driver acts on. Release 0.1.0 stored only the first of the two parts. */
function contentOf(plan: PlanView | null, log: DayLog, key: string, services: NumberedService[]): string {
  if (!plan || services.length === 0) return `${digestOf([false, []])}.`;
  const vehicle = plan.setup.vehicles.find(({ id }) => id === key);
  const duty = services.map((service) => [
    service.number,
    statusesOf(plan.day, log, service).map((status) => status === 'cancelled'),
    visitsOf(service).map((visit) => [
      visit.arrival,
      pointOf(placeOf(plan.day, visit.place)),
      requestsAt(plan.day, visit).map((request) => {
        const patient = plan.patients[request];
        const { requisition, name, phone, notes, companions, appointment, end } = patient;
        // Stored digests have 0 for a time that an erased patient's trip lacks.
        const times = [appointment, end].map((time) => (isAnonymous(requisition) ? (time ?? 0) : time));
        return [
          requisition,
          name,
          phone,
          notes,
          companions,
          ...times,
          fullAddress(patient),
          needsOf(patient),
        ];
      }),
    ]),
  ]);
  const rest = services.map((service) => {
    const { base } = vehicleOf(plan.day, service);
    const place = base && namedPlace(plan.day, base);
    return [
      [
        service.start,
        service.end,
        place ? { id: place.key, name: place.name, ...pointOf(place) } : classOf(plan.day, service),
      ],
      groupOf(plan.day, service).map((request) => siteName(plan.day, request)),
    ];
  });
  return `${digestOf([[vehicle?.plate, vehicle?.drivers], duty])}.${digestOf(rest)}`;
}
