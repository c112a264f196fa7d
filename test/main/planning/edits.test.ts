import { describe, expect, test } from 'vitest';
import { overrule, tryEdit } from '../../../src/main/planning/editing/apply-edit';
import { targetsFor } from '../../../src/main/planning/editing/targets';
import { ANY_TIME } from '../../../src/main/planning/scheduling/availability';
import { WorkingPlan } from '../../../src/main/planning/scheduling/working-plan';
import { ALWAYS } from '../../../src/shared/basics/units';
import { HIRED } from '../../../src/shared/model/provider';
import { visitsOf } from '../../../src/shared/model/stops';
import { judgePlan } from '../../../src/shared/rules/judge-plan';
import { violationMessage } from '../../../src/shared/text/violation-message';
import { Wording } from '../../../src/shared/text/wording';
import { solvedPlan } from '../../support/office';
import { randomDay } from '../../support/random-day';
import { AMBULANCE, CLINIC, roadDay, VAN } from '../../support/road-day';

const groupsOn = (working) => working.all.map(({ requests }) => requests.join()).sort();
const joining = (working, request, other) =>
  tryEdit(working, { kind: 'join', request, service: working.carrying(other).number });
const said = (working, { violations }) =>
  violations.map((each) =>
    new Wording('en').say(
      violationMessage(
        {
          day: working.day,
          patients: Object.fromEntries(working.day.requests.map(({ id }, at) => [id, { name: `P${at}` }])),
        },
        each,
      ),
    ),
  );

describe('moving a patient', () => {
  test('to hired transport and back gives the plan that there was, and says what each costs', async () => {
    const working = await solvedPlan(roadDay({ km: 30 }, { km: 20 }));
    const out = tryEdit(working, { kind: 'separate', request: 'R1', vehicle: HIRED });
    // Alone is 80 km at 60 cents, and sharing a fifth of the first patient's 120 km at 15%.
    expect([groupsOn(out.working), out.verdict.answer, out.verdict.costChange]).toEqual([
      ['R0', 'R1'],
      'fine',
      4800 - 1080,
    ]);
    const back = joining(out.working, 'R1', 'R0');
    expect([groupsOn(back.working), back.working.cost, groupsOn(working)]).toEqual([
      ['R0,R1'],
      working.cost,
      ['R0,R1'],
    ]);
  });

  test('to hired transport during the day sets no pickup in the past, and leaves five minutes’ notice', async () => {
    const { scheduler, plan } = await solvedPlan(roadDay({ km: 30, journey: 'return' }));
    const pickupWhen = (now) =>
      tryEdit(WorkingPlan.of(scheduler, plan, { ...ANY_TIME, now }), {
        kind: 'separate',
        request: 'R0',
        vehicle: HIRED,
      }).working.carrying('R0').start;
    // The patient is ready at 660, and may wait until 750.
    expect([600, 700, 800].map(pickupWhen)).toEqual([660, 705, 805]);
  });

  test('leaves the times of those who stay as they were', async () => {
    const working = await solvedPlan(roadDay({ km: 30 }, { km: 20 }));
    const after = tryEdit(working, { kind: 'separate', request: 'R1', vehicle: AMBULANCE }).working;
    const times = (each) =>
      each.carrying('R0').rides.flatMap(({ request, pickup }) => (request === 'R0' ? pickup : []));
    expect(times(after)).toEqual(times(working));
  });

  test('over the detour limit says for whom and by how much, and stands with a reason, for just that much', async () => {
    const working = await solvedPlan(roadDay({ km: 30 }, { km: -5.7 }));
    const { working: after, verdict } = joining(working, 'R1', 'R0');
    expect([verdict.answer, said(working, verdict)]).toEqual([
      'needsReason',
      ['The detour for P0 is 11.4 km: 1.4 km over the limit of 10 km.'],
    ]);
    overrule(working, after, 'They are sisters.');
    expect(judgePlan(after.day, { ...after.plan, lowerBound: 1 })).toMatchObject({
      violations: [],
      lowerBound: null,
      services: [{ overridden: { reason: 'They are sisters.' } }],
    });
    expect(judgePlan(roadDay({ km: 30 }, { km: -5.8 }), after.plan).violations).toContainEqual(
      expect.objectContaining({ rule: 'detourDistance' }),
    );
  });

  test.each([
    ['capacity', { companions: 2 }],
    ['vehicleClass', { classNeeded: 'ambulance' }],
    ['ridesAlone', { ridesAlone: true }],
    ['journey', { journey: 'outward' }],
  ])('against the rule on %s is refused, and no reason helps', async (rule, patient) => {
    const solved = await solvedPlan(
      roadDay({ km: 30 }, { km: 20, ...patient, appointment: '10:30', end: '11:30' }),
    );
    const apart = tryEdit(solved, { kind: 'separate', request: 'R1', vehicle: HIRED }).working;
    const working = tryEdit(apart, {
      kind: 'reassign',
      service: apart.carrying('R0').number,
      vehicle: VAN,
    }).working;
    const { working: after, verdict } = joining(working, 'R1', 'R0');
    expect([verdict.answer, verdict.violations[0].rule]).toEqual(['refused', rule]);
    overrule(working, after, 'Please.');
    expect(judgePlan(after.day, after.plan).violations).not.toEqual([]);
  });

  test('into or out of a locked service is refused', async () => {
    const solved = await solvedPlan(roadDay({ km: 30 }, { km: 20 }));
    const { number } = solved.carrying('R0');
    const { working } = tryEdit(solved, { kind: 'lock', service: number, isLocked: true });
    expect(tryEdit(working, { kind: 'separate', request: 'R1', vehicle: HIRED }).verdict).toMatchObject({
      answer: 'refused',
      fixed: { number, because: 'locked' },
    });
    expect(targetsFor(working, { request: 'R1' })).toEqual([]);
  });
});

