import { fold } from '../../../shared/basics/folding';
import type { Metres, Minutes, Point } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import type { Home } from '../../../shared/records/prescription';
import type { Base, Setup, Site } from '../../../shared/setup/setup';
import { pointIn } from '../../../shared/travel/point-text';
import type { Atlas } from './atlas';

export interface AgreedDrive {
  /** Indices into the table's names. */
  from: number;
  to: number;
  metres: Metres;
  /** Null keeps the computed time. */
  minutes: Minutes | null;
}

/** Distances agreed with carriers, or taken from elsewhere. */
export interface AgreedTable {
  /** Of its contents. */
  id: string;
  /** As written. */
  names: string[];
  /** The drives, under the name that stored tables have for them. */
  legs: AgreedDrive[];
}

const MOST_NAMES_SHOWN = 8;
const NOT_LISTED = -1;

/** What two spellings of one place have in common. Coordinates count to four decimals, about ten metres. */
export function agreedKey(name: string): string {
  const point = pointIn(name);
  return point ? keyOfPoint(point) : fold(name);
}

/** Matches a day's places to a table's names. */
export class AgreedDistances {
  private readonly indices: Map<string, number>;

  constructor(private readonly table: AgreedTable) {
    this.indices = new Map(table.names.map((name, index) => [agreedKey(name), index]));
  }

  /** The table's names for it, from the most exact kind to the roughest. */
  namesOfHome(home: Home & Point): number[] {
    const { postcode, locality, municipality } = home;
    return this.listed(home, [
      postcode.length > 4 ? postcode : '',
      locality && locality + municipality,
      locality,
      postcode.slice(0, 4),
      municipality,
    ]);
  }

  namesOfPlace(place: Site | Base): number[] {
    return this.listed(place, [
      place.id,
      place.name,
      '',
      '',
      'municipality' in place ? place.municipality : '',
    ]);
  }

  /**
   * Visits each drive between two places that the table covers, by its position in their square table. The row that
   * names them most exactly wins. A row serves the way back too, unless that has a row of its own.
   */
  eachDrive(namesOfPlaces: number[][], visit: (index: number, drive: AgreedDrive) => void): void {
    const size = namesOfPlaces.length;
    const named = Map.groupBy(
      namesOfPlaces.flatMap((names, place) => names.map((name, roughness) => ({ name, place, roughness }))),
      ({ name }) => name,
    );
    const winners = new Int32Array(size * size).fill(NOT_LISTED);
    const ranks = new Uint8Array(size * size).fill(255);
    const offer = (index: number, rank: number, row: number): void => {
      if (rank >= ranks[index]) return;
      ranks[index] = rank;
      winners[index] = row;
    };
    this.table.legs.forEach((drive, row) => {
      for (const from of named.get(drive.from) ?? []) {
        for (const to of named.get(drive.to) ?? []) {
          if (from.place === to.place) continue;
          offer(from.place * size + to.place, 2 * (from.roughness + to.roughness), row);
          offer(to.place * size + from.place, 2 * (from.roughness + to.roughness) + 1, row);
        }
      }
    });
    winners.forEach((row, index) => row !== NOT_LISTED && visit(index, this.table.legs[row]));
  }

  private listed(point: Point, names: string[]): number[] {
    return [keyOfPoint(point), ...names.map(fold)].map((key) => this.indices.get(key) ?? NOT_LISTED);
  }
}

/** A warning about the names that may be misspelt, and so match nothing. */
export function unknownNames({ names }: AgreedTable, { sites, bases }: Setup, atlas: Atlas): Message | null {
  const own = new Set([...sites, ...bases].flatMap(({ id, name }) => [fold(id), fold(name)]));
  const unknown = names.filter(
    (name) =>
      !pointIn(name) && !/^\d{4}(\d{3})?$/.test(fold(name)) && !own.has(fold(name)) && !atlas.knows(name),
  );
  if (unknown.length === 0) return null;
  const shown = unknown.length > MOST_NAMES_SHOWN ? [...unknown.slice(0, MOST_NAMES_SHOWN), '…'] : unknown;
  return { key: 'agreed.unknown', values: { count: unknown.length, names: shown.join('; ') } };
}

function keyOfPoint({ lat, lon }: Point): string {
  return `${lat.toFixed(4)} ${lon.toFixed(4)}`;
}
