import type { IsoDate } from '../../../shared/basics/units';
import { buildDay, type Day } from '../../../shared/model/day';
import type { Prescription } from '../../../shared/records/prescription';
import type { Setup } from '../../../shared/setup/setup';
import {
  DRIVE_SOURCES,
  drivingMinutes,
  metresBetween,
  slowedMinutes,
  type TabledTravel,
  type Travel,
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
  const day = zonedDay(setup, date, prescriptions, distances);
  return basisOf(setup, distances) === null
    ? day
    : { ...day, travel: await tableFor(day, setup, prescriptions, distances) };
}

/** Homes at one point may have different agreed distances, and are then different places. */
export function zonedDay(
  setup: Setup,
  date: IsoDate,
  prescriptions: Prescription[],
  { agreed }: Distances,
): Day {
  const zones = agreed && new AgreedDistances(agreed);
  return buildDay(setup, date, prescriptions, (home) => zones?.namesOfHome(home).join() ?? '');
}

/** Each drive between the day's places is the agreed one if there is one, else the road's, else the estimate. */
export async function tableFor(
  day: Day,
  setup: Setup,
  prescriptions: Prescription[],
  distances: Distances,
): Promise<MeasuredTable> {
  const agreed = distances.agreed && new AgreedDistances(distances.agreed);
  const { points } = day.travel;
  const { circuity, kmPerHour } = setup.travel;
  const estimate: Travel = { kind: 'estimate', points, circuity, kmPerHour };
  const size = points.length;
  const byRoad = await distances.roads?.table(points);
  const metres = byRoad?.metres ?? new Int32Array(size * size);
  const minutes =
    byRoad?.seconds.map((seconds) => slowedMinutes(seconds, setup.travel.slowerPercent)) ??
    new Int32Array(size * size);
  const sources = new Uint8Array(size * size).fill(DRIVE_SOURCES.indexOf('road'));
  for (let index = 0; index < size * size; index++) {
    if (byRoad?.isRouted[index]) continue;
    metres[index] = metresBetween(estimate, Math.floor(index / size), index % size);
    minutes[index] = drivingMinutes(metres[index], kmPerHour);
    sources[index] = DRIVE_SOURCES.indexOf('estimate');
  }

  if (agreed) {
    const names = [...setup.sites, ...setup.bases].map((place) => agreed.namesOfPlace(place));
    const byRequisition = new Map(prescriptions.map((each) => [each.requisition, each]));
    for (const { home, requisition } of day.requests) {
      const prescription = byRequisition.get(requisition);
      if (prescription) names[home] = agreed.namesOfHome(prescription);
    }
    agreed.eachDrive(names, (index, drive) => {
      metres[index] = drive.metres;
      minutes[index] =
        drive.minutes ?? (byRoad?.isRouted[index] ? minutes[index] : drivingMinutes(drive.metres, kmPerHour));
      sources[index] = DRIVE_SOURCES.indexOf('agreed');
    });
  }
  const offRoad = byRoad ? [...points.keys()].filter((place) => !byRoad.isOnRoad[place]) : null;
  return { kind: 'table', points, metres, minutes, sources, basis: basisOf(setup, distances) ?? '', offRoad };
}
