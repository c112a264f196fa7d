import type { IsoDate } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import type { PrescriptionKey } from '../../../shared/records/prescription';
import { toldOf } from '../../../shared/views/patient-times';
import { isUnusable, type PlanView } from '../../../shared/views/plan-view';
import { audited } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import type { Store } from '../../platform/store/database';
import {
  addIssued,
  deleteLastIssued,
  isPatientsRow,
  type Issued,
  readIssued,
} from '../../platform/store/issued';
import { type SheetState, sheetStates } from '../follow-up/printed-state';
import type { DayView } from '../overview/day-view';
import { requirePatient } from '../records/patients';
import { type ListedPatient, listedPatients } from './listed-patients';

export const DOCUMENTS = ['manifests', 'calls', 'slips', 'arrivals'] as const;
export type Document = (typeof DOCUMENTS)[number];

/** What is to go on paper. */
export interface PrintJob {
  plan: PlanView;
  sheets: SheetState[];
  patients: ListedPatient[];
}

export function printJob(
  store: Store,
  { date, plan, logInForce: log, outdatedBy, printed }: DayView,
  onlyChanged: boolean,
): PrintJob {
  if (!plan) throw new Refusal('manifests.noPlan');
  if (isUnusable(outdatedBy)) throw new Refusal(`day.outdated.${outdatedBy}`);
  const changed = new Set(printed.changedTimes);
  return {
    plan,
    sheets: sheetStates(plan, log, readIssued(store, date)).filter(
      ({ isChanged }) => isChanged || !onlyChanged,
    ),
    patients: listedPatients(plan, log).filter(
      ({ patient, uncovered }) => changed.has(patient.requisition) || uncovered.length > 0 || !onlyChanged,
    ),
  };
}

/** The first manifests or orders fix the patients' times too, so that later changes to them show. */
export function firstTimes({ plan, logInForce }: DayView, earlier: readonly Issued[]): Issued[] {
  return plan && !hasTimes(earlier) ? timesOf(listedPatients(plan, logInForce), earlier) : [];
}

function hasTimes(issued: readonly Issued[]): boolean {
  return issued.some(({ kind }) => kind === 'times');
}

function timesOf(patients: readonly ListedPatient[], earlier: readonly Issued[]): Issued[] {
  const version = hasTimes(earlier) ? 2 : 1;
  return patients.map((each) => ({
    kind: 'times',
    key: each.patient.requisition,
    patientNumber: each.patient.patientNumber || undefined,
    version,
    content: toldOf(each),
  }));
}

/** Remembers what was printed. */
export function notePrinted(
  context: StoreContext,
  view: DayView,
  document: Document,
  onlyChanged: boolean,
): void {
  const { store } = context;
  const { sheets, patients } = printJob(store, view, onlyChanged);
  const earlier = readIssued(store, view.date);
  const times = timesOf(patients, earlier);
  const issued = {
    manifests: [
      ...sheets.map(({ key, version, content }): Issued => ({ kind: 'sheet', key, version, content })),
      ...firstTimes(view, earlier),
    ],
    calls: times,
    slips: times,
    arrivals: [],
  };
  const last = new Map(earlier.map((row) => [`${isPatientsRow(row)} ${row.key}`, row]));
  const isNew = (row: Issued): boolean => {
    const before = last.get(`${isPatientsRow(row)} ${row.key}`);
    return (
      before?.kind !== row.kind ||
      before.content !== row.content ||
      before.patientNumber !== row.patientNumber
    );
  };
  audited(context, { action: 'printed', date: view.date, values: { kind: `paper.${document}` } }, () =>
    addIssued(store, view.date, issued[document].filter(isNew)),
  );
}

/** `times` are those that the coordinator read out, or null to take the tick off. */
export function noteTold(
  context: StoreContext,
  { date, requisition, patientNumber }: PrescriptionKey & { patientNumber: string },
  times: string | null,
): void {
  const { store } = context;
  requirePatient(store, patientNumber);
  const row = { kind: 'told', key: requisition, patientNumber } as const;
  audited(context, { action: times === null ? 'untold' : 'told', date, requisition, patientNumber }, () =>
    times === null
      ? deleteLastIssued(store, date, row)
      : addIssued(store, date, [{ ...row, version: 1, content: times }]),
  );
}

/** Each sheet's driver has been handed it, or told what it says. */
export function noteDriversTold(
  context: StoreContext,
  date: IsoDate,
  sheets: readonly Pick<SheetState, 'key' | 'version' | 'content'>[],
): void {
  const details = sheets
    .map(({ key }) => key)
    .filter(Boolean)
    .join(', ');
  audited(context, { action: 'driversTold', date, values: { details } }, () =>
    addIssued(
      context.store,
      date,
      sheets.map((sheet) => ({ ...sheet, kind: 'sheetTold' })),
    ),
  );
}

export function noteLossChecked(context: StoreContext, date: IsoDate): void {
  audited(context, { action: 'lossChecked', date }, () =>
    deleteLastIssued(context.store, date, { kind: 'lost', key: '' }),
  );
}
