import { type PatientTimes, patientTimes, toldOf } from '../../shared/patient-times';
import { isUnusable, type PlanView } from '../../shared/plan-view';
import { Refusal } from '../../shared/refusal';
import type { IsoDate } from '../../shared/units';
import { subjectOf } from '../records/prescriptions';
import { audited } from '../store/audit';
import type { Store } from '../store/database';
import { type Issued, readIssued, saveIssued } from '../store/issued';
import { readRecord } from '../store/prescriptions';
import type { DayView } from './day-view';
import { type SheetState, sheetStates } from './paper-state';

export const DOCUMENTS = ['manifests', 'calls', 'slips', 'arrivals'] as const;
export type Document = (typeof DOCUMENTS)[number];

/** What is to go on paper. */
export interface PrintJob {
  plan: PlanView;
  sheets: SheetState[];
  patients: PatientTimes[];
}

export function printJob(
  store: Store,
  { date, plan, log, outdatedBy, paper }: DayView,
  onlyChanged: boolean,
): PrintJob {
  if (!plan) throw new Refusal('manifests.noPlan');
  if (isUnusable(outdatedBy)) throw new Refusal(`day.outdated.${outdatedBy}`);
  const changed = new Set(paper.changedTimes);
  return {
    plan,
    sheets: sheetStates(plan, log, readIssued(store, date)).filter(
      ({ isChanged }) => isChanged || !onlyChanged,
    ),
    patients: patientTimes(plan, log).filter(
      ({ patient }) => changed.has(patient.requisition) || !onlyChanged,
    ),
  };
}

/** Remembers what was printed. The first manifests fix the patients' times too, so that later changes to them show. */
export function notePrinted(store: Store, view: DayView, document: Document, onlyChanged: boolean): void {
  const { sheets, patients } = printJob(store, view, onlyChanged);
  const times = patients.map((each): Issued => ({
    kind: 'times',
    key: each.patient.requisition,
    version: 1,
    content: toldOf(each),
  }));
  const hasTimes = readIssued(store, view.date).some(({ kind }) => kind === 'times');
  const printed = {
    manifests: [
      ...sheets.map(({ key, version, content }): Issued => ({ kind: 'sheet', key, version, content })),
      ...(hasTimes ? [] : times),
    ],
    calls: times,
    slips: times,
    arrivals: [],
  };
  audited(store, { action: 'printed', date: view.date, values: { kind: `paper.${document}` } }, () =>
    saveIssued(store, view.date, printed[document]),
  );
}

/** `times` are those that the coordinator read out, or null to take the tick off. */
export function noteTold(store: Store, date: IsoDate, requisition: string, times: string | null): void {
  const record = readRecord(store, { date, requisition });
  audited(store, { action: times === null ? 'untold' : 'told', date, ...(record && subjectOf(record)) }, () =>
    saveIssued(store, date, [{ kind: 'told', key: requisition, version: 1, content: times ?? '' }]),
  );
}
