import type { Store } from './database';
import type { HeldChanges } from './held-rows';
import type { PatientRecord } from './patients';
import { newRecord, type PrescriptionRecord } from './prescriptions';
import { SqlTable } from './table';

/** What an import replaced. */
export interface ImportUndo {
  prescriptions: PrescriptionRecord[];
  patients: PatientRecord[];
  held: HeldChanges;
}

/** Only the last import is kept, so that no old copies of patients' data linger. */
export interface LastImport {
  id: number;
  fileName: string;
  /** How many prescriptions it wrote. */
  written: number;
  undo: ImportUndo;
}

const IMPORTS = new SqlTable<LastImport>('imports', {
  id: 'plain',
  fileName: 'plain',
  written: 'plain',
  undo: 'json',
});

export function nextImportId(store: Store): number {
  return (
    1 +
    (store.prepare<[], number>("SELECT seq FROM sqlite_sequence WHERE name = 'imports'").pluck().get() ?? 0)
  );
}

export function readLastImport(store: Store): LastImport | undefined {
  const last = IMPORTS.select(store).at(0);
  // An earlier release kept records that lack the later fields.
  const prescriptions = last?.undo.prescriptions.map((record) => ({ ...newRecord(record), ...record })) ?? [];
  return last && { ...last, undo: { ...last.undo, prescriptions } };
}

export function lastImportInBrief(store: Store): Pick<LastImport, 'id' | 'fileName'> | null {
  return store.prepare<[], LastImport>('SELECT id, file_name AS fileName FROM imports').get() ?? null;
}

export function rememberImport(store: Store, last: LastImport): void {
  forgetImport(store);
  IMPORTS.save(store, last);
}

export function forgetImport(store: Store): void {
  store.exec('DELETE FROM imports');
}

/** Changes the prescriptions that undoing the last import would put back. */
export function reviseLastImport(
  store: Store,
  revise: (record: PrescriptionRecord) => PrescriptionRecord,
): void {
  const last = readLastImport(store);
  if (last)
    IMPORTS.save(store, {
      ...last,
      undo: { ...last.undo, prescriptions: last.undo.prescriptions.map(revise) },
    });
}