test('stops change places with the times worked out again, but the farthest patient stays first', async () => {
  const working = await solvedPlan(roadDay({ km: 30 }, { km: 20 }, { km: 18, site: CLINIC }));
  const reorder = (stops, from, to) =>
    tryEdit(working, { kind: 'reorder', service: 1, direction: 'outward', stops, from, to });
  const swapped = reorder('homes', 2, 1);
  expect([
    swapped.verdict.answer,
    swapped.working.get(1).requests,
    swapped.working.get(1).distance - working.get(1).distance,
  ]).toEqual(['fine', ['R0', 'R2', 'R1'], 4000]);
  expect(visitsOf(reorder('sites', 0, 1).working.get(1), 'outward').at(-2).place).toBe(CLINIC);
  expect(reorder('homes', 1, 0).verdict).toMatchObject({
    answer: 'refused',
    violations: [{ rule: 'firstPatient', request: 'R0' }, { rule: 'detourDistance' }],
  });
});

test('a service goes to another vehicle at its own times, unless that is busy', async () => {
  const working = await solvedPlan(roadDay({ km: 30 }, { km: 20 }));
  const { working: after, verdict } = tryEdit(working, { kind: 'reassign', service: 1, vehicle: AMBULANCE });
  expect([verdict.answer, verdict.costChange > 0, visitsOf(after.get(1))]).toEqual([
    'fine',
    true,
    visitsOf(working.get(1)),
  ]);
  const busy = tryEdit(working, { kind: 'separate', request: 'R1', vehicle: AMBULANCE }).working;
  expect(tryEdit(busy, { kind: 'reassign', service: 1, vehicle: AMBULANCE }).verdict).toMatchObject({
    answer: 'refused',
    violations: [{ rule: 'overlap' }],
  });
});

test('a shift moves one run, and is judged', async () => {
  const working = await solvedPlan(roadDay({ km: 30 }));
  const shift = (outward) => tryEdit(working, { kind: 'shift', service: 1, outward, return: 0 }).verdict;
  expect(shift(-20)).toMatchObject({ answer: 'fine', span: [working.get(1).start - 20, working.get(1).end] });
  expect(said(working, shift(7))).toEqual([
    'P0 arrives 7 min too late to be 10 min ahead of the appointment.',
  ]);
});

test.each([false, true])(
  'what lights up is legal at the cost shown, and no other move is (crooked: %s)',
  async (crooked) => {
    let lit = 0;
    for (let seed = 0; seed < 40; seed++) {
      const working = await solvedPlan(randomDay(seed, 8, crooked));
      for (const { id: request } of working.day.requests) {
        const targets = targetsFor(working, { request });
        for (const { edit, costChange } of targets) {
          const { working: after, verdict } = tryEdit(working, edit);
          expect(
            [verdict.answer, verdict.costChange, judgePlan(after.day, after.plan).violations],
            `seed ${seed}`,
          ).toEqual(['fine', costChange, []]);
          lit++;
        }
        const dark = working.all.filter(
          ({ number, requests }) =>
            !requests.includes(request) &&
            !targets.some(({ edit }) => edit.kind === 'join' && edit.service === number),
        );
        if (!crooked)
          for (const { number } of dark)
            expect(
              tryEdit(working, { kind: 'join', request, service: number }).verdict.answer,
              `seed ${seed}`,
            ).not.toBe('fine');
      }
    }
    expect(lit).toBeGreaterThan(100);
  },
);

test('a patient can be taken off a vehicle that is out of service, and the others keep their times', async () => {
  const { scheduler, plan } = await solvedPlan(roadDay({ km: 30 }, { km: 20 }));
  const working = WorkingPlan.of(scheduler, plan, {
    now: 0,
    otherDaysOf: () => [],
    freeSpanOf: (id) => (id === HIRED ? ALWAYS : null),
  });
  const { working: after, verdict } = tryEdit(working, { kind: 'separate', request: 'R1', vehicle: HIRED });
  expect(verdict.answer).toBe('fine');
  expect(after.carrying('R0').start).toBe(working.carrying('R0').start);
});
