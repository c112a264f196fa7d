import type { Store } from './database';
import type { HeldChanges } from './held-rows';
import type { PatientRecord } from './patients';
import type { PrescriptionRecord } from './prescriptions';
import { Table } from './table';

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

const IMPORTS = new Table<LastImport>('imports', {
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
  return IMPORTS.select(store).at(0);
}

export function lastImportedFile(store: Store): string | null {
  return store.prepare<[], string>('SELECT file_name FROM imports').pluck().get() ?? null;
}

export function rememberImport(store: Store, last: LastImport): void {
  forgetImport(store);
  IMPORTS.save(store, last);
}

export function forgetImport(store: Store): void {
  store.exec('DELETE FROM imports');
}
