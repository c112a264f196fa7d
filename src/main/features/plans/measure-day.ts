import type { IsoDate } from '../../../shared/basics/units';
import { buildDay, type Day } from '../../../shared/model/day';
import { baseOfCarrier } from '../../../shared/model/provider';
import { endsOf } from '../../../shared/model/request';
import type { Prescription } from '../../../shared/records/prescription';
import type { Setup } from '../../../shared/setup/setup';
import { homeAt, type Place, placeFor, type PlaceId, pointOf } from '../../../shared/travel/place';
import {
  DRIVE_SOURCES,
  drivingMinutes,
  estimatedMetres,
  slowedMinutes,
  type TabledTravel,
} from '../../../shared/travel/travel';
import { AgreedDistances, type AgreedTable } from '../../platform/places/agreed';
import type { RoadMap } from '../../platform/roads/road-map';

/** What is known of distances, beyond straight lines. */
export interface Distances {
  roads: RoadMap | null;
  agreed: AgreedTable | null;
}

export type MeasuredTable = TabledTravel & { metres: Int32Array; minutes: Int32Array; sources: Uint8Array };

export const NO_DISTANCES: Distances = { roads: null, agreed: null };

/** The same for as long as the same day would be measured alike. Null where every drive is estimated. */
export function basisOf({ travel }: Setup, { roads, agreed }: Distances): string | null {
  if (!roads && !agreed) return null;
  return [
    roads?.facts.id,
    roads && travel.slowerPercent,
    agreed?.id,
    travel.circuity,
    travel.kmPerHour,
  ].join();
}

export async function measureDay(
  setup: Setup,
  date: IsoDate,
  prescriptions: Prescription[],
  distances: Distances,
): Promise<Day> {
  const day = buildDay(setup, date, prescriptions, homesUnder(distances));
  return basisOf(setup, distances) === null
    ? day
    : { ...day, travel: await tableFor(day, setup, prescriptions, distances) };
}

/** Homes at one point may have different agreed distances, and are then different places. */
export function homesUnder({ agreed }: Distances): (home: Prescription) => Place {
  const zones = agreed && new AgreedDistances(agreed);
  return (home) => homeAt(home, zones?.namesOfHome(home).join());
}

/** Each drive between the day's places is the agreed one if there is one, else the road's, else the estimate. */
export async function tableFor(
  day: Day,
  setup: Setup,
  prescriptions: Prescription[],
  distances: Distances,
): Promise<MeasuredTable> {
  const agreed = distances.agreed && new AgreedDistances(distances.agreed);
  const { places } = day.travel;
  const { circuity, kmPerHour } = setup.travel;
  const size = places.length;
  const byRoad = await distances.roads?.table(places.map(pointOf));
  const metres = byRoad?.metres ?? new Int32Array(size * size);
  const minutes =
    byRoad?.seconds.map((seconds) => slowedMinutes(seconds, setup.travel.slowerPercent)) ??
    new Int32Array(size * size);
  const sources = new Uint8Array(size * size).fill(DRIVE_SOURCES.indexOf('road'));
  for (let index = 0; index < size * size; index++) {
    if (byRoad?.isRouted[index]) continue;
    metres[index] = estimatedMetres(places[Math.floor(index / size)], places[index % size], circuity);
    minutes[index] = drivingMinutes(metres[index], kmPerHour);
    sources[index] = DRIVE_SOURCES.indexOf('estimate');
  }

  if (agreed) {
    const names = new Map<PlaceId, number[]>();
    for (const site of setup.sites) names.set(placeFor('site', site).id, agreed.namesOfPlace(site));
    for (const base of setup.bases) names.set(placeFor('base', base).id, agreed.namesOfPlace(base));
    for (const carrier of setup.carriers) names.set(baseOfCarrier(carrier).id, agreed.namesOfPlace(carrier));
    const byRequisition = new Map(prescriptions.map((each) => [each.requisition, each]));
    for (const { legs, requisition } of day.requests) {
      const prescription = byRequisition.get(requisition);
      if (prescription) names.set(endsOf(legs[0]).home, agreed.namesOfHome(prescription));
    }
    agreed.eachDrive(
      places.map(({ id }) => names.get(id) ?? []),
      (index, drive) => {
        metres[index] = drive.metres;
        minutes[index] =
          drive.minutes ??
          (byRoad?.isRouted[index] ? minutes[index] : drivingMinutes(drive.metres, kmPerHour));
        sources[index] = DRIVE_SOURCES.indexOf('agreed');
      },
    );
  }
  const offRoad = byRoad ? places.flatMap(({ id }, index) => (byRoad.isOnRoad[index] ? [] : id)) : null;
  return { kind: 'table', places, metres, minutes, sources, basis: basisOf(setup, distances) ?? '', offRoad };
}
