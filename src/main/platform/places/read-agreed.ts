import { createHash } from 'node:crypto';
import { LONGEST_CELL } from '../../../shared/basics/file-limits';
import { metresFromKm, type Minutes, MINUTES_PER_DAY } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { numberAt, readSimpleTable, type SimpleRow } from '../table-files/simple-table';
import { type AgreedDrive, agreedKey, type AgreedTable } from './agreed';

const HEADERS = {
  from: ['from', 'origin', 'de', 'origem', 'partida'],
  to: ['to', 'destination', 'para', 'destino', 'chegada', 'até'],
  km: ['km', 'kms', 'distance', 'distance km', 'kilometres', 'distância', 'distância km', 'quilómetros'],
  minutes: ['minutes', 'min', 'time', 'duration', 'minutos', 'tempo', 'duração', 'tempo min'],
};
const MOST_KM = 1500;

type Row = SimpleRow<keyof typeof HEADERS>;

/** All or nothing: a table with a faulty row could misprice a trip, so it is refused by that row's line. */
export async function readAgreedTable(bytes: Uint8Array): Promise<AgreedTable> {
  const names: string[] = [];
  const indices = new Map<string, number>();
  const indexOf = (row: Row, column: 'from' | 'to'): number => {
    const key = agreedKey(row[column]);
    if (!key) throw new Refusal('agreed.noPlace', { line: row.line });
    if (!indices.has(key)) indices.set(key, names.push(row[column].slice(0, LONGEST_CELL)) - 1);
    return indices.get(key) ?? 0;
  };

  const drives = new Map<string, { drive: AgreedDrive; line: number }>();
  for (const row of await readSimpleTable(bytes, HEADERS)) {
    const [from, to] = [indexOf(row, 'from'), indexOf(row, 'to')];
    const drive = {
      from,
      to,
      metres: metresFromKm(numberAt(row, 'km', 0, MOST_KM)),
      minutes: minutesIn(row),
    };
    const earlier = drives.get(`${from} ${to}`);
    if (earlier && (earlier.drive.metres !== drive.metres || earlier.drive.minutes !== drive.minutes))
      throw new Refusal('agreed.twice', { line: row.line, earlier: earlier.line });
    // A full grid has a 0 from each town to itself, which is no distance between two homes in it.
    if (from !== to || drive.metres > 0) drives.set(`${from} ${to}`, { drive, line: row.line });
  }
  const contents = { names, legs: [...drives.values()].map(({ drive }) => drive) };
  return { id: createHash('sha256').update(JSON.stringify(contents)).digest('base64url'), ...contents };
}

function minutesIn(row: Row): Minutes | null {
  const [, hours, minutes] = /^(\d{1,2})[:h]([0-5]\d)(?::00)?$/.exec(row.minutes) ?? [];
  if (hours) return 60 * Number(hours) + Number(minutes);
  return row.minutes ? Math.ceil(numberAt(row, 'minutes', 0, MINUTES_PER_DAY)) : null;
}
