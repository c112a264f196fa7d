import { expect, test } from 'vitest';
import { whyAlone } from '../../../src/main/planning/advice/why-alone';
import { tryEdit } from '../../../src/main/planning/editing/apply-edit';
import { requestOf, sharedVehicles } from '../../../src/shared/model/day';
import { HIRED } from '../../../src/shared/model/provider';
import { solvedPlan } from '../../support/office';
import { randomDay } from '../../support/random-day';
import { roadDay } from '../../support/road-day';
import { withFleet } from '../../support/small-day';

const shares = async (day, request = 'R1') => (await solvedPlan(day)).carrying(request).requests.length > 1;
const withVehicles = (day, ...indices) =>
  withFleet(
    day,
    indices.map((index) => day.vehicles[index]),
  );
const withRules = (day, ridingRule) => ({ ...day, ridingRules: [ridingRule] });
function withExtraPatientAt(percent, day) {
  day.tariff.extraPatient = [{ percent }];
  return day;
}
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
  ['cheaperAlone', roadDay(...NEAR_AND_FAR), withExtraPatientAt(1, roadDay(...NEAR_AND_FAR))],
  [
    'ridingRule',
    withRules(roadDay({ km: 30 }, { km: 20 }), { kind: 'apart', requests: ['R0', 'R1'] }),
    roadDay({ km: 30 }, { km: 20 }),
  ],
])('the cause is %s, and without it the patient shares', async (cause, day, withoutCause) => {
  expect([await shares(day), whyAlone(await solvedPlan(day), 'R1').cause]).toEqual([false, cause]);
  expect(await shares(withoutCause)).toBe(true);
});

test('a patient set apart by hand could share, unless the service is locked', async () => {
  const { working } = tryEdit(await solvedPlan(roadDay({ km: 30 }, { km: 20 })), {
    kind: 'separate',
    request: 'R1',
    vehicle: HIRED,
  });
  expect(whyAlone(working, 'R1')).toEqual({
    hiredBecause: 'busy',
    cause: 'couldShare',
    partner: 'R0',
    misses: [{ service: 1, costChange: -3720, edit: { kind: 'join', request: 'R1', service: 1 } }],
  });
  expect(whyAlone(tryEdit(working, { kind: 'lock', service: 1, isLocked: true }).working, 'R1').cause).toBe(
    'fixed',
  );
});

test('the nearest miss comes first, with what it breaks', async () => {
  const working = await solvedPlan(
    roadDay({ km: 30 }, { km: -5.7 }, { km: 40, appointment: '14:00', end: '15:00' }),
  );
  const [nearest, next] = whyAlone(working, 'R1').misses;
  expect(nearest).toEqual({
    service: working.carrying('R0').number,
    violations: [{ rule: 'detourDistance', request: 'R0', overBy: 1400 }],
  });
  expect(next.service).toBe(working.carrying('R2').number);
});

test('on random days, each stated cause is the true one', async () => {
  const seen = new Set();
  for (let seed = 0; seed < 60; seed++) {
    const day = randomDay(seed, 7, false);
    const working = await solvedPlan(day);
    const fleet = sharedVehicles(day);
    const roomy = {
      class: 'ambulance',
      base: day.bases[0],
      shifts: [[0, 2000]],
      layouts: [{ seats: 4, wheelchairs: 2, stretchers: 2 }],
    };
    const pairOn = (vehicles, ...pair) =>
      solvedPlan({
        ...withFleet(day, vehicles),
        requests: pair.map((id) => requestOf(day, id)),
        ridingRules: [{ kind: 'together', requests: pair }],
      });
    for (const {
      requests: [request],
    } of working.all.filter(({ requests }) => requests.length === 1)) {
      const { cause, partner } = whyAlone(working, request);
      seen.add(cause);
      const canShare = async (vehicles, other) => (await pairOn(vehicles, request, other)).all.length === 1;
      const others = day.requests.map(({ id }) => id).filter((other) => other !== request);
      expect(cause, `seed ${seed}`).not.toBe('couldShare');
      if (cause === 'nobodyNear')
        for (const other of others) expect(await canShare([roomy], other), `seed ${seed}`).toBe(false);
      if (cause === 'noVehicle')
        expect([await canShare(fleet, partner), await canShare([roomy], partner)], `seed ${seed}`).toEqual([
          false,
          true,
        ]);
      if (cause === 'cheaperAlone') expect(await canShare(fleet, partner), `seed ${seed}`).toBe(true);
      if (cause === 'fleetBusy')
        expect((await solvedPlan(withFleet(day, [...fleet, ...fleet]))).cost, `seed ${seed}`).toBeLessThan(
          working.cost,
        );
    }
  }
  expect([...seen].sort()).toEqual(['cheaperAlone', 'fleetBusy', 'noVehicle', 'nobodyNear', 'prescribed']);
});
