import { propose } from '../../src/main/features/live-day/proposals';
import { viewDay } from '../../src/main/features/overview/day-view';
import { publish, saveEdit } from '../../src/main/features/plans/hand-edits';
import { NO_DISTANCES } from '../../src/main/features/plans/measure-day';
import { PlanService } from '../../src/main/features/plans/plan-service';
import { Planner } from '../../src/main/features/plans/planner';
import { saveInvented } from '../../src/main/features/sample/fill-sample';
import { startChildSolver } from '../../src/main/hosts/child-process';
import { tryEdit } from '../../src/main/planning/editing/apply-edit';
import { GroupScheduler } from '../../src/main/planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../src/main/planning/scheduling/working-plan';
import { openStore } from '../../src/main/platform/store/database';
import { saveSetup } from '../../src/main/platform/store/setup';
import { solveDay } from '../../src/main/solver/groups/solve-day';
import { contextOf } from './context';
import { MONDAY } from './invented';

/** The solver in this process, where starting one for each of many searches would be slow. */
export const startInline = (workLimit) => (listener) => ({
  kill: () => undefined,
  send: async ({ day, options }) => {
    await solveDay(day, { ...options, workLimit, timeLimitSeconds: 600 }, (result) =>
      listener.onReport({ type: 'result', result, seconds: 0 }),
    );
    listener.onReport({ type: 'done' });
  },
});

/** A store with one day in it, and what a coordinator does with it. */
export async function plannedOffice(
  { setup, prescriptions },
  { startSolver = startChildSolver, distances = NO_DISTANCES } = {},
) {
  const store = openStore(':memory:');
  saveSetup(store, setup);
  saveInvented(store, prescriptions);
  const planService = new PlanService({ context: contextOf(store), distances });
  const view = () => viewDay(contextOf(store), MONDAY, distances);
  const seen = () => ({ date: MONDAY, revision: view().revision });
  const open = () => planService.open(seen());
  const office = {
    store,
    planService,
    view,
    open,
    async plan() {
      const planner = new Planner(startSolver);
      planner.start(contextOf(store), MONDAY, 100, distances);
      const { outcome } = (await Array.fromAsync(planner.progress())).at(-1);
      if (outcome.ended === 'failed') throw new Error(JSON.stringify(outcome.reason));
    },
    verdict: async (edit) => tryEdit((await open()).working, edit).verdict,
    edit: async (edit, reason = '') => saveEdit(planService, await open(), edit, reason),
    undoOrRedo: (side) => planService.undoOrRedo(seen(), side),
    publish: async () => publish(planService, await open()),
    propose: async () => propose(planService, await open()),
    change: (...changed) => saveInvented(store, changed),
  };
  await office.plan();
  return office;
}

/** A day's best plan, in a working plan. */
export async function solvedPlan(day) {
  return WorkingPlan.of(
    new GroupScheduler(day),
    await solveDay(day, { seed: 1, timeLimitSeconds: 600 }, () => undefined),
  );
}
