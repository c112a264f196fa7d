import { beforeAll, expect, test } from 'vitest';
import { findOpportunities } from '../../../src/main/planning/advice/opportunities';
import { whyAlone } from '../../../src/main/planning/advice/why-alone';
import { whyUncovered } from '../../../src/main/planning/advice/why-uncovered';
import { tryEdit } from '../../../src/main/planning/editing/apply-edit';
import { targetsFor } from '../../../src/main/planning/editing/targets';
import { placeAll, repairPlan } from '../../../src/main/planning/repair/repair-plan';
import { GroupScheduler } from '../../../src/main/planning/scheduling/group-scheduler';
import { placementsOnAny } from '../../../src/main/planning/scheduling/placements';
import { WorkingPlan } from '../../../src/main/planning/scheduling/working-plan';
import { vehicleOf } from '../../../src/shared/model/plan';
import { judgePlan } from '../../../src/shared/rules/judge-plan';
import { solvedPlan } from '../../support/office';
import { randomCarrierDay } from '../../support/random-day';

/** The best plans of seeded days, by seed. */
const plans = [];
beforeAll(async () => {
  for (let seed = 0; seed < 60; seed++) plans.push(await solvedPlan(randomCarrierDay(seed, 9, false)));
});

test('what lights up is legal at the cost shown, and the best plan has no place for whoever is uncovered', () => {
  let toOtherCarriers = 0;
  for (const [seed, working] of plans.entries()) {
    const subjects = [
      ...working.day.requests.map(({ id }) => ({ request: id })),
      ...working.all.map(({ number }) => ({ service: number })),
    ];
    for (const subject of subjects) {
      const targets = targetsFor(working, subject);
      if (working.uncovered.includes(subject.request)) expect(targets, `seed ${seed}`).toEqual([]);
      for (const { edit, costChange } of targets) {
        const { working: after, verdict } = tryEdit(working, edit);
        const { violations, uncovered } = judgePlan(after.day, after.plan);
        expect([verdict.answer, verdict.costChange, violations], `seed ${seed}`).toEqual([
          'fine',
          costChange,
          [],
        ]);
        expect(uncovered, `seed ${seed}`).toEqual(working.uncovered);
        expect(costChange, `seed ${seed}`).toBeGreaterThanOrEqual(0);
        toOtherCarriers += Number(edit.kind === 'reassign');
      }
    }
  }
  expect(toOtherCarriers).toBeGreaterThan(50);
});

const changed = (day, vehicleChanges, providerChanges = () => ({})) => ({
  ...day,
  vehicles: day.vehicles.map((each) => ({ ...each, ...vehicleChanges(each) })),
  providers: day.providers.map((each) => ({ ...each, ...providerChanges(each) })),
});
const hasPlace = (working, day, request) =>
  placementsOnAny(WorkingPlan.of(new GroupScheduler(day), working.plan), [request]).length > 0;

test('the cause of being uncovered is true: lifting it and those after it gives a place, and less does not', () => {
  const ALL_DAY = [[0, 2000]];
  const lifts = [
    ['busy', (day) => changed(day, () => ({ atOnce: 99 }))],
    ['noShift', (day) => changed(day, ({ shifts }) => ({ shifts: shifts.length > 0 ? ALL_DAY : [] }))],
    ['dayOff', (day) => changed(day, () => ({ shifts: ALL_DAY }))],
    ['refused', (day) => ({ ...day, requests: day.requests.map((each) => ({ ...each, refusedBy: [] })) })],
    ['noRoom', (day) => changed(day, () => ({ layouts: [{ seats: 4, wheelchairs: 4, stretchers: 4 }] }))],
    ['noAmbulance', (day) => changed(day, () => ({ class: 'ambulance' }))],
    [
      'noArea',
      (day) =>
        changed(
          day,
          () => ({}),
          () => ({ area: undefined }),
        ),
    ],
  ];
  const seen = new Set();
  for (const [seed, working] of plans.entries())
    for (const request of working.uncovered) {
      const { cause } = whyUncovered(working, request);
      seen.add(cause);
      let { day } = working;
      const [needed] = lifts.find(([, lift]) => hasPlace(working, (day = lift(day)), request));
      expect(cause.replace('noMunicipality', 'noArea'), `seed ${seed}`).toBe(needed);
    }
  expect([...seen].sort()).toEqual([...lifts.map(([cause]) => cause), 'noMunicipality'].sort());
});

