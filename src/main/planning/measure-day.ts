import { buildDay, type Day } from '../../shared/day';
import type { Prescription } from '../../shared/prescription';
import type { Setup } from '../../shared/setup';
import { drivingMinutes, LEG_SOURCES, metresBetween, slowedMinutes } from '../../shared/travel';
import type { IsoDate } from '../../shared/units';
import { AgreedDistances, type AgreedTable } from '../geo/agreed';
import type { RoadMap } from '../roads/road-map';

/** What is known of distances, beyond straight lines. */
export interface Distances {
  roads: RoadMap | null;
  agreed: AgreedTable | null;
}

export const NO_DISTANCES: Distances = { roads: null, agreed: null };

/** The same for as long as the same day would be measured alike. Null where every leg is estimated. */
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

/** Each leg is the agreed one if there is one, else the road's, else the estimate. */
export async function measureDay(
  setup: Setup,
  date: IsoDate,
  prescriptions: Prescription[],
  distances: Distances,
): Promise<Day> {
  const agreed = distances.agreed && new AgreedDistances(distances.agreed);
  const day = buildDay(setup, date, prescriptions, (home) => agreed?.namesOfHome(home).join() ?? '');
  const basis = basisOf(setup, distances);
  if (basis === null) return day;

  const { points, kmPerHour } = day.travel;
  const size = points.length;
  const byRoad = await distances.roads?.table(points);
  const metres = byRoad?.metres ?? new Int32Array(size * size);
  const minutes =
    byRoad?.seconds.map((seconds) => slowedMinutes(seconds, setup.travel.slowerPercent)) ??
    new Int32Array(size * size);
  const sources = new Uint8Array(size * size).fill(LEG_SOURCES.indexOf('road'));
  for (let at = 0; at < size * size; at++) {
    if (byRoad?.isRouted[at]) continue;
    metres[at] = metresBetween(day.travel, Math.floor(at / size), at % size);
    minutes[at] = drivingMinutes(metres[at], kmPerHour);
    sources[at] = LEG_SOURCES.indexOf('estimate');
  }

  if (agreed) {
    const names = [...setup.sites, ...setup.bases].map((place) => agreed.namesOfPlace(place));
    const byRequisition = new Map(prescriptions.map((each) => [each.requisition, each]));
    for (const { home, requisition } of day.requests) {
      const prescription = byRequisition.get(requisition);
      if (prescription) names[home] = agreed.namesOfHome(prescription);
    }
    agreed.eachLeg(names, (at, leg) => {
      metres[at] = leg.metres;
      minutes[at] =
        leg.minutes ?? (byRoad?.isRouted[at] ? minutes[at] : drivingMinutes(leg.metres, kmPerHour));
      sources[at] = LEG_SOURCES.indexOf('agreed');
    });
  }
  const offRoad = byRoad ? [...points.keys()].filter((place) => !byRoad.isOnRoad[place]) : null;
  return { ...day, travel: { kind: 'table', points, metres, minutes, sources, basis, offRoad } };
}
