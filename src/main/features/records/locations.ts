import { dateOf } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import { type Home, homeOf, type Location, PRECISIONS } from '../../../shared/records/prescription';
import { addressKey, type Locator } from '../../platform/places/locator';
import type { StoreContext } from '../../platform/store/context';
import {
  type PrescriptionRecord,
  readOpenRecords,
  readRoughRecords,
  saveRecords,
} from '../../platform/store/prescriptions';
import { requireSetup } from '../../platform/store/setup';
import { TripsInUse } from './trips-in-use';

export interface RoughHome {
  home: Home;
  location: Location;
  names: string[];
  nextDate: IsoDate;
}

/** Finds every open prescription's home again, after pins or map data have changed. One now lost stays where it was. Gives those that moved. */
export function relocate(context: StoreContext, locator: Locator): PrescriptionRecord[] {
  const { store } = context;
  const { sites } = requireSetup(store);
  const trips = new TripsInUse(context);
  const moved = readOpenRecords(context).flatMap((record) => {
    const placed = locator.locate(record, sites);
    if ('reason' in placed) return [];
    return (Object.keys(placed) as (keyof Location)[]).every((field) => placed[field] === record[field]) ||
      trips.isOver(record)
      ? []
      : [{ ...record, ...placed }];
  });
  saveRecords(store, moved);
  return moved;
}

/** The addresses of coming trips that have neither a pin nor coordinates, the roughest and soonest first. */
export function roughHomes({ store, now }: StoreContext): RoughHome[] {
  return [...Map.groupBy(readRoughRecords(store, dateOf(now)), addressKey).values()]
    .map((records): RoughHome => {
      const [{ lat, lon, precision, mappedMunicipality, date }] = records;
      const names = [...new Set(records.map((record) => record.name))];
      return {
        home: homeOf(records[0]),
        location: { lat, lon, precision, mappedMunicipality },
        names,
        nextDate: date,
      };
    })
    .sort((a, b) => PRECISIONS.indexOf(b.location.precision) - PRECISIONS.indexOf(a.location.precision));
}
