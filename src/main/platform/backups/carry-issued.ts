// A restore takes the records back, but not the sheets in the drivers' hands, the carriers' orders and refusals, or the times that patients were told.
import { isDeepStrictEqual } from 'node:util';
import { addDays, dateOf } from '../../../shared/basics/calendar';
import type { IsoDate, Moment } from '../../../shared/basics/units';
import type { Failure } from '../../../shared/model/day-log';
import { withRefusals } from '../../../shared/model/orders';
import { NOBODY, type StoreContext } from '../store/context';
import { openStore, type Store } from '../store/database';
import { isPatientsRow, type Issued, readIssuedSince, replaceIssued } from '../store/issued';
import { deleteLedgerDay, readLedgerDates } from '../store/ledger';
import { type PatientRecord, readPatients, savePatients } from '../store/patients';
import { readPlan, writePlan } from '../store/plans';
import {
  listDays,
  newRecord,
  prescriptionOf,
  type PrescriptionRecord,
  readRecord,
  readRecordsOn,
  saveRecords,
} from '../store/prescriptions';
import { ridesIn, sentOrdersIn } from '../store/sent-orders';
import { readSetup } from '../store/setup';

/** So many days after a restore are taken to have been printed or told, where it is not known which were. */
const DAYS_IN_DOUBT = 7;
const LAST_DATE = '9999-12-31';

/** Writes what the `present` store has printed and told into the `restored` one, before that takes its place. */
export function carryIssued(restored: string, present: string | null, now: Moment): void {
  const store = openStore(restored);
  try {
    const known = present === null ? null : readPresent(present, dateOf(now));
    store.transaction(() => (known ? takeOver(store, known) : noteLoss({ store, actor: NOBODY, now })))();
  } finally {
    store.close();
  }
}

interface Present {
  issued: Map<IsoDate, Issued[]>;
  /** The trips of those who hold times or are in an order, and their patients. */
  trips: PrescriptionRecord[];
  patients: Map<string, PatientRecord>;
  refusals: [IsoDate, Failure[]][];
}

/** Null where it is damaged, or was never set up. Only drivers' sheets matter on days gone by, for their versions. */
function readPresent(file: string, today: IsoDate): Present | null {
  let store: Store | undefined;
  try {
    const present = (store = openStore(file));
    if (!readSetup(present)) return null;
    const recent = addDays(today, -2);
    const issued = readIssuedSince(present, recent);
    const trips = [...issued].flatMap(([date, rows]) => {
      const holders = new Set([
        ...rows.filter(isPatientsRow).map(({ key }) => key),
        ...ridesIn(sentOrdersIn(rows)).map(({ requisition }) => requisition),
      ]);
      return date < recent
        ? []
        : readRecordsOn(present, date).filter(({ requisition }) => holders.has(requisition));
    });
    const rows = [...issued.values()].flat();
    const numbers = [...rows, ...ridesIn(sentOrdersIn(rows)), ...trips].flatMap(
      ({ patientNumber }) => patientNumber ?? [],
    );
    const refusals = readLedgerDates(present, recent, LAST_DATE).map((date): Present['refusals'][0] => [
      date,
      readPlan(present, date)?.log.failures?.filter(({ kind }) => kind === 'refused') ?? [],
    ]);
    return { issued, trips, patients: readPatients(present, numbers), refusals };
  } catch {
    return null;
  } finally {
    store?.close();
  }
}

function takeOver(store: Store, { issued, trips, patients, refusals }: Present): void {
  for (const [date, own] of refusals) addRefusals(store, date, own);
  for (const [date, rows] of issued) replaceIssued(store, date, rows);
  // Someone who was told a time for a trip that the backup never had must still be reachable, and the trip restorable.
  const known = readPatients(store, [...patients.keys()]);
  savePatients(
    store,
    [...patients.values()].flatMap((patient) =>
      known.has(patient.patientNumber) ? [] : { ...patient, importId: null },
    ),
  );
  const sites = new Set(readSetup(store)?.sites.map(({ id }) => id));
  const lost = trips.filter((trip) => sites.has(trip.siteId) && !readRecord(store, trip));
  saveRecords(
    store,
    lost.map((trip) => ({ ...newRecord(prescriptionOf(trip)), cancelled: true, rebooked: !trip.cancelled })),
  );
}

/** Or a service would show as accepted by a carrier that has since said no. */
function addRefusals(store: Store, date: IsoDate, refusals: readonly Failure[]): void {
  const stored = refusals.length > 0 ? readPlan(store, date) : null;
  if (!stored?.publishedAt) return;
  const { failures = [] } = stored.log;
  const added = refusals.filter((refusal) => !failures.some((each) => isDeepStrictEqual(each, refusal)));
  if (added.length === 0) return;
  const log = { ...stored.log, failures: [...failures, ...added] };
  const day = { ...stored.day, requests: withRefusals(stored.day.requests, log) };
  writePlan(store, date, { ...stored, day, log, plan: { ...stored.plan, lowerBound: null } });
  deleteLedgerDay(store, date);
}

function noteLoss(context: StoreContext): void {
  const { store, now } = context;
  const inDoubt = listDays(context).filter(
    ({ date, planned }) => date >= dateOf(now) && (planned || date <= addDays(dateOf(now), DAYS_IN_DOUBT)),
  );
  for (const { date } of inDoubt)
    replaceIssued(store, date, [{ kind: 'lost', key: '', version: 1, content: '' }]);
}
