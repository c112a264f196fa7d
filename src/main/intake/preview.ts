import { isDeepStrictEqual } from 'node:util';
import { today } from '../../shared/calendar';
import type { HeldRow, Prescription } from '../../shared/prescription';
import { fold } from '../../shared/text';
import type { Store } from '../store/database';
import { replaceHeldRows } from '../store/held-rows';
import { readPatientNames, readPrescriptions, savePrescriptions } from '../store/prescriptions';
import { requireSetup } from '../store/setup';
import { doubtsAbout } from './doubts';
import { type AcceptedRow, readExport } from './read-export';

export interface PreviewRow extends AcceptedRow {
  status: 'new' | 'changed' | 'unchanged';
}

export interface ImportPreview {
  fileName: string;
  rows: PreviewRow[];
  held: HeldRow[];
  doubts: HeldRow[];
  repeats: number;
  ignoredColumns: string[];
  /** Known patients whom the file calls something else, which may mean a mistyped number. */
  renamed: { patientNumber: string; from: string; to: string }[];
}

/** What importing the file would do. It changes nothing. */
export function previewImport(store: Store, fileName: string, bytes: Uint8Array): ImportPreview {
  const { accepted, ...rest } = readExport(bytes, requireSetup(store).sites);
  const incoming = accepted.map((row) => row.prescription);
  const keyOf = ({ date, requisition }: Prescription): string => `${date} ${requisition}`;
  const dates = new Set(incoming.map((prescription) => prescription.date));
  const stored = new Map(
    [...dates].flatMap((date) => readPrescriptions(store, date)).map((old) => [keyOf(old), old]),
  );
  const rows = accepted.map((row): PreviewRow => {
    const old = stored.get(keyOf(row.prescription));
    return {
      ...row,
      status: !old ? 'new' : isDeepStrictEqual(old, row.prescription) ? 'unchanged' : 'changed',
    };
  });

  const names = new Map(incoming.map(({ patientNumber, name }) => [patientNumber, name]));
  const known = readPatientNames(store, [...names.keys()]);
  const renamed = [...names].flatMap(([patientNumber, to]) => {
    const from = known.get(patientNumber);
    return from !== undefined && fold(from) !== fold(to) ? [{ patientNumber, from, to }] : [];
  });
  return { fileName, rows, renamed, doubts: doubtsAbout(accepted, today()), ...rest };
}

export function commitImport(store: Store, { fileName, rows, held }: ImportPreview): void {
  const prescriptions = rows.map((row) => row.prescription);
  store.transaction(() => {
    savePrescriptions(store, prescriptions);
    replaceHeldRows(store, fileName, held, prescriptions);
  })();
}
