import { minutesInto } from '../../../shared/basics/calendar';
import { ALWAYS, type IsoDate, type Minutes, MINUTES_PER_DAY } from '../../../shared/basics/units';
import { HIRED, isOnDuty, providersOn, type VehicleId } from '../../../shared/model/provider';
import { type RidingRule, withRidingRules } from '../../../shared/model/riding-rules';
import { visitsOf } from '../../../shared/model/stops';
import { planAsOf } from '../../../shared/model/under-way';
import type { Prescription } from '../../../shared/records/prescription';
import type { Setup } from '../../../shared/setup/setup';
import type { Availability } from '../../planning/scheduling/availability';
import { digestOf } from '../../platform/files/digest';
import type { StoreContext } from '../../platform/store/context';
import { readPlan, type StoredPlan } from '../../platform/store/plans';
import { prescriptionOf, type PrescriptionRecord, readRecordsOn } from '../../platform/store/prescriptions';
import { readRidingRules } from '../../platform/store/riding-rules';
import { requireSetup } from '../../platform/store/setup';
import { withBoundFor } from './bound';
import { type OtherDays, useOnOtherDays } from './neighbouring-days';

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
  /** What the days before and after do with each vehicle. */
  otherDays: Map<VehicleId, OtherDays>;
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
  const otherDays = isOver ? new Map<VehicleId, OtherDays>() : useOnOtherDays(store, date, setup);
  const inputs = digestOf([setup, records.map(prescriptionOf), ridingRules]);
  const stored = saved && underRidingRules(saved, records, ridingRules);
  return {
    ...{ date, setup, records, ridingRules, isOver, otherDays },
    stored: stored?.publishedAt
      ? { ...stored, plan: planAsOf(stored.day, stored.plan, stored.log, clock) }
      : stored,
    now: isOver && !saved?.publishedAt ? -Infinity : clock,
    revision: `${saved?.revision ?? ''} ${inputs}`,
  };
}

/** Whether two revisions are of the same plan, so that its services go by the same numbers. */
export function isSamePlan(revision: string, other: string): boolean {
  return revision.split(' ')[0] === other.split(' ')[0];
}

export function availabilityOf({ date, setup, now, otherDays }: DayState): Availability {
  // Transport that was hired before there were carriers has not broken down.
  const onDuty = new Set([
    HIRED,
    ...providersOn(setup, date)
      .vehicles.filter(isOnDuty)
      .map(({ id }) => id),
  ]);
  return {
    now,
    freeSpanOf: (id) => (now > -Infinity && !onDuty.has(id) ? null : (otherDays.get(id)?.free ?? ALWAYS)),
    otherDaysOf: (id) => otherDays.get(id)?.busy ?? [],
  };
}

export function liveOf<Item extends Prescription>(records: readonly Item[]): Item[] {
  return records.filter(({ cancelled }) => !cancelled);
}

function lastMinuteOf(records: readonly Prescription[], stored: StoredPlan | null): Minutes {
  const visits = stored?.plan.services.flatMap((service) => visitsOf(service)) ?? [];
  return Math.max(
    MINUTES_PER_DAY,
    ...liveOf(records).map(({ appointment, end }) => end ?? appointment ?? 0),
    ...visits.map(({ arrival }) => arrival),
  );
}

/** A plan is judged by today's riding rules.  */
function underRidingRules(
  stored: StoredPlan,
  prescriptions: readonly Prescription[],
  ridingRules: RidingRule[],
): StoredPlan {
  const day = withRidingRules(stored.day, prescriptions, ridingRules);
  return { ...stored, day, plan: withBoundFor(stored, day) };
}
