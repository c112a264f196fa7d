import { isDeepStrictEqual } from 'node:util';
import { minutesInto } from '../../../shared/basics/calendar';
import { type IsoDate, type Minutes, MINUTES_PER_DAY } from '../../../shared/basics/units';
import { isOff } from '../../../shared/model/day';
import { type RidingRule, withRidingRules } from '../../../shared/model/riding-rules';
import { planAsOf } from '../../../shared/model/under-way';
import type { Prescription } from '../../../shared/records/prescription';
import type { Setup } from '../../../shared/setup/setup';
import type { Availability } from '../../planning/scheduling/availability';
import type { Gap } from '../../planning/scheduling/group-scheduler';
import { digestOf } from '../../platform/files/digest';
import type { StoreContext } from '../../platform/store/context';
import { readPlan, type StoredPlan } from '../../platform/store/plans';
import { prescriptionOf, type PrescriptionRecord, readRecordsOn } from '../../platform/store/prescriptions';
import { readRidingRules } from '../../platform/store/riding-rules';
import { requireSetup } from '../../platform/store/setup';
import { freeBetweenDays } from './neighbouring-days';

/** All that is stored about a date, as it stands at this minute. */
export interface DayState {
  date: IsoDate;
  /** Today's, where the plan has its own. */
  setup: Setup;
  /** Cancelled ones too. */
  records: PrescriptionRecord[];
  ridingRules: RidingRule[];
  /** Under today's riding rules, and with the services that are under way marked so. */
  stored: StoredPlan | null;
  /** From the midnight that starts the date. A draft of a day that is over is planned as if there were still time. */
  now: Minutes;
  isOver: boolean;
  /** By vehicle id: when its services of the days before and after leave it free. */
  free: Map<string, Gap>;
  /** Changes with the plan, and with anything that the plan is made from. */
  revision: string;
}

/** This long after its planned end, a ride is taken to be over, whether or not it was marked. */
export const GRACE: Minutes = 120;

export function readDayState({ store, now }: StoreContext, date: IsoDate): DayState {
  const [setup, records, ridingRules] = [
    requireSetup(store),
    readRecordsOn(store, date),
    readRidingRules(store),
  ];
  const saved = readPlan(store, date);
  const clock = minutesInto(date, now);
  const isOver = clock > lastMinuteOf(records, saved) + GRACE;
  const free = isOver ? new Map<string, Gap>() : freeBetweenDays(store, date, setup);
  const inputs = digestOf([setup, records.map(prescriptionOf), ridingRules]);
  const stored = saved && underRidingRules(saved, records, ridingRules);
  return {
    ...{ date, setup, records, ridingRules, isOver, free },
    stored: stored?.publishedAt
      ? { ...stored, plan: planAsOf(stored.setup, stored.day, stored.plan, stored.log, clock) }
      : stored,
    now: isOver && !saved?.publishedAt ? -Infinity : clock,
    revision: `${saved?.revision ?? ''} ${inputs}`,
  };
}

/** Whether two revisions are of the same plan, so that its requests and services go by the same numbers. */
export function isSamePlan(revision: string, other: string): boolean {
  return revision.split(' ')[0] === other.split(' ')[0];
}

/** For the vehicles of `planned`, which may be a plan's own setup. */
export function availabilityOf({ date, setup, now, free }: DayState, planned: Setup): Availability {
  const onDuty = new Set(setup.vehicles.flatMap((vehicle) => (isOff(vehicle, date) ? [] : vehicle.id)));
  const isOut = (id: string): boolean => now > -Infinity && !onDuty.has(id);
  return {
    now,
    free: planned.vehicles.map(({ id }) => (isOut(id) ? null : (free.get(id) ?? [-Infinity, Infinity]))),
  };
}

export function liveOf<Item extends Prescription>(records: readonly Item[]): Item[] {
  return records.filter(({ cancelled }) => !cancelled);
}

function lastMinuteOf(records: readonly Prescription[], stored: StoredPlan | null): Minutes {
  const stops = stored?.plan.services.flatMap((service) => [
    ...(service.return?.homes ?? []),
    ...(service.outward?.sites ?? []),
  ]);
  return Math.max(
    MINUTES_PER_DAY,
    ...liveOf(records).map(({ appointment, end }) => end ?? appointment ?? 0),
    ...(stops ?? []).map(({ arrival }) => arrival),
  );
}

/** A plan is judged by today's riding rules. Its bound was proven under those of its own time, and goes if they differ. */
function underRidingRules(
  stored: StoredPlan,
  prescriptions: readonly Prescription[],
  ridingRules: RidingRule[],
): StoredPlan {
  const day = withRidingRules(stored.day, stored.setup, prescriptions, ridingRules);
  return isDeepStrictEqual(day.ridingRules, stored.day.ridingRules)
    ? stored
    : { ...stored, day, plan: { ...stored.plan, lowerBound: null } };
}
