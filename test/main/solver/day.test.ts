import { expect, test } from 'vitest';
import { solveDay } from '../../../src/main/solver/groups/solve-day';
import { minutesFromClock as at } from '../../../src/shared/basics/clock';
import { HIRED } from '../../../src/shared/model/provider';
import { judgePlan } from '../../../src/shared/rules/judge-plan';
import { ridesOf } from '../../../src/shared/rules/rides';
import { inventedDay } from '../../support/invented';
import { randomDay } from '../../support/random-day';
import { AMBULANCE, CLINIC, roadDay, VAN } from '../../support/road-day';
import { withFleet } from '../../support/small-day';

async function solve(day, timeLimitSeconds = 60) {
  const plans = [];
  await solveDay(day, { seed: 1, timeLimitSeconds }, (plan) => plans.push(judgePlan(day, plan)));
  for (const plan of plans) expect(plan.violations).toEqual([]);
  return plans.at(-1);
}
const groupsOf = (plan) => plan.services.map(({ vehicle, requests }) => [vehicle, requests]);

test('patients along one road share a vehicle, farthest first', async () => {
  const plan = await solve(roadDay({ km: 10 }, { km: 25 }, { km: 20 }));
  expect([groupsOf(plan), plan.cost]).toEqual([[[VAN, ['R1', 'R2', 'R0']]], 8400]);
});

test('a stretcher takes the ambulance, and a patient in isolation shares with nobody', async () => {
  const ambulance = { classNeeded: 'ambulance' };
  const day = roadDay(
    { km: 25, mobility: 'stretcher', ...ambulance },
    { km: 24 },
    { km: 23, ridesAlone: true, ...ambulance },
  );
  expect(groupsOf(await solve(day))).toEqual([
    [AMBULANCE, ['R0', 'R1']],
    [HIRED, ['R2']],
  ]);
});

test('one vehicle makes several services in a day', async () => {
  const later = { appointment: '15:00', end: '16:00' };
  const plan = await solve(roadDay({ km: 25 }, { km: 20 }, { km: 25, ...later }, { km: 20, ...later }));
  expect(groupsOf(plan)).toEqual([
    [VAN, ['R0', 'R1']],
    [VAN, ['R2', 'R3']],
  ]);
});

test('a group may go to two sites, in the order that their appointments need', async () => {
  const plan = await solve(roadDay({ km: 25, appointment: '11:25', end: '12:00' }, { km: 20, site: CLINIC }));
  expect(ridesOf(plan.services[0], 'outward').map((ride) => ride.dropoff)).toEqual([
    at('09:57'),
    at('09:50'),
  ]);
});

test('at equal cost the fleet is preferred, and patients wait as little as the rules allow', async () => {
  const [service] = (await solve(roadDay({ km: 25 }))).services;
  expect(service.vehicle).toBe(VAN);
  expect([service.rides[0].dropoff, service.rides[1].pickup]).toEqual([at('09:50'), at('11:00')]);
});

test('nobody shares a ride that saves nothing while a vehicle stands idle', async () => {
  const day = roadDay({ km: 3 }, { km: -2 });
  const [van] = day.vehicles;
  expect(
    (await solve(withFleet(day, [van, van]))).services.map(({ vehicle, requests }) => [
      vehicle !== HIRED,
      requests.length,
    ]),
  ).toEqual([
    [true, 1],
    [true, 1],
  ]);
});

test('with no fleet everyone is hired', async () => {
  const plan = await solve(withFleet(roadDay({ km: 25 }, { km: 20 }), []));
  expect([plan.services.map((service) => service.vehicle), plan.cost]).toEqual([
    [HIRED, HIRED],
    plan.individualCost,
  ]);
});

test.each([false, true])(
  'on random days every plan is legal and costs nobody more than alone (crooked: %s)',
  async (crooked) => {
    for (let seed = 0; seed < 40; seed++) {
      const plan = await solve(randomDay(seed, 3 + (seed % 12), crooked), 0.2);
      for (const { share, individualCost } of plan.services.flatMap((service) => service.shares)) {
        expect(share, `seed ${seed}`).toBeLessThanOrEqual(individualCost);
      }
    }
  },
);

test.each(['together', 'separate'])(
  'an invented day with returns %s is planned legally, at a saving',
  async (returns) => {
    const plan = await solve(inventedDay(120, 16, 3, returns).day, 1);
    expect(plan.cost).toBeLessThan(0.9 * plan.individualCost);
  },
);
