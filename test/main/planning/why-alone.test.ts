import { expect, test } from 'vitest';
import { whyAlone } from '../../../src/main/planning/advice/why-alone';
import { tryEdit } from '../../../src/main/planning/editing/apply-edit';
import { solvedPlan } from '../../support/office';
import { randomDay } from '../../support/random-day';
import { BASE, roadDay } from '../../support/road-day';

const shares = async (day, request = 1) => (await solvedPlan(day)).carrying(request).requests.length > 1;
const withVehicles = (day, ...indices) => ({ ...day, vehicles: indices.map((index) => day.vehicles[index]) });
const withRules = (day, ridingRule) => ({ ...day, ridingRules: [ridingRule] });
const BUSY = [{ km: -60 }, { km: -55 }];
/** The second is at the flat rate alone, and a fifth of the first one's price is more. */
const NEAR_AND_FAR = [{ km: 60 }, { km: 2 }];

test.each([
  ['prescribed', roadDay({ km: 30 }, { km: 20, ridesAlone: true }), roadDay({ km: 30 }, { km: 20 })],
  ['nobodyNear', roadDay({ km: 30 }, { km: -20 }), roadDay({ km: 30 }, { km: 20 })],
  [
    'nobodyNear',
    roadDay({ km: 30 }, { km: 20, appointment: '15:00', end: '16:00' }),
    roadDay({ km: 30 }, { km: 20 }),
  ],
  [
    'noVehicle',
    withVehicles(roadDay({ km: 30 }, { km: 20, classNeeded: 'ambulance' }), 0),
    roadDay({ km: 30 }, { km: 20, classNeeded: 'ambulance' }),
  ],
  [
    'fleetBusy',
    withVehicles(roadDay({ km: 30 }, { km: 20 }, ...BUSY), 0),
    withVehicles(roadDay({ km: 30 }, { km: 20 }, ...BUSY), 0, 0),
  ],
  [
    'cheaperAlone',
    roadDay(...NEAR_AND_FAR),
    ((day) => ({ ...day, tariff: { ...day.tariff, extraPatient: [{ percent: 1 }] } }))(
      roadDay(...NEAR_AND_FAR),
    ),
  ],
  [
    'ridingRule',
    withRules(roadDay({ km: 30 }, { km: 20 }), { kind: 'apart', requests: [0, 1] }),
    roadDay({ km: 30 }, { km: 20 }),
  ],
])('the cause is %s, and without it the patient shares', async (cause, day, withoutCause) => {
  expect([await shares(day), whyAlone(await solvedPlan(day), 1).cause]).toEqual([false, cause]);
  expect(await shares(withoutCause)).toBe(true);
});

test('a patient set apart by hand could share, unless the service is locked', async () => {
  const { working } = tryEdit(await solvedPlan(roadDay({ km: 30 }, { km: 20 })), {
    kind: 'separate',
    request: 1,
    vehicle: null,
  });
  expect(whyAlone(working, 1)).toEqual({
    hiredBecause: 'busy',
    cause: 'couldShare',
    partner: 0,
    misses: [{ service: 1, costChange: -3720, edit: { kind: 'join', request: 1, service: 1 } }],
  });
  expect(whyAlone(tryEdit(working, { kind: 'lock', service: 1, isLocked: true }).working, 1).cause).toBe(
    'fixed',
  );
});

test('the nearest miss comes first, with what it breaks', async () => {
  const working = await solvedPlan(
    roadDay({ km: 30 }, { km: -5.7 }, { km: 40, appointment: '14:00', end: '15:00' }),
  );
  const [nearest, next] = whyAlone(working, 1).misses;
  expect(nearest).toEqual({
    service: working.carrying(0).number,
    violations: [{ rule: 'detourDistance', request: 0, overBy: 1400 }],
  });
  expect(next.service).toBe(working.carrying(2).number);
});

test('on random days, each stated cause is the true one', async () => {
  const seen = new Set();
  for (let seed = 0; seed < 60; seed++) {
    const day = randomDay(seed, 7, false);
    const working = await solvedPlan(day);
    const roomy = {
      class: 'ambulance',
      base: BASE + 1,
      shift: [0, 2000],
      layouts: [{ seats: 4, wheelchairs: 2, stretchers: 2 }],
    };
    const pairOn = (vehicles, ...pair) =>
      solvedPlan({
        ...day,
        vehicles,
        requests: pair.map((at) => day.requests[at]),
        ridingRules: [{ kind: 'together', requests: [0, 1] }],
      });
    for (const {
      requests: [request],
    } of working.all.filter(({ requests }) => requests.length === 1)) {
      const { cause, partner } = whyAlone(working, request);
      seen.add(cause);
      const canShare = async (vehicles, other) => (await pairOn(vehicles, request, other)).all.length === 1;
      const others = [...day.requests.keys()].filter((other) => other !== request);
      expect(cause, `seed ${seed}`).not.toBe('couldShare');
      if (cause === 'nobodyNear')
        for (const other of others) expect(await canShare([roomy], other), `seed ${seed}`).toBe(false);
      if (cause === 'noVehicle')
        expect(
          [await canShare(day.vehicles, partner), await canShare([roomy], partner)],
          `seed ${seed}`,
        ).toEqual([false, true]);
      if (cause === 'cheaperAlone') expect(await canShare(day.vehicles, partner), `seed ${seed}`).toBe(true);
      if (cause === 'fleetBusy')
        expect(
          (await solvedPlan({ ...day, vehicles: [...day.vehicles, ...day.vehicles] })).cost,
          `seed ${seed}`,
        ).toBeLessThan(working.cost);
    }
  }
  expect([...seen].sort()).toEqual(['cheaperAlone', 'fleetBusy', 'noVehicle', 'nobodyNear', 'prescribed']);
});
