import { fold } from '../../../shared/basics/folding';
import type { IsoDate } from '../../../shared/basics/units';
import type { AuditEntry, AuditEvent, NamedEntry } from '../../../shared/records/audit';
import type { StoreContext } from './context';
import type { Store } from './database';
import { readPatients } from './patients';
import { SqlTable } from './table';
import { everyWordInOrOfPatient } from './word-search';

const ENTRY = {
  at: 'plain',
  account: 'plain',
  person: 'plain',
  action: 'plain',
  values: 'optionalJson',
  date: 'optional',
  patientNumber: 'optional',
  requisition: 'optional',
  change: 'optionalJson',
} as const;
const AUDIT = new SqlTable<AuditEntry>('audit', { id: 'plain', ...ENTRY });
const SEARCHABLE = new SqlTable<Omit<AuditEntry, 'id'> & { searchText: string }>('audit', {
  ...ENTRY,
  searchText: 'plain',
});

const WITHOUT_PATIENT =
  'patient_number = NULL, requisition = NULL, change = NULL, search_text = fold(account || person)';

/** Call it in the transaction of the change itself, so that neither is stored without the other. */
export function audit({ store, actor, now }: StoreContext, event: AuditEvent): void {
  const searchText = `${fold(actor.account + actor.person)} ${fold(event.requisition ?? '')}`;
  SEARCHABLE.save(store, { ...event, ...actor, searchText, at: now });
}

/** Makes a change and its entry, in one transaction. */
export function audited<Result>(context: StoreContext, event: AuditEvent, change: () => Result): Result {
  return context.store.transaction(() => {
    audit(context, event);
    return change();
  })();
}

export interface AuditQuery {
  from: IsoDate;
  until: IsoDate;
  /** Words of a patient's details, a requisition or a person. */
  query: string;
}

/** The latest first. */
export function searchAudit(store: Store, { from, until, query }: AuditQuery, most = -1): NamedEntry[] {
  const { sql, parameters } = everyWordInOrOfPatient('audit', query);
  const rest = `WHERE at BETWEEN :from AND :until || 'T24' AND ${sql} ORDER BY at DESC, id DESC LIMIT :most`;
  return named(store, AUDIT.select(store, rest, { ...parameters, from, until, most }));
}

export function readAuditOf(store: Store, patientNumber: string): NamedEntry[] {
  return named(store, AUDIT.select(store, 'WHERE patient_number = ? ORDER BY id', patientNumber));
}

/** Those who have worked lately, the latest first. */
export function readPeople(store: Store): string[] {
  return store
    .prepare<[], string>(
      "SELECT person FROM (SELECT id, person FROM audit ORDER BY id DESC LIMIT 5000) WHERE person != '' GROUP BY person ORDER BY max(id) DESC",
    )
    .pluck()
    .all();
}

/** The entries stay, and no longer say whom they concern. */
export function unlinkAuditOf(store: Store, patientNumber: string): void {
  store
    .prepare(
      `UPDATE audit SET ${WITHOUT_PATIENT}
       WHERE patient_number = :patientNumber OR change ->> '$.before.patientNumber' = :patientNumber`,
    )
    .run({ patientNumber });
}

/** The same for those about a day before a date, those made before it, and those of patients who are gone. */
export function unlinkAuditBefore(store: Store, date: IsoDate): void {
  const unlink = `UPDATE audit SET ${WITHOUT_PATIENT} WHERE patient_number IS NOT NULL AND`;
  store.prepare(`${unlink} coalesce(date, at) < ?`).run(date);
  store.exec(`${unlink} patient_number IN (
    SELECT patient_number FROM audit WHERE patient_number IS NOT NULL EXCEPT SELECT patient_number FROM patients)`);
}

function named(store: Store, entries: AuditEntry[]): NamedEntry[] {
  const patients = readPatients(store, [...new Set(entries.flatMap((entry) => entry.patientNumber ?? []))]);
  return entries.map((entry) => ({
    ...entry,
    name: patients.get(entry.patientNumber ?? '')?.name ?? '',
  }));
}

export function lastAuditId(store: Store): number {
  return store.prepare<[], number>('SELECT max(id) FROM audit').pluck().get() ?? 0;
}
