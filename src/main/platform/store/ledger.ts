// The ledger is derived from the plans: a day's row goes with every change to its plan, and can always be written again.
// The archive has the same rows for the days that have been anonymised, and is final.
import type { IsoDate } from '../../../shared/basics/units';
import type { LedgerDay, LedgerRider, LedgerService } from '../../../shared/savings/ledger';
import type { Store } from './database';
import { SqlTable } from './table';

const FIELDS = [
  'requisition',
  'patientNumber',
  'site',
  'municipality',
  'attendance',
  'individual',
  'planned',
  'actual',
  'metres',
  'actualMetres',
  'aboardOut',
  'aboardHome',
  'extraAboard',
  'early',
  'waitHome',
] as const;

type Values<Fields> = { [At in keyof Fields]: LedgerRider[Fields[At] & keyof LedgerRider] };
type PackedRider = Values<typeof FIELDS>;
type PackedDay = Omit<LedgerDay, 'services'> & {
  services: (Omit<LedgerService, 'riders'> & { riders: PackedRider[] })[];
};

const [LEDGER, ARCHIVE] = ['ledger', 'archive'].map(
  (name) =>
    new SqlTable<PackedDay>(name, {
      date: 'plain',
      isPublished: 'flag',
      services: 'json',
      failures: 'optionalJson',
    }),
);

export function saveLedgerDay(store: Store, day: LedgerDay): void {
  LEDGER.save(store, packedDay(day));
}

export function saveArchivedDay(store: Store, day: LedgerDay): void {
  ARCHIVE.save(store, packedDay(day));
}

export function deleteLedgerDay(store: Store, date: IsoDate): void {
  store.prepare('DELETE FROM ledger WHERE date = ?').run(date);
}

/** The archive comes first: an old export that is imported again must not replace what that day really cost. */
export function readLedgerDay(store: Store, date: IsoDate): LedgerDay | null {
  const day =
    ARCHIVE.select(store, 'WHERE date = ?', date).at(0) ?? LEDGER.select(store, 'WHERE date = ?', date).at(0);
  if (!day) return null;
  return {
    ...day,
    services: day.services.map((service) => ({ ...service, riders: service.riders.map(unpacked) })),
  };
}

export function isArchived(store: Store, date: IsoDate): boolean {
  return !!store.prepare('SELECT 1 FROM archive WHERE date = ?').get(date);
}

/** Those that are planned, or were. */
export function readLedgerDates(store: Store, from: IsoDate, until: IsoDate): IsoDate[] {
  const within = 'WHERE date BETWEEN :from AND :until';
  return store
    .prepare<object, IsoDate>(`SELECT date FROM plans ${within} UNION SELECT date FROM archive ${within}`)
    .pluck()
    .all({ from, until });
}

function packedDay(day: LedgerDay): PackedDay {
  return {
    ...day,
    services: day.services.map((service) => ({ ...service, riders: service.riders.map(packed) })),
  };
}

/** Without the fields' names, which would be most of what a year's report has to read. */
function packed(rider: LedgerRider): PackedRider {
  return FIELDS.map((field) => rider[field]) as unknown as PackedRider;
}

/** Spelt out, so that the compiler checks each position. */
function unpacked(values: PackedRider): LedgerRider {
  return {
    requisition: values[0],
    patientNumber: values[1],
    site: values[2],
    municipality: values[3],
    attendance: values[4],
    individual: values[5],
    planned: values[6],
    actual: values[7],
    metres: values[8],
    actualMetres: values[9],
    aboardOut: values[10],
    aboardHome: values[11],
    extraAboard: values[12],
    early: values[13],
    waitHome: values[14],
  };
}
