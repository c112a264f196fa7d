import { keyOf } from '../../shared/prescription';
import { Refusal } from '../../shared/refusal';
import type { Locator } from '../geo/locator';
import { relocate } from '../records/locations';
import type { Store } from '../store/database';
import { replaceHeldRows, restoreHeldRows } from '../store/held-rows';
import {
  forgetImport,
  type ImportUndo,
  nextImportId,
  readLastImport,
  rememberImport,
} from '../store/imports';
import { deletePatientsOfImport, readPatients, savePatients } from '../store/patients';
import { deleteRecordsOfImport, readRecord, readRecordsOfImport, saveRecords } from '../store/prescriptions';
import type { ImportPlan } from './import-plan';

/** Saves the plan in one transaction, with what it replaces. An import that changes nothing leaves no trace. */
export function commitImport(store: Store, fileName: string, { writes, rows, held }: ImportPlan): void {
  store.transaction(() => {
    const importId = nextImportId(store);
    const added = new Set(rows.filter((row) => row.status === 'new').map((row) => keyOf(row.prescription)));
    const undo: ImportUndo = {
      prescriptions: writes.prescriptions.flatMap((record) =>
        added.has(keyOf(record)) ? [] : (readRecord(store, record) ?? []),
      ),
      patients: [
        ...readPatients(
          store,
          writes.patients.map((patient) => patient.patientNumber),
        ).values(),
      ],
      held: replaceHeldRows(
        store,
        fileName,
        held,
        rows.map((row) => row.prescription),
      ),
    };
    savePatients(
      store,
      writes.patients.map((patient) => ({ ...patient, importId })),
    );
    saveRecords(
      store,
      writes.prescriptions.map((record) => ({ ...record, importId })),
    );
    const changes =
      writes.prescriptions.length +
      writes.patients.length +
      undo.held.added.length +
      undo.held.removed.length;
    if (changes > 0)
      rememberImport(store, { id: importId, fileName, written: writes.prescriptions.length, undo });
  })();
}

/** Puts back what the last import replaced. Whatever was edited by hand since stays, and is counted in the result. */
export function undoImport(store: Store, locator: Locator): number {
  return store.transaction(() => {
    const last = readLastImport(store);
    if (!last) throw new Refusal('import.nothingToUndo');
    const { prescriptions, patients, held } = last.undo;
    const untouched = readRecordsOfImport(store, last.id).length;
    const current = readPatients(
      store,
      patients.map((patient) => patient.patientNumber),
    );
    savePatients(
      store,
      patients.filter((patient) => current.get(patient.patientNumber)?.importId === last.id),
    );
    saveRecords(
      store,
      prescriptions.filter((record) => readRecord(store, record)?.importId === last.id),
    );
    deleteRecordsOfImport(store, last.id);
    deletePatientsOfImport(store, last.id);
    restoreHeldRows(store, held);
    forgetImport(store);
    relocate(store, locator);
    return last.written - untouched;
  })();
}
