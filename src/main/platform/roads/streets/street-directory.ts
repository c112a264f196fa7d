import type { Database, Statement } from 'better-sqlite3';
import type { Metres, Point } from '../../../../shared/basics/units';
import type { Home, Location } from '../../../../shared/records/prescription';
import { greatCircle } from '../../../../shared/travel/travel';
import { narrowing, nearestIn } from '../common/degrees';
import { readingMap } from '../common/map-damage';
import { addressReadings, streetWords } from './street-names';

export interface FoundStreet extends Point {
  name: string;
  locality: string;
}

interface StreetRow extends FoundStreet, Record<'id' | 'west' | 'south' | 'east' | 'north', number> {}

interface HouseRow extends Point {
  number: string;
  postcode: string;
}

/** How far from a home's rough place its street may be. A town's postcodes often all stand at its centre. */
const REACH: Partial<Record<Location['precision'], Metres>> = {
  postcode: 4000,
  locality: 4000,
  area: 8000,
  municipality: 12_000,
};
const LATITUDES_SEARCHED = 0.15;
/** Every parish has its "Rua da Igreja". The nearest is believed only where the next is this many times as far. */
const CLEAR_LEAD = 3;
const NEAR_ENOUGH: Metres = 400;
const MOST_NUMBERS_APART = 30;
const MOST_FOUND = 12;

/** The streets and house numbers of a road map. */
export class StreetDirectory {
  private readonly statements = new Map<string, Statement>();

  constructor(private readonly file: Database) {}

  /** The home on its street, or at its door, if the map leaves no doubt. Otherwise where it was. */
  refine(home: Home, rough: Location): Location {
    const reach = REACH[rough.precision];
    if (!reach) return rough;
    for (const { key, number } of addressReadings(home.address)) {
      const near = this.rows<StreetRow>(
        'SELECT * FROM streets WHERE key = ? AND lat BETWEEN ? AND ?',
        key,
        rough.lat - LATITUDES_SEARCHED,
        rough.lat + LATITUDES_SEARCHED,
      )
        .map((street) => ({
          street,
          metres: greatCircle(
            rough,
            nearestIn([street.west, street.south, street.east, street.north], rough),
          ),
        }))
        .filter(({ metres }) => metres <= reach)
        .sort((a, b) => a.metres - b.metres);
      if (near.length === 0) continue;
      const withPostcode = near.filter(
        ({ street }) =>
          home.postcode.length > 4 &&
          this.housesIn(street).some(({ postcode }) => postcode === home.postcode),
      );
      const isClear =
        near.length === 1 || near[1].metres >= CLEAR_LEAD * Math.max(NEAR_ENOUGH, near[0].metres);
      const chosen = withPostcode.length === 1 ? withPostcode[0] : isClear ? near[0] : null;
      return chosen ? { ...rough, ...this.doorIn(chosen.street, number) } : rough;
    }
    return rough;
  }

  /** The streets with words that begin as the query's do, the nearest first. It may end with a house number. */
  search(query: string, near: Point): FoundStreet[] {
    const readings = [{ key: streetWords(query).join(' '), number: null }, ...addressReadings(query)];
    for (const { key, number } of readings.filter(({ key }) => key.length > 1)) {
      const words = key.split(' ').slice(0, 12);
      const found = this.rows<StreetRow>(
        `SELECT * FROM streets WHERE ${words.map(() => 'instr(words, ?)').join(' AND ')}
           ORDER BY pow(lat - ?, 2) + pow((lon - ?) * ?, 2) LIMIT ${MOST_FOUND}`,
        ...words.map((word) => ` ${word}`),
        near.lat,
        near.lon,
        narrowing(near.lat),
      );
      if (found.length === 0) continue;
      return found.map((street) => {
        const { lat, lon, precision } = this.doorIn(street, number);
        return {
          name: precision === 'house' ? `${street.name} ${number}` : street.name,
          locality: street.locality,
          lat,
          lon,
        };
      });
    }
    return [];
  }

  /** The house itself, else a neighbour on the same side, else the street's middle. */
  private doorIn(street: StreetRow, number: string | null): Omit<Location, 'mappedMunicipality'> {
    const houses = number ? this.housesIn(street) : [];
    const exact = houses.find((house) => house.number === number);
    const apart = (house: HouseRow): number => Math.abs(parseInt(house.number) - parseInt(number ?? ''));
    const [neighbour] = houses
      .filter((house) => apart(house) % 2 === 0 && apart(house) <= MOST_NUMBERS_APART)
      .sort((a, b) => apart(a) - apart(b));
    const { lat, lon } = exact ?? neighbour ?? street;
    return { lat, lon, precision: exact ? 'house' : 'street' };
  }

  private housesIn({ id }: StreetRow): HouseRow[] {
    return this.rows('SELECT * FROM houses WHERE street = ?', id);
  }

  private rows<Row>(sql: string, ...values: (string | number)[]): Row[] {
    return readingMap(() => {
      const statement = this.statements.get(sql) ?? this.file.prepare(sql);
      this.statements.set(sql, statement);
      return statement.all(...values) as Row[];
    });
  }
}
