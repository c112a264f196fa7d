import type { Point } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { numberAt, readSimpleTable } from '../table-files/simple-table';

const HEADERS = { lat: ['lat', 'latitude'], lon: ['lon', 'lng', 'long', 'longitude'] };
const MOST_POINTS = 5000;

export async function readPoints(bytes: Uint8Array): Promise<(Point & { line: number })[]> {
  const rows = await readSimpleTable(bytes, HEADERS);
  if (rows.length > MOST_POINTS) throw new Refusal('file.tooManyRows', { rows: MOST_POINTS });
  return rows.map((row) => ({
    lat: numberAt(row, 'lat', -90, 90),
    lon: numberAt(row, 'lon', -180, 180),
    line: row.line,
  }));
}
