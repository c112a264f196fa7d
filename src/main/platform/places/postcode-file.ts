import Papa from 'papaparse';
import { fold } from '../../../shared/basics/folding';
import type { Metres, Point } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { greatCircle } from '../../../shared/travel/travel';
import { decodeText } from '../table-files/decode';
import { isZip, unzip } from '../table-files/zip';

export interface PostalPoint extends Point {
  municipality: string;
}

/** Each list pairs a key with an index into `points`, which some 200,000 postcodes share. */
export interface Postcodes {
  points: PostalPoint[];
  codes: [code: string, point: number][];
  /** By the first four digits. */
  areas: [area: string, point: number][];
  /** By `localityKey`; an empty locality stands for the municipality. */
  localities: [key: string, point: number][];
}

/** GeoNames' columns, which its republished CSV keeps. */
const [COUNTRY, CODE, PLACE, MUNICIPALITY, PARISH, LAT, LON] = [0, 1, 2, 5, 7, 9, 10];
/** Some codes are placed at a namesake elsewhere in the country. No municipality reaches this far from its middle. */
const FARTHEST_FROM_MIDDLE: Metres = 45_000;

export function localityKey(locality: string, municipality: string): string {
  return `${fold(municipality)} ${fold(locality)}`;
}

/** Reads GeoNames' postcodes for Portugal: its zip, the PT.txt inside, or the same columns as CSV. */
export async function readPostcodes(bytes: Uint8Array): Promise<Postcodes> {
  const rows = soundRowsIn(decodeText(isZip(bytes) ? await largestFileIn(bytes) : bytes));
  if (rows.length === 0) throw new Refusal('postcodes.none');

  const points: PostalPoint[] = [];
  const known = new Map<string, number>();
  const all = rows.map((row) => {
    const key = `${row[LAT]} ${row[LON]} ${row[MUNICIPALITY]}`;
    const point =
      known.get(key) ??
      points.push({ lat: Number(row[LAT]), lon: Number(row[LON]), municipality: row[MUNICIPALITY] }) - 1;
    known.set(key, point);
    return { row, point };
  });
  const middles = (entries: typeof all, keyOf: (row: string[]) => string): [string, number][] =>
    [...Map.groupBy(entries, ({ row }) => keyOf(row))].map(([key, group]) => [
      key,
      middleOf(
        points,
        group.map(({ point }) => point),
      ),
    ]);

  const municipalities = new Map(middles(all, (row) => row[MUNICIPALITY]));
  const isPlausible = points.map(
    (point) =>
      greatCircle(point, points[municipalities.get(point.municipality) ?? 0]) <= FARTHEST_FROM_MIDDLE,
  );
  const sound = all.filter(({ point }) => isPlausible[point]);
  const named = (column: number): [string, number][] =>
    middles(sound, (row) => `${row[MUNICIPALITY]}\t${row[column]}`).map(([key, point]) => [
      localityKey(key.split('\t')[1], key.split('\t')[0]),
      point,
    ]);
  return {
    points,
    codes: middles(sound, (row) => row[CODE]),
    areas: middles(sound, (row) => row[CODE].slice(0, 4)),
    // Later entries win, so a place's own name comes before a parish's.
    localities: [
      ...named(PARISH),
      ...named(PLACE),
      ...[...municipalities].map(([name, point]): [string, number] => [localityKey('', name), point]),
    ],
  };
}

/** Sifted as they are parsed, so that a file of anything else takes no memory. */
function soundRowsIn(text: string): string[][] {
  const isDegrees = (cell: string | undefined, most: number): boolean =>
    !!cell?.trim() && Math.abs(Number(cell)) <= most;
  const rows: string[][] = [];
  const start = text.slice(0, 500);
  const isTabbed = start.includes('\t');
  Papa.parse<string[]>(text.replace(/\n{2,}/g, '\n'), {
    delimiter: isTabbed ? '\t' : Papa.parse(start, { delimitersToGuess: [',', ';'] }).meta.delimiter,
    newline: '\n',
    fastMode: isTabbed || undefined,
    step({ data: row }) {
      if (
        row[COUNTRY] === 'PT' &&
        /^\d{4}-\d{3}$/.test(row[CODE]) &&
        isDegrees(row[LAT], 90) &&
        isDegrees(row[LON], 180)
      )
        rows.push(row);
    },
  });
  return rows;
}

/** The one among them nearest to their median, which a few strays cannot pull away. */
function middleOf(points: PostalPoint[], among: number[]): number {
  if (among.every((point) => point === among[0])) return among[0];
  const median = (axis: 'lat' | 'lon'): number =>
    Float64Array.from(among, (point) => points[point][axis]).sort()[among.length >> 1];
  const centre = { lat: median('lat'), lon: median('lon') };
  return [...new Set(among)].reduce((a, b) =>
    greatCircle(points[b], centre) < greatCircle(points[a], centre) ? b : a,
  );
}

async function largestFileIn(bytes: Uint8Array): Promise<Buffer> {
  const files = new Map<string, Buffer[]>();
  await unzip(bytes, (name, piece) => {
    if (/\.(txt|csv|tsv)$/i.test(name) && !/readme/i.test(name))
      (files.get(name) ?? files.set(name, []).get(name))?.push(piece);
  });
  const [largest] = [...files.values()]
    .map((pieces) => Buffer.concat(pieces))
    .sort((a, b) => b.length - a.length);
  if (!largest) throw new Refusal('postcodes.none');
  return largest;
}
