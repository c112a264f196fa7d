import { fork } from 'node:child_process';
import { beforeEach, expect, test, vi } from 'vitest';
import { viewDay } from '../../../../src/main/features/overview/day-view';
import { Planner } from '../../../../src/main/features/plans/planner';
import { saveInvented } from '../../../../src/main/features/sample/fill-sample';
import { startChildSolver } from '../../../../src/main/hosts/child-process';
import { openStore } from '../../../../src/main/platform/store/database';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { StandbySolver } from '../../../../src/main/solver/process/standby-solver';
import { contextOf } from '../../../support/context';
import { inventedDay, MONDAY } from '../../../support/invented';

// The real fork, watched so that a test can reach the solver's process.
vi.mock('node:child_process', { spy: true });
const solverProcess = () => vi.mocked(fork).mock.results.at(-1).value;

const { setup, prescriptions } = inventedDay(400, 40);
let store;

beforeEach(() => {
  store = openStore(':memory:');
  saveSetup(store, setup);
  saveInvented(store, prescriptions);
});

/** Plans the day, calling `interrupt` once so many plans have been saved. Gives the costs seen, and the outcome. */
async function planning(
  plansWanted = 1,
  interrupt = (planner) => planner.stop(),
  startSolver = startChildSolver,
) {
  const planner = new Planner(startSolver);
  const costs = [];
  planner.start(contextOf(store), MONDAY, 100);
  for await (const { plansSaved, outcome } of planner.progress()) {
    if (outcome) return { costs, outcome };
    if (plansSaved > 0) costs.push(viewDay(contextOf(store), MONDAY).plan.cost);
    if (plansSaved >= plansWanted) interrupt(planner);
  }
}

test('better plans are saved as they come, and stopping keeps the best and ends the process', async () => {
  const { costs, outcome } = await planning(3);
  const { plan, outdatedBy } = viewDay(contextOf(store), MONDAY);
  expect(outcome).toEqual({ ended: 'stopped' });
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(costs.at(-1)).toBeLessThan(costs[0]);
  expect([plan.cost, plan.violations, outdatedBy]).toEqual([costs.at(-1), [], null]);
  await expect.poll(() => solverProcess().signalCode).toBe('SIGKILL');
});

test('a solver that dies is reported, and its plan is kept', async () => {
  const { outcome } = await planning(1, () => solverProcess().kill('SIGKILL'));
  expect(outcome).toEqual({ ended: 'failed', reason: { key: 'solver.died' } });
  expect(viewDay(contextOf(store), MONDAY).plan.violations).toEqual([]);
});

test('a plan that breaks a rule is never stored', async () => {
  const forgetful = (listener) =>
    startChildSolver({
      ...listener,
      onReport: (report) =>
        listener.onReport({
          ...report,
          result: { ...report.result, services: report.result.services.slice(1) },
        }),
    });
  const { outcome } = await planning(1, undefined, forgetful);
  expect(outcome.reason).toEqual({ key: 'solver.illegal', values: { rule: 'notCarried' } });
  expect(viewDay(contextOf(store), MONDAY).plan).toBeNull();
});

test('planning the same day again never costs more', async () => {
  const first = await planning(3);
  const again = await planning(1);
  expect(again.costs[0]).toBeLessThanOrEqual(first.costs.at(-1));
});

test('one search runs at a time', async () => {
  const { outcome } = await planning(1, (planner) => {
    expect(() => planner.start(contextOf(store), MONDAY, 1)).toThrow('solver.busy');
    planner.stop();
  });
  expect(outcome.ended).toBe('stopped');
});

test('a plan is outdated by what affects it, and keeps its own prices', async () => {
  const { costs } = await planning();
  saveInvented(store, [{ ...prescriptions[0], phone: '200 999 999' }]);
  expect(viewDay(contextOf(store), MONDAY).outdatedBy).toBeNull();
  expect(
    Object.values(viewDay(contextOf(store), MONDAY).plan.patients).map((patient) => patient.phone),
  ).toContain('200 999 999');

  saveSetup(store, { ...setup, tariff: { ...setup.tariff, companionPercent: 50 } });
  expect(viewDay(contextOf(store), MONDAY)).toMatchObject({
    outdatedBy: 'setup',
    plan: { cost: costs.at(-1) },
  });

  saveInvented(store, [{ ...prescriptions[0], appointment: prescriptions[0].appointment + 5 }]);
  expect(viewDay(contextOf(store), MONDAY).outdatedBy).toBe('prescriptions');
});

test('a process that dies while on standby is replaced', async () => {
  const standby = new StandbySolver(startChildSolver);
  standby.prepare();
  solverProcess().kill('SIGKILL');
  await new Promise((resolve) => solverProcess().once('close', resolve));
  const outcomes = [await planning(1, undefined, standby.take), await planning(1, undefined, standby.take)];
  standby.close();
  expect(outcomes.map(({ outcome }) => outcome.ended)).toEqual(['stopped', 'stopped']);
});
