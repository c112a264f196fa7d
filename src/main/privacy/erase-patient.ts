import { today } from '../../shared/calendar';
import { buildDay } from '../../shared/day';
import { directionsOf, rideKey } from '../../shared/day-log';
import type { IsoDate } from '../../shared/units';
import { viewPlan } from '../planning/day-view';
import { demandOf } from '../planning/outdating';
import { sheetStates } from '../planning/paper-state';
import { audit, unlinkAuditOf } from '../store/audit';
import type { Store } from '../store/database';
import { deletePatient, deleteWishesOfNobody, renameIssued } from '../store/forgetting';
import { deleteHeldRows } from '../store/held-rows';
import { forgetImport } from '../store/imports';
import { readIssued, saveIssued } from '../store/issued';
import { forgetSteps } from '../store/plan-steps';
import { readDatesMentioning, readPlan, savePlan, type StoredPlan } from '../store/plans';
import { type PrescriptionRecord, readRecordsOn } from '../store/prescriptions';
import { holdingsOf } from './holdings';
import { standInsFor, withStandIns } from './stand-ins';
import { deleteUnusedPins } from './unused-pins';

/** Removes all that names a patient or says where they live. Past days keep their totals, and coming plans become outdated. */
export function erasePatient(store: Store, patientNumber: string): void {
  store.transaction(() => {
    const { prescriptions, series, held } = holdingsOf(store, patientNumber);
    const requisitions = new Set([...prescriptions, ...series].map(({ requisition }) => requisition));
    // A shortened standing prescription loses its dates, while their plans may still carry it.
    const dates = new Set([
      ...prescriptions.map(({ date }) => date),
      ...series.flatMap(({ requisition }) => readDatesMentioning(store, requisition)),
    ]);
    for (const date of dates) eraseFromDay(store, date, patientNumber, requisitions);

    deleteHeldRows(store, held);
    deletePatient(store, patientNumber);
    deleteWishesOfNobody(store);
    deleteUnusedPins(store);
    forgetSteps(store);
    forgetImport(store);
    unlinkAuditOf(store, patientNumber);
    audit(store, { action: 'patientErased', values: { count: prescriptions.length } });
  })();
}

function eraseFromDay(store: Store, date: IsoDate, patientNumber: string, theirs: ReadonlySet<string>): void {
  const records = readRecordsOn(store, date);
  const others = records.filter((record) => record.patientNumber !== patientNumber);
  const erased = theirs.difference(new Set(others.map(({ requisition }) => requisition)));
  const before = readPlan(store, date);
  const standIns = before ? standInsFor(before.day, erased) : new Map<string, string>();
  for (const requisition of erased) renameIssued(store, date, requisition, standIns.get(requisition) ?? null);
  if (!before) return;

  const after = withStandIns(before, erased, standIns);
  const demand = before.demand ?? demandOf(before.day);
  // A driver who is yet to set out must be told, so there the plan has to ask for a change.
  const isSettled = date < today() || !hasRidesLeft(before, erased);
  const wasAnswered = demand === demandFor(before, date, records);
  after.demand = isSettled && wasAnswered ? demandFor(before, date, others) : demand;
  savePlan(store, date, after);
  if (isSettled) keepSheetsPrinted(store, date, [before, records], [after, others]);
}

function hasRidesLeft({ day, log }: StoredPlan, requisitions: ReadonlySet<string>): boolean {
  return day.requests.some(
    (request) =>
      requisitions.has(request.requisition) &&
      directionsOf(request).some((direction) => !log.rides[rideKey(request, direction)]),
  );
}

/** Null where a prescription goes to a site that the plan never knew. */
function demandFor({ setup }: StoredPlan, date: IsoDate, records: PrescriptionRecord[]): string | null {
  const live = records.filter(({ cancelled }) => !cancelled);
  const isKnown = live.every(({ siteId }) => setup.sites.some(({ id }) => id === siteId));
  return isKnown ? demandOf(buildDay(setup, date, live)) : null;
}

/** A sheet that was up to date does not ask to be printed again. */
function keepSheetsPrinted(
  store: Store,
  date: IsoDate,
  ...states: [StoredPlan, PrescriptionRecord[]][]
): void {
  const issued = readIssued(store, date).filter(({ kind }) => kind === 'sheet');
  if (issued.length === 0) return;
  const [before, after] = states.map(([stored, records]) =>
    sheetStates(viewPlan(date, stored, records), stored.log, issued),
  );
  saveIssued(
    store,
    date,
    before.flatMap(({ key, version, isChanged }, at) =>
      isChanged ? [] : { kind: 'sheet', key, version, content: after[at].content },
    ),
  );
}
