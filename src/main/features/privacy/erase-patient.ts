import { isDeepStrictEqual } from 'node:util';
import { minutesInto } from '../../../shared/basics/calendar';
import type { IsoDate, Minutes } from '../../../shared/basics/units';
import { type DayLog, logInForce } from '../../../shared/model/day-log';
import { ANONYMOUS } from '../../../shared/records/prescription';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { ridesByWay } from '../../../shared/views/planned-rides';
import { audit, unlinkAuditOf } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import type { Store } from '../../platform/store/database';
import {
  deleteIssuedTo,
  deletePatient,
  deleteRidingRulesOfNobody,
  rewriteFreeText,
} from '../../platform/store/erasure';
import { deleteHeldRows } from '../../platform/store/held-rows';
import { forgetImport } from '../../platform/store/imports';
import { readIssued, rewriteSheet } from '../../platform/store/issued';
import { forgetSteps } from '../../platform/store/plan-steps';
import { readPlan, readPlanDatesWith, type StoredPlan } from '../../platform/store/plans';
import { type PrescriptionRecord, readRecordsOn, saveRecords } from '../../platform/store/prescriptions';
import { readOrderDatesOf } from '../../platform/store/sent-orders';
import { readSetting, saveSetting } from '../../platform/store/settings';
import { sheetStates } from '../follow-up/printed-state';
import { eraseFromStatements } from '../invoices/statement-privacy';
import { savePlan } from '../plans/save-plan';
import { viewPlan } from '../plans/view-plan';
import { acceptancesKept, type Erased, eraseFromOrders } from './erased-orders';
import { withHomesHidden } from './hidden-homes';
import { holdingsOf } from './holdings';
import { type Mentions, mentionsOf } from './mentions';
import { withPseudonyms } from './pseudonyms';
import { deleteUnusedPins } from './unused-pins';

/** Removes all that names a patient or says where they live. Past days keep their totals, and coming plans become outdated. */
export function erasePatient(context: StoreContext, patientNumber: string): void {
  const { store } = context;
  store.transaction(() => {
    const { patient, prescriptions, series, held } = holdingsOf(store, patientNumber);
    const terms = series.flatMap((each) => [each, ...each.earlier]);
    const requisitions = new Set([...prescriptions, ...terms].map(({ requisition }) => requisition));
    const details = [patient, ...prescriptions];
    const mentions = mentionsOf(
      details.map(({ name }) => name),
      [patientNumber, ...details.map(({ phone }) => phone), ...requisitions],
    );
    eraseFromStatements(store, requisitions, mentions);
    // A shortened standing prescription loses its dates, while their plans may still carry it.
    const dates = new Set([
      ...prescriptions.map(({ date }) => date),
      ...readOrderDatesOf(store, patientNumber),
      ...readPlanDatesWith(
        store,
        terms.map(({ requisition }) => JSON.stringify(requisition)),
      ),
    ]);
    for (const date of dates) eraseFromDay(context, date, patientNumber, requisitions, mentions);
    for (const date of readPlanDatesWith(store, ['"reason"', '"driver"', '"agreedBy"']).filter(
      (each) => !dates.has(each),
    )) {
      const stored = readPlan(store, date);
      const after = stored && withCrew(withReasons(stored, mentions.remove), mentions.remove);
      if (!isDeepStrictEqual(after, stored)) savePlan(store, date, after);
    }
    deleteHeldRows(store, held);
    deletePatient(store, patientNumber);
    rewriteFreeText(store, mentions.remove);
    deleteRidingRulesOfNobody(store);
    deleteUnusedPins(store);
    forgetSteps(store);
    forgetImport(store);
    unlinkAuditOf(store, patientNumber);
    audit(context, { action: 'patientErased', values: { count: prescriptions.length } });
  })();
}

/** Once, for patients whom an earlier release erased. */
export function finishEarlierErasures(store: Store): void {
  if (!readSetting(store, 'hasEarlierErasures')) return;
  store.transaction(() => {
    for (const date of readPlanDatesWith(store, [`"${ANONYMOUS}`])) {
      const stored = readPlan(store, date);
      if (stored)
        savePlan(store, date, withHomesHidden(stored, readRecordsOn(store, date), { keepsDistances: true }));
    }
    saveSetting(store, 'hasEarlierErasures', false);
  })();
}

