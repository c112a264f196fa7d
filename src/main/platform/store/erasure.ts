// The deletions behind an erasure and the retention period. Every table that can hold a patient's data is named here,
// except that the lines of statements stay, and are rewritten by features/invoices/statement-privacy.ts.
import type { IsoDate } from '../../../shared/basics/units';
import type { Store } from './database';

/** The dates before one that still have prescriptions or a plan, the earliest first. */
export function readDatesBefore(store: Store, date: IsoDate): IsoDate[] {
  return store
    .prepare<{ date: IsoDate }, IsoDate>(
      'SELECT DISTINCT date FROM prescriptions WHERE date < :date UNION SELECT date FROM plans WHERE date < :date UNION SELECT date FROM issued WHERE date < :date ORDER BY 1',
    )
    .pluck()
    .all({ date });
}

/** With the patients and standing prescriptions that nothing else refers to. */
export function deleteDay(store: Store, date: IsoDate): void {
  const patients = store
    .prepare<[IsoDate], string>('SELECT DISTINCT patient_number FROM prescriptions WHERE date = ?')
    .pluck()
    .all(date);
  const statements = [
    'INSERT OR IGNORE INTO first_uses SELECT requisition, date FROM prescriptions WHERE date = :date AND NOT cancelled',
    ...['prescriptions', 'plans', 'ledger', 'issued'].map(
      (table) => `DELETE FROM ${table} WHERE date = :date`,
    ),
    'DELETE FROM first_uses WHERE NOT EXISTS (SELECT 1 FROM prescriptions WHERE requisition = first_uses.requisition)',
    `DELETE FROM series WHERE patient_number IN (SELECT value FROM json_each(:patients))
       AND NOT EXISTS (SELECT 1 FROM prescriptions WHERE series_id = series.id)`,
    `DELETE FROM patients WHERE patient_number IN (SELECT value FROM json_each(:patients))
       AND NOT EXISTS (SELECT 1 FROM prescriptions WHERE patient_number = patients.patient_number)
       AND patient_number NOT IN (SELECT patient_number FROM series)`,
  ];
  for (const sql of statements) store.prepare(sql).run({ date, patients: JSON.stringify(patients) });
}

/** A row whose date could not be read goes by when it was held. */
export function deleteHeldRowsBefore(store: Store, date: IsoDate): void {
  store.prepare('DELETE FROM held_rows WHERE coalesce(date, held_on) < ?').run(date);
}

/** A note on a line that could not be read goes by its statement's month. */
export function deleteStatementNotesBefore(store: Store, date: IsoDate): void {
  store
    .prepare(
      `UPDATE statement_answers AS answer SET note = '' WHERE note != '' AND ? > coalesce(
         (SELECT date FROM statement_lines WHERE statement = answer.statement AND id = answer.line),
         (SELECT month || '-31' FROM statements WHERE id = answer.statement))`,
    )
    .run(date);
}

export function deletePatient(store: Store, patientNumber: string): void {
  const statements = [
    'DELETE FROM first_uses WHERE requisition IN (SELECT requisition FROM prescriptions WHERE patient_number = :number)',
    'DELETE FROM ledger WHERE date IN (SELECT date FROM prescriptions WHERE patient_number = :number)',
    ...['issued', 'prescriptions', 'series', 'patients'].map(
      (table) => `DELETE FROM ${table} WHERE patient_number = :number`,
    ),
    // A trip that was moved by hand to another patient remembers whose the export said it was.
    `UPDATE prescriptions SET corrections = json_set(corrections, '$.patientNumber', json('[]'))
     WHERE instr(corrections, json_quote(json_array(:number) || ''))`,
  ];
  for (const sql of statements) store.prepare(sql).run({ number: patientNumber });
}

export function deleteRidingRulesOfNobody(store: Store): void {
  store.exec(`DELETE FROM wishes WHERE patient NOT IN (SELECT patient_number FROM patients)
              OR (kind != 'vehicle' AND other NOT IN (SELECT patient_number FROM patients))`);
}

/** Rows from before they named their patient. */
export function deleteIssuedTo(store: Store, date: IsoDate, requisition: string): void {
  store
    .prepare(
      "DELETE FROM issued WHERE date = ? AND kind IN ('times', 'told') AND key = ? AND patient_number IS NULL",
    )
    .run(date, requisition);
}

/** Passes every text that people type freely, outside the plans, through `rewrite`. */
export function rewriteFreeText(store: Store, rewrite: (text: string) => string): void {
  const within = (value: unknown, isText: boolean): unknown => {
    if (typeof value === 'string') return isText ? rewrite(value) : value;
    if (Array.isArray(value)) return value.map((item) => within(item, isText));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, within(item, isText || key === 'notes')]),
    );
  };
  store.function('rewritten', (text) => rewrite(String(text)));
  store.function('rewritten_json', (json, isText) =>
    JSON.stringify(within(JSON.parse(String(json)), isText === 1)),
  );
  const columns = [
    ['prescriptions', 'notes', 'rewritten(notes)', "notes != ''"],
    ['prescriptions', 'accepted', 'rewritten_json(accepted, 1)', "accepted != '{}'"],
    ...[
      ['prescriptions', 'corrections'],
      ['series', 'transport'],
      ['series', 'earlier'],
      ['held_rows', 'cells'],
      ['audit', 'change'],
    ].map(([table, column]) => [
      table,
      column,
      `rewritten_json(${column}, 0)`,
      `instr(${column}, '"notes"')`,
    ]),
  ];
  for (const [table, column, value, has] of columns)
    store.exec(`UPDATE ${table} SET ${column} = ${value} WHERE ${has} AND ${column} != ${value}`);
}
