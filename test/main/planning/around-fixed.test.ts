import { expect, test } from 'vitest';
import { AroundFixed } from '../../../src/main/planning/repair/around-fixed';
import { ANY_TIME } from '../../../src/main/planning/scheduling/availability';
import { WorkingPlan } from '../../../src/main/planning/scheduling/working-plan';
import { judgePlan } from '../../../src/shared/rules/judge-plan';
import { solvedPlan } from '../../support/office';
import { roadDay } from '../../support/road-day';
import { withFleet } from '../../support/small-day';

test.each([
  [600, 660],
  // Five minutes' notice, and the base is at the site.
  [700, 705],
])('replanned at %i, a hired patient who may be collected from 660 to 750 is at %i', async (now, pickup) => {
  const { scheduler } = await solvedPlan(withFleet(roadDay({ km: 30, journey: 'return' }), []));
  const rest = new AroundFixed(new WorkingPlan(scheduler, 0, { ...ANY_TIME, now }));
  const { services, violations } = judgePlan(scheduler.day, rest.whole((await solvedPlan(rest.day)).plan));
  expect([services.map(({ start }) => start), violations]).toEqual([[pickup], []]);
});
