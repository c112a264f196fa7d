// When a stored plan's proof still holds.
import { isDeepStrictEqual } from 'node:util';
import type { Day } from '../../../shared/model/day';
import type { Plan } from '../../../shared/model/plan';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { newlyUnmet } from '../../planning/editing/apply-edit';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import type { StoredPlan } from '../../platform/store/plans';

type DayPlan = Pick<StoredPlan, 'day' | 'plan'>;

/** The plan on a day that may since have other riding rules, vehicles or areas. Its bound was proven only for its own. */
export function withBoundFor(
  { day, plan }: DayPlan,
  now: Partial<Pick<Day, 'ridingRules' | 'vehicles' | 'providers'>>,
): Plan {
  const termsOf = ({ ridingRules, vehicles, providers }: Day): unknown => [
    ridingRules,
    providers.map(({ area }) => area),
    vehicles.map((vehicle) => ({ ...vehicle, plate: null })),
  ];
  return isDeepStrictEqual(termsOf({ ...day, ...now }), termsOf(day)) ? plan : { ...plan, lowerBound: null };
}

/**
 * A working plan for the same day as a stored one, with that one's bound. The bound goes if a riding rule is given up. One that
 * was proven around fixed services also goes if a lock is lifted or a limit is overruled.
 */
export function withBound(
  { stored, working: before }: { stored: DayPlan; working: WorkingPlan },
  after = before,
): DayPlan {
  const { lowerBound, boundAssumesFixed } = stored.plan;
  const isLoosened = ({ number, isLocked, override }: NumberedService): boolean => {
    const earlier = before.find(number);
    return (!!earlier?.isLocked && !isLocked) || (!!override && override !== earlier?.override);
  };
  const holds = newlyUnmet(before, after).length === 0 && !(boundAssumesFixed && after.all.some(isLoosened));
  return { day: after.day, plan: holds ? { ...after.plan, lowerBound, boundAssumesFixed } : after.plan };
}
