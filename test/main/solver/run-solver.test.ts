import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runSolver } from '../../../src/main/solver/process/run-solver';
import { problemFrom } from '../../support/instances';

const problem = problemFrom({
  start: [0, 0],
  hospital: [0, 0],
  patients: [
    [10, 0],
    [30, 0],
  ],
  vehicles: 1,
  capacity: 2,
  maxDetour: 10,
  extraPatientShare: 0.25,
});

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A solver that says only what the test makes it say, as one stuck inside HiGHS would. */
function scripted() {
  const [kill, results] = [vi.fn(), []];
  let listener;
  const start = (given) => ((listener = given), { send: () => undefined, kill });
  const run = runSolver(
    start,
    { problem, options: { timeLimitSeconds: 5 } },
    new AbortController().signal,
    (result) => results.push(result.routes),
  );
  return {
    kill,
    results,
    outcome: run.then(({ outcome }) => outcome),
    report: (routes, lowerBound = null) =>
      listener.onReport({ type: 'result', result: { routes, lowerBound } }),
  };
}

test('a solver that overruns its limit is ended a second later, with its best kept', async () => {
  const { kill, results, outcome, report } = scripted();
  report([[1, 0]]);
  report([]);
  vi.advanceTimersByTime(5999);
  expect(kill).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect([kill.mock.calls.length, await outcome, results]).toEqual([1, { ended: 'overdue' }, [[[1, 0]]]]);
});

test('the first result is waited for past the limit', async () => {
  const { results, outcome, report } = scripted();
  vi.advanceTimersByTime(60_000);
  report([]);
  expect([await outcome, results]).toEqual([{ ended: 'overdue' }, [[]]]);
});

test.each([
  [[[0, 1]], null, 'maxDetour'],
  [[[1, 0]], 76, 'lowerBound'],
])('routes %j with bound %s are refused for %s', async (routes, bound, rule) => {
  const { results, outcome, report } = scripted();
  report(routes, bound);
  expect([(await outcome).reason.values.rule, results]).toEqual([rule, []]);
});
