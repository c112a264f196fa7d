import { isDeepStrictEqual } from 'node:util';
import type { Message } from '../../shared/messages';
import type { HeldRow, Prescription } from '../../shared/prescription';
import { Refusal } from '../../shared/refusal';
import type { Site } from '../../shared/setup';
import { fold } from '../../shared/text';
import { decodeText } from './decode';
import { readPrescription } from './row';
import { type ExportRow, readTable } from './table';
import { isMonthFirst, readDate } from './values';

export interface AcceptedRow {
  line: number;
  prescription: Prescription;
}

export interface ExportContents {
  accepted: AcceptedRow[];
  held: HeldRow[];
  /** Rows that repeat an earlier one exactly, and so count once. */
  repeats: number;
  ignoredColumns: string[];
}

type Identity = Omit<HeldRow, 'reason'>;

/** Every row comes out accepted, held or counted as a repeat. Only an unreadable file is refused whole. */
export function readExport(bytes: Uint8Array, sites: readonly Site[]): ExportContents {
  const { rows, ignoredColumns } = readTable(decodeText(bytes));
  // One such date casts doubt on all the others, which would read without complaint as the wrong day.
  const monthFirst = rows.find((row) => isMonthFirst(row.cells.date));
  if (monthFirst)
    throw new Refusal('file.monthFirst', { line: monthFirst.line, value: monthFirst.cells.date });

  const held: HeldRow[] = [];
  const readable = rows.flatMap((row): AcceptedRow[] => {
    try {
      return [{ line: row.line, prescription: readPrescription(row, sites) }];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      held.push({ ...identityOf(row), reason: error.reason });
      return [];
    }
  });
  const hold = ({ line, prescription: { requisition, name, date } }: AcceptedRow, reason: Message): void =>
    void held.push({ line, requisition, name, date, reason });

  const unreadable = new Map(held.map((row) => [`${row.date} ${row.requisition}`, row]));
  const distinct: AcceptedRow[] = [];
  for (const [key, twins] of Map.groupBy(readable, ({ prescription: p }) => `${p.date} ${p.requisition}`)) {
    const differing = twins.find((twin) => !isDeepStrictEqual(twin.prescription, twins[0].prescription));
    const rival = differing ?? unreadable.get(key);
    if (!rival) distinct.push(twins[0]);
    else
      for (const twin of twins)
        hold(twin, { key: 'row.conflict', values: { line: lineOfOther(twin, twins, rival) } });
  }

  const accepted: AcceptedRow[] = [];
  for (const namesakes of Map.groupBy(distinct, (row) => row.prescription.patientNumber).values()) {
    const rival = namesakes.find(
      (row) => fold(row.prescription.name) !== fold(namesakes[0].prescription.name),
    );
    for (const row of namesakes) {
      if (rival) hold(row, { key: 'row.twoNames', values: { line: lineOfOther(row, namesakes, rival) } });
      else
        accepted.push({
          ...row,
          prescription: { ...row.prescription, name: namesakes[0].prescription.name },
        });
    }
  }

  const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line;
  const repeats = rows.length - accepted.length - held.length;
  return { accepted: accepted.sort(byLine), held: held.sort(byLine), repeats, ignoredColumns };
}

function lineOfOther(row: AcceptedRow, group: AcceptedRow[], rival: { line: number }): number {
  return row.line === rival.line ? group[0].line : rival.line;
}

function identityOf({ line, cells, misfit }: ExportRow): Identity {
  const date = misfit ? null : readDate(cells.date);
  return { line, requisition: cells.requisition.slice(0, 60), name: cells.name.slice(0, 120), date };
}
