import { ALWAYS, type Cents, type Minutes, type Span, sumOf } from '../../../shared/basics/units';
import { providerOf, requestOf } from '../../../shared/model/day';
import { isClassEnough, isInArea } from '../../../shared/model/limits';
import { type Service, vehicleOf } from '../../../shared/model/plan';
import type { VehicleSupply } from '../../../shared/model/provider';
import type { Request, RequestId } from '../../../shared/model/request';
import { judgeService } from '../../../shared/rules/judge';
import { loadViolations, shiftViolations } from '../../../shared/rules/physical-rules';
import { NOTICE_MINUTES } from '../scheduling/availability';
import { placementsOf } from '../scheduling/placements';
import type { WorkingPlan } from '../scheduling/working-plan';
import { lastObstacle, type VehicleTest } from './last-obstacle';

/** In the order in which a vehicle is ruled out. With `free`, nothing stands in the way any more. */
export type UncoveredCause =
  | 'noMunicipality'
  | 'noArea'
  | 'noAmbulance'
  | 'noRoom'
  | 'refused'
  | 'dayOff'
  | 'noShift'
  | 'tooLate'
  | 'busy'
  | 'free';

/** What a provider would have to agree to: a vehicle more than it has that day, other hours, or a patient from elsewhere. */
export type Favour = 'oneMore' | 'shift' | 'area';

/** A service for the patient alone and on time, and what it takes. */
export interface Remedy {
  service: Service;
  span: Span;
  cost: Cents;
  favours: Favour[];
}

export interface WhyUncovered {
  request: RequestId;
  cause: UncoveredCause;
  /** The smallest, if there is any. */
  remedy: Remedy | null;
}

/** How much longer a shift is tried, the least first. */
const EXTRA_MINUTES: Minutes[] = [0, 15, 30, 60, 120, 240, Infinity];
/** As much to ask as one more vehicle. */
const EQUAL_OVERTIME: Minutes = 30;

export function whyUncovered(working: WorkingPlan, request: RequestId): WhyUncovered {
  if (placementsOf(working, request).length > 0) return { request, cause: 'free', remedy: null };
  return { request, cause: causeOf(working, request), remedy: remediesFor(working, request).at(0) ?? null };
}

function causeOf(working: WorkingPlan, id: RequestId): UncoveredCause {
  const { day, scheduler } = working;
  const request = requestOf(day, id);
  const shapes = scheduler.shapes([id]);
  const tests: VehicleTest<UncoveredCause>[] = [
    [
      request.municipality ? 'noArea' : 'noMunicipality',
      (vehicle) => isInArea(providerOf(day, vehicle), request, 'first'),
    ],
    ['noAmbulance', (vehicle) => isClassEnough(vehicle, request.needs)],
    ['noRoom', (vehicle) => loadViolations(vehicle, [request]).length === 0],
    ['refused', (vehicle) => !hasRefused(vehicle, request)],
    ['dayOff', (vehicle) => working.isWorking(vehicle)],
    ['noShift', (vehicle) => scheduler.couldTake(vehicle, [id], shapes)],
    [
      'tooLate',
      (vehicle) => scheduler.fit(shapes, vehicle, working.gaps({ ...vehicle, atOnce: undefined })) !== null,
    ],
  ];
  // One that has gone, and stays only for a service under way, has no layouts.
  const present = day.vehicles.filter(({ layouts }) => layouts?.length !== 0);
  return lastObstacle(present, tests) ?? 'busy';
}

/** One for each vehicle that has any, the smallest first, and then the cheapest. */
export function remediesFor(working: WorkingPlan, id: RequestId): Remedy[] {
  const { day, scheduler } = working;
  const request = requestOf(day, id);
  const [shapes, arrival] = [scheduler.shapes([id]), working.lastArrivalOf([id])];
  return day.vehicles
    .filter((vehicle) => loadViolations(vehicle, [request]).length === 0 && !hasRefused(vehicle, request))
    .flatMap((vehicle) => {
      const found = triesOn(working, vehicle).flatMap(({ isOneMore, gaps }) => {
        const service = scheduler.fit(shapes, vehicle, gaps, undefined, arrival);
        return service ? measured(working, service, isOneMore) : [];
      });
      return found.sort(bySize).slice(0, 1);
    })
    .sort(bySize)
    .map(({ remedy }) => remedy);
}

interface Measured {
  remedy: Remedy;
  size: number;
}

function bySize(a: Measured, b: Measured): number {
  return a.size - b.size || a.remedy.cost - b.remedy.cost;
}

/** When the vehicle would be free, with and without one more of its kind, in ever longer shifts. */
function triesOn(working: WorkingPlan, vehicle: VehicleSupply): { isOneMore: boolean; gaps: Span[] }[] {
  const isCarriers = !!providerOf(working.day, vehicle).carrier;
  if (!working.isWorking(vehicle)) {
    const [from, until] = vehicle.usualShift ?? ALWAYS;
    return (isCarriers ? EXTRA_MINUTES : []).map((extra) => ({
      isOneMore: true,
      gaps: [[Math.max(from - extra, working.now + NOTICE_MINUTES), until + extra]],
    }));
  }
  const { atOnce, shifts = [ALWAYS] } = vehicle;
  return (isCarriers && atOnce ? [false, true] : [false]).flatMap((isOneMore) =>
    EXTRA_MINUTES.map((extra) => ({
      isOneMore,
      gaps: working.gaps({
        ...vehicle,
        atOnce: atOnce && atOnce + Number(isOneMore),
        shifts: shifts.map(([from, until]) => [from - extra, until + extra]),
      }),
    })),
  );
}

function measured({ day }: WorkingPlan, service: Service, isOneMore: boolean): Measured {
  const { start, end, cost, violations: judged } = judgeService(day, service);
  const vehicle = vehicleOf(day, service);
  const onDayOff =
    vehicle.usualShift && shiftViolations({ ...vehicle, shifts: [vehicle.usualShift] }, { start, end });
  const violations = [...judged, ...(onDayOff ?? [])];
  const breaks = (wanted: string): boolean => violations.some(({ rule }) => rule === wanted);
  const overtime = sumOf(violations, ({ rule, overBy = 0 }) => (rule === 'shift' ? overBy : 0));
  const favours = (['oneMore', 'shift', 'area'] as const).filter((favour) =>
    favour === 'oneMore' ? isOneMore : breaks(favour),
  );
  // A carrier's own patients on a working day are the least to ask of it.
  const size =
    Number(isOneMore) + overtime / EQUAL_OVERTIME + 1.25 * Number(breaks('area')) + Number(breaks('dayOff'));
  return { remedy: { service, span: [start, end], cost, favours }, size };
}

function hasRefused({ provider }: VehicleSupply, { refusedBy = [] }: Request): boolean {
  return refusedBy.includes(provider);
}