test('a remedy is enough, and each thing that it asks for is needed', () => {
  const seen = new Set();
  for (const [seed, working] of plans.entries())
    for (const request of working.uncovered) {
      const { remedy } = whyUncovered(working, request);
      if (!remedy) continue;
      const { service, span, favours, cost } = remedy;
      const own = vehicleOf(working.day, service);
      const granting = (granted) => {
        const [shift] = own.shifts;
        const longer = shift && [Math.min(shift[0], span[0]), Math.max(shift[1], span[1])];
        const more = shift ? { atOnce: own.atOnce + 1 } : { atOnce: 1, shifts: [span] };
        const day = changed(
          working.day,
          ({ id }) =>
            id === own.id && {
              ...(granted.includes('oneMore') && more),
              ...(granted.includes('shift') && { shifts: [longer] }),
            },
          ({ id }) => id === own.provider && granted.includes('area') && { area: undefined },
        );
        return judgePlan(day, { services: [...working.plan.services, service], lowerBound: null });
      };
      expect(granting(favours), `seed ${seed}`).toMatchObject({ violations: [], cost: working.cost + cost });
      for (const favour of favours) {
        seen.add(favour);
        expect(granting(favours.filter((each) => each !== favour)).violations, `seed ${seed}`).not.toEqual(
          [],
        );
      }
    }
  expect([...seen].sort()).toEqual(['area', 'oneMore', 'shift']);
});

test.each([false, true])(
  'a refused group goes to others, and no other patient moves (regrouping: %s)',
  (regroups) => {
    let placed = 0;
    for (const [seed, before] of plans.entries())
      for (const refused of before.all.filter(({ vehicle }) => vehicle.startsWith('C'))) {
        const { provider } = vehicleOf(before.day, refused);
        const requests = before.day.requests.map((each) =>
          refused.requests.includes(each.id)
            ? { ...each, refusedBy: [...(each.refusedBy ?? []), provider] }
            : each,
        );
        const working = new WorkingPlan(new GroupScheduler({ ...before.day, requests }));
        placeAll(working, repairPlan(working, before.all, { regroups }));
        expect(judgePlan(working.day, working.plan).violations, `seed ${seed}`).toEqual([]);
        for (const other of before.all.filter((each) => each !== refused))
          expect(working.get(other.number).requests, `seed ${seed}`).toEqual(
            expect.arrayContaining(other.requests),
          );
        for (const service of refused.requests.flatMap((id) => working.findCarrying(id) ?? [])) {
          expect(vehicleOf(working.day, service).provider, `seed ${seed}`).not.toBe(provider);
          placed++;
        }
      }
    expect(placed).toBeGreaterThan(50);
  },
);

test('"Why alone?" finds no saving in a best plan, and names areas where they are the cause', () => {
  const causes = plans.flatMap((working) =>
    working.all
      .filter(({ requests }) => requests.length === 1)
      .map(({ requests }) => whyAlone(working, requests[0])),
  );
  expect(causes.map(({ cause }) => cause)).not.toContain('couldShare');
  expect(causes.map(({ cause }) => cause)).toContain('noCarrier');
  expect(causes.filter(({ hiredBecause }) => hiredBecause)).toEqual([]);
});

test('an opportunity saves what it says, and uncovers nobody', async () => {
  let count = 0;
  for (const [seed, working] of plans.entries())
    for (const { day, plan, saving } of (await findOpportunities(working, 60)).found) {
      const expected = { violations: [], cost: working.cost - saving, uncovered: working.uncovered };
      expect(judgePlan(day, plan), `seed ${seed}`).toMatchObject(expected);
      count++;
    }
  expect(count).toBeGreaterThan(10);
});
