import { type IsoDate, sumOf } from '../../../shared/basics/units';
import { type Day, requestOf } from '../../../shared/model/day';
import type { Plan } from '../../../shared/model/plan';
import { isHired } from '../../../shared/model/provider';
import { withRidingRules } from '../../../shared/model/riding-rules';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { type Scenario, setupUnder, type Trial } from '../../../shared/savings/scenario';
import { placeAll, repairPlan } from '../../planning/repair/repair-plan';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import { readPlan } from '../../platform/store/plans';
import { readPrescriptions } from '../../platform/store/prescriptions';
import { readRidingRules } from '../../platform/store/riding-rules';
import { requireSetup } from '../../platform/store/setup';
import type { StartSolver } from '../../solver/process/protocol';
import { DEFAULT_SEED, finalResult, runSolver } from '../../solver/process/run-solver';
import { measureDay } from '../plans/measure-day';
import type { PlanSource } from '../plans/plan-service';

/** Plans a day's prescriptions under today's settings, changed by a scenario. It stores nothing. */
export class WhatIf {
  private latest = new AbortController();

  constructor(
    private readonly workspace: PlanSource,
    private readonly startSolver: StartSolver,
  ) {}

  /** Null where it was stopped, as it is by the next trial. */
  async try(date: IsoDate, scenario: Scenario, seconds: number): Promise<Trial | null> {
    this.stop();
    const { signal } = (this.latest = new AbortController());
    const { day, start } = await this.prepare(date, scenario);
    const options = { seed: DEFAULT_SEED, timeLimitSeconds: seconds, start };
    const best = finalResult(await runSolver(this.startSolver, { day, options }, signal));
    return best && trialOf(day, best);
  }

  stop(): void {
    this.latest.abort();
  }

  private async prepare(date: IsoDate, scenario: Scenario): Promise<{ day: Day; start?: Plan }> {
    const {
      context: { store },
      distances,
    } = this.workspace;
    const setup = setupUnder(requireSetup(store), date, scenario);
    const live = readPrescriptions(store, date);
    const day = withRidingRules(await measureDay(setup, date, live, distances), live, readRidingRules(store));
    const stored = readPlan(store, date);
    if (stored?.setup.rules.returns !== setup.rules.returns) return { day };

    // Starting from the real plan spends the short search on the difference. Its locks and overrides are left behind.
    const working = new WorkingPlan(new GroupScheduler(day));
    const outlines = judgePlan(stored.day, stored.plan).services.map((outline) => ({
      ...outline,
      isLocked: false,
      override: undefined,
    }));
    placeAll(working, repairPlan(working, outlines));
    return { day, start: working.plan };
  }
}

function trialOf(day: Day, plan: Plan): Trial {
  const { services, uncovered, cost, lowerBound } = judgePlan(day, plan);
  const rides = services.flatMap((service) => service.rides);
  return {
    cost,
    // By requisition, since separate returns make two requests of one round trip.
    uncovered: new Set(uncovered.map((id) => requestOf(day, id).requisition)).size,
    gap: lowerBound === null ? null : cost - lowerBound,
    hired: services.filter(isHired).length,
    metres: sumOf(services, ({ distance }) => distance),
    rides: rides.length,
    minutesAboard: sumOf(rides, (ride) => ride.minutesAboard),
    minutesWaiting: sumOf(rides, (ride) => ride.minutesWaiting),
  };
}
