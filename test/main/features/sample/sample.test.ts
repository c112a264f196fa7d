import { expect, test } from 'vitest';
import { fillWithSampleWeek } from '../../../../src/main/features/sample/fill-sample';
import { openStore } from '../../../../src/main/platform/store/database';
import { readPrescriptions } from '../../../../src/main/platform/store/prescriptions';
import { readSetup } from '../../../../src/main/platform/store/setup';
import { solveDay } from '../../../../src/main/solver/groups/solve-day';
import { buildDay } from '../../../../src/shared/model/day';
import { judgePlan } from '../../../../src/shared/rules/judge-plan';
import { setupSchema } from '../../../../src/shared/setup/setup';
import { MONDAY } from '../../../support/invented';

// The patients on dialysis alternate by the date, so either group may come first.
test.each([MONDAY, '2031-03-04'])(
  'on %s the sample’s fleet and invented carriers take everyone, at a saving',
  async (date) => {
    const store = openStore(':memory:');
    fillWithSampleWeek(store, date);
    const setup = setupSchema.parse(readSetup(store));
    for (const { name } of setup.carriers) expect(name).toContain('(fictício)');

    const day = buildDay(setup, date, readPrescriptions(store, date));
    const plan = judgePlan(
      day,
      await solveDay(day, { seed: 1, timeLimitSeconds: 600, workLimit: 1 }, () => undefined),
    );
    expect(plan.uncovered).toEqual([]);
    expect(plan.cost).toBeLessThan(plan.individualCost);
    expect(plan.services.some(({ vehicle }) => vehicle.startsWith('fleet'))).toBe(true);
    expect(plan.services.some(({ vehicle }) => vehicle.startsWith('carrier'))).toBe(true);
  },
);
