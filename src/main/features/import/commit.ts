import { Refusal } from '../../../shared/messages/refusal';
import { changeBetween } from '../../../shared/records/audit';
import { keyOf } from '../../../shared/records/prescription';
import type { Locator } from '../../platform/places/locator';
import { audit } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import { replaceHeldRows, restoreHeldRows } from '../../platform/store/held-rows';
import {
  forgetImport,
  type ImportUndo,
  nextImportId,
  readLastImport,
  rememberImport,
} from '../../platform/store/imports';
import { deletePatientsOfImport, readPatients, savePatients } from '../../platform/store/patients';
import {
  deleteRecord,
  NOT_STOPPED,
  type PrescriptionRecord,
  readRecord,
  readRecordsOfImport,
  saveRecords,
} from '../../platform/store/prescriptions';
import { requireSetup } from '../../platform/store/setup';
import { relocate } from '../records/locations';
import { subjectOf } from '../records/prescriptions';
import { TripsInUse } from '../records/trips-in-use';
import { followPatients } from './following-trips';
import type { ImportPlan } from './import-plan';

/** Saves the plan in one transaction, with what it replaces. An import that changes nothing leaves no trace. */
export function commitImport(
  context: StoreContext,
  fileName: string,
  { writes, rows, held }: ImportPlan,
): void {
  const { store } = context;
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
        context,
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
    if (changes === 0) return;
    rememberImport(store, { id: importId, fileName, written: writes.prescriptions.length, undo });
    auditReplacements(context, undo.prescriptions, writes.prescriptions);
    audit(context, {
      action: 'import',
      values: { added: added.size, held: undo.held.added.length, details: fileName },
    });
  })();
}

/** A new prescription is its own record, and needs no entry. */
function auditReplacements(
  context: StoreContext,
  old: PrescriptionRecord[],
  written: PrescriptionRecord[],
): void {
  const earlier = new Map(old.map((record) => [keyOf(record), record]));
  for (const record of written) {
    const before = earlier.get(keyOf(record));
    const change = before && changeBetween(before, record);
    if (change?.parts.length) audit(context, { action: 'importChanged', ...subjectOf(record), change });
  }
}

/**
 * Puts back what the last import replaced. Whatever was edited by hand since stays, as does a trip that has been made, and
 * both are counted in the result. A new trip that someone counts on is cancelled, so that they are told.
 */
export function undoImport(context: StoreContext, locator: Locator, seenId?: number): number {
  const { store } = context;
  return store.transaction(() => {
    const last = readLastImport(store);
    if (!last) throw new Refusal('import.nothingToUndo');
    if (seenId !== undefined && seenId !== last.id) throw new Refusal('import.notTheLast');
    const { prescriptions, patients, held } = last.undo;
    const trips = new TripsInUse(context);
    const { untouched = [], made = [] } = Object.groupBy(readRecordsOfImport(store, last.id), (record) =>
      trips.isOver(record) ? 'made' : 'untouched',
    );
    // Should the same row come again, it must count as news of its patient.
    saveRecords(
      store,
      made.map((record) => ({ ...record, imported: false })),
    );
    const current = readPatients(
      store,
      patients.map((patient) => patient.patientNumber),
    );
    const restored = patients.filter((patient) => current.get(patient.patientNumber)?.importId === last.id);
    savePatients(store, restored);
    const replaced = new Map(prescriptions.map((record) => [keyOf(record), record]));
    for (const record of untouched) {
      const before = replaced.get(keyOf(record));
      if (before) saveRecords(store, [before]);
      else if (trips.isReliedOn(record))
        saveRecords(store, [{ ...record, ...NOT_STOPPED, cancelled: true, importId: null }]);
      else deleteRecord(store, record);
    }
    // Trips that were entered since took the import's details from the patient.
    const { sites } = requireSetup(store);
    saveRecords(
      store,
      followPatients(context, restored, current, new Set(untouched.map(keyOf)), locator, sites).followers,
    );
    deletePatientsOfImport(store, last.id);
    restoreHeldRows(store, held);
    forgetImport(store);
    audit(context, { action: 'importUndone', values: { details: last.fileName } });
    relocate(context, locator);
    return last.written - untouched.length;
  })();
}
