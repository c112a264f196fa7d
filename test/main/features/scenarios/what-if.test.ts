import { expect, test, vi } from 'vitest';
import { NO_DISTANCES } from '../../../../src/main/features/plans/measure-day';
import { WhatIf } from '../../../../src/main/features/scenarios/what-if';
import { changeCount } from '../../../../src/main/platform/store/database';
import { certaintyOf, setupUnder, verdictOn } from '../../../../src/shared/savings/scenario';
import { USUAL_LAYOUTS } from '../../../../src/shared/setup/setup-defaults';
import { ambulances, carrierIn, setupWith, vans } from '../../../support/carriers';
import { contextOf } from '../../../support/context';
import { inventedDay, MONDAY } from '../../../support/invented';
import { plannedOffice, startInline } from '../../../support/office';

test('scenarios move the cost the way that they should, and store nothing', async () => {
  const startSolver = startInline(2000);
  const { store, view } = await plannedOffice(inventedDay(20, 2, 4), { startSolver });
  const changes = changeCount(store);
  const whatIf = new WhatIf({ context: contextOf(store), distances: NO_DISTANCES }, startSolver);
  const run = (scenario) => whatIf.try(MONDAY, scenario, 100);

  const now = await run({});
  expect(now).toMatchObject({ cost: view().plan.cost, gap: 0 });
  expect(await run({ vdtd: -9, ambulance: -9 })).toMatchObject({
    cost: view().plan.individualCost,
    hired: 20,
  });
  expect((await run({ vdtd: 3 })).cost).toBeLessThan(now.cost);
  expect((await run({ maxDetourKm: 0 })).cost).toBeGreaterThan(now.cost);
  expect((await run({ maxEarlyMinutes: 15, maxReturnWaitMinutes: 15 })).minutesWaiting).toBeLessThan(
    now.minutesWaiting,
  );

  await expect(run({ maxEarlyMinutes: 1 })).rejects.toThrow('fault.field');
  expect(changeCount(store)).toBe(changes);
});

test('a trial that is stopped, or overtaken, while its day is being measured starts no search', async () => {
  const { store } = await plannedOffice(inventedDay(4, 1), { startSolver: startInline(1) });
  const startSolver = vi.fn(startInline(1));
  const whatIf = new WhatIf({ context: contextOf(store), distances: NO_DISTANCES }, startSolver);
  const stopped = whatIf.try(MONDAY, {}, 100);
  whatIf.stop();
  expect([await stopped, startSolver.mock.calls.length]).toEqual([null, 0]);

  const trials = await Promise.all([
    whatIf.try(MONDAY, {}, 100),
    whatIf.try(MONDAY, { vdtd: -9, ambulance: -9 }, 100),
  ]);
  expect([trials, startSolver.mock.calls.length]).toMatchObject([[null, { hired: 4 }], 1]);
});

test('a vehicle added of a class that the fleet lacks has the layouts that a new one has in the settings', () => {
  const { setup } = inventedDay(1, 2);
  expect(setupUnder({ ...setup, vehicles: [] }, MONDAY, { vdtd: 1, ambulance: 2 }).vehicles).toMatchObject(
    ['vdtd', 'ambulance', 'ambulance'].map((each) => ({ class: each, layouts: USUAL_LAYOUTS[each] })),
  );
});

test.each([
  [900, 500, 99, 'sure'],
  [900, 0, 100, 'withinGap'],
  [1100, 100, 0, 'withinGap'],
  [1100, 99, null, 'sure'],
  [900, 0, null, 'unproven'],
  [1000, 0, 0, 'sure'],
  [1000, 5, 0, 'withinGap'],
])(
  'a cost of %i with a gap of %s, against 1000 with a gap of %s, is %s',
  (cost, gap, baselineGap, certainty) => {
    expect(certaintyOf({ cost, gap }, { cost: 1000, gap: baselineGap })).toBe(certainty);
  },
);

test('with no fleet, a carrier can have more vehicles, fewer, or none, and the uncovered are counted', async () => {
  const startSolver = startInline(2000);
  const carrier = carrierIn('Braga', {
    areas: undefined,
    vehicles: [vans({ atOnce: 1 }), ambulances({ atOnce: 0 })],
  });
  const { prescriptions } = inventedDay(10, 0, 4);
  const { store } = await plannedOffice({ setup: setupWith(carrier), prescriptions }, { startSolver });
  const whatIf = new WhatIf({ context: contextOf(store), distances: NO_DISTANCES }, startSolver);
  const run = (scenario) => whatIf.try(MONDAY, scenario, 100);
  const changed = (change) => ({ carrier: { id: 'braga', isLeftOut: false, kinds: [], ...change } });

  const now = await run({});
  expect(now.uncovered).toBeGreaterThan(0);
  const plenty = await run(changed({ kinds: ['vdtd', 'ambulance'].map((id) => ({ id, atOnce: null })) }));
  expect(plenty.uncovered).toBe(0);
  expect(verdictOn(plenty, now)).toBe('fewerUncovered');
  const without = await run(changed({ isLeftOut: true }));
  expect(without).toMatchObject({ uncovered: 10, hired: 0, cost: 0 });
  expect(verdictOn(without, now)).toBe('moreUncovered');
  expect(await run({ ...changed({ isLeftOut: true }), returns: 'separate' })).toMatchObject({
    uncovered: 10,
  });
  expect((await run({ vdtd: 2 })).uncovered).toBeLessThan(now.uncovered);
  await expect(run(changed({ id: 'gone' }))).rejects.toThrow('record.gone');
});

test('a cheaper trial is a saving only if it leaves nobody uncovered', () => {
  const verdict = (uncovered) =>
    verdictOn({ cost: 900, gap: 0, uncovered }, { cost: 1000, gap: 0, uncovered });
  expect([verdict(0), verdict(1)]).toEqual(['saves', 'stillUncovered']);
});