function eraseFromDay(
  { store, now }: StoreContext,
  date: IsoDate,
  patientNumber: string,
  theirs: ReadonlySet<string>,
  mentions: Mentions,
): void {
  const records = readRecordsOn(store, date);
  const others = records.filter((record) => record.patientNumber !== patientNumber);
  const erased = theirs.difference(new Set(others.map(({ requisition }) => requisition)));
  for (const requisition of erased) deleteIssuedTo(store, date, requisition);
  for (const record of others) {
    const accepted = Object.entries(record.accepted).map(([kind, reason]) => [
      kind,
      mentions.removeAnyName(reason),
    ]);
    if (accepted.length > 0) saveRecords(store, [{ ...record, accepted: Object.fromEntries(accepted) }]);
  }
  const before = readPlan(store, date);
  if (!before) return eraseFromOrders(store, date, patientNumber, null);
  const { log, hasRidesLeft } = withRidesSettled(minutesInto(date, now), before, records, erased);
  const renamed = withPseudonyms(
    withCrew(withReasons({ ...before, log }, mentions.removeAnyName), mentions.remove),
    erased,
  );
  const after = withHomesHidden(renamed, others);
  const seen = (stored: StoredPlan, own: PrescriptionRecord[]): Erased['before'] => ({
    plan: viewPlan(date, stored, own),
    log: logInForce(stored.day, stored.log, own),
  });
  const day = { before: seen(before, records), after: seen(after, others) };
  savePlan(store, date, { ...after, log: { ...after.log, accepted: acceptancesKept(day) } });
  eraseFromOrders(store, date, patientNumber, day);
  // A driver who is yet to collect them must be told, so there the sheet has to change.
  if (!hasRidesLeft) keepSheetsPrinted(store, date, day);
}

/** Their rides that are cancelled, or still to come, are marked cancelled, since no prescription will be left to say so. */
function withRidesSettled(
  now: Minutes,
  { day, plan, log, publishedAt }: StoredPlan,
  records: PrescriptionRecord[],
  erased: ReadonlySet<string>,
): { log: DayLog; hasRidesLeft: boolean } {
  const inForce = logInForce(day, log, records).rides;
  const rides = { ...log.rides };
  let hasRidesLeft = false;
  for (const { leg, requisition, dropoff } of ridesByWay(day, judgePlan(day, plan).services).values()) {
    if (!erased.has(requisition)) continue;
    const isToCome = !inForce[leg] && dropoff >= now;
    hasRidesLeft ||= isToCome;
    rides[leg] = isToCome && publishedAt ? 'cancelled' : inForce[leg];
  }
  return { log: { ...log, rides }, hasRidesLeft };
}

function withReasons(stored: StoredPlan, rewrite: (reason: string) => string): StoredPlan {
  const services = stored.plan.services.map((service) =>
    service.override
      ? { ...service, override: { ...service.override, reason: rewrite(service.override.reason) } }
      : service,
  );
  return { ...stored, plan: { ...stored.plan, services } };
}

/** For the names that a carrier gave. A driver who only shares one name with the patient is someone else. */
function withCrew(stored: StoredPlan, rewrite: (name: string) => string): StoredPlan {
  const log = structuredClone(stored.log);
  for (const acceptance of Object.values(log.accepted ?? {}))
    for (const field of ['driver', 'agreedBy'] as const)
      if (acceptance?.[field]) acceptance[field] = rewrite(acceptance[field]);
  return { ...stored, log };
}

/** A sheet that was up to date does not ask to be printed again. */
function keepSheetsPrinted(store: Store, date: IsoDate, day: Erased): void {
  const issued = readIssued(store, date);
  if (issued.length === 0) return;
  const [before, after] = [day.before, day.after].map(({ plan, log }) => sheetStates(plan, log, issued));
  before.forEach(({ key, content }, index) => rewriteSheet(store, date, key, content, after[index].content));
}
