import { expect, onTestFinished, test, vi } from 'vitest';
import { Replanner } from '../../../../src/main/features/live-day/replanner';
import { erasePatient } from '../../../../src/main/features/privacy/erase-patient';
import { targetsFor } from '../../../../src/main/planning/editing/targets';
import { readPlan } from '../../../../src/main/platform/store/plans';
import { deleteRidingRule, saveRidingRule } from '../../../../src/main/platform/store/riding-rules';
import { Random } from '../../../../src/shared/basics/random';
import { HIRED } from '../../../../src/shared/model/provider';
import { contextOf } from '../../../support/context';
import { inventedDay, MONDAY } from '../../../support/invented';
import { plannedOffice, startInline } from '../../../support/office';

const stateOf = ({ store }) => {
  const stored = readPlan(store, MONDAY);
  return stored && { ...stored, revision: null };
};
const lockedIn = ({ store }) =>
  readPlan(store, MONDAY)?.plan.services.flatMap((service) =>
    service.isLocked ? { ...service, record: null } : [],
  ) ?? [];

function randomEdit(random, { day, services }) {
  const [service, request, vehicle] = [
    random.pick(services),
    random.pick(day.requests).id,
    random.pick(day.vehicles).id,
  ];
  const direction = service.rides[0].direction;
  const stop = () => random.below(service.requests.length);
  return random.pick([
    { kind: 'join', request, service: service.number },
    { kind: 'separate', request, vehicle },
    { kind: 'reassign', service: service.number, vehicle },
    { kind: 'reorder', service: service.number, direction, stops: 'homes', from: stop(), to: stop() },
    { kind: 'shift', service: service.number, outward: random.below(40) - 30, return: random.below(40) - 10 },
    { kind: 'lock', service: service.number, isLocked: random.chance(0.8) },
  ]);
}

test.each([1, 2, 3, 4, 5, 6])(
  'random edits, undos and replans never lose or double a request, or alter a locked service (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const invented = inventedDay(22, 6, seed, seed % 3 === 0 ? 'separate' : 'together');
    const startSolver = startInline(0.05);
    const office = await plannedOffice(invented, { startSolver });
    const [past, future] = [[], []];
    const done = new Set();

    for (let turn = 0; turn < 90; turn++) {
      const [before, locked, { plan, publishedAt }] = [stateOf(office), lockedIn(office), office.view()];
      const action =
        turn === 60
          ? 'publish'
          : random.pick(['edit', 'edit', 'edit', 'legal', 'legal', 'undo', 'redo', 'replan']);
      if (action === 'undo' || action === 'redo') {
        const [from, to] = action === 'undo' ? [past, future] : [future, past];
        if (from.length === 0) continue;
        office.undoOrRedo(action);
        expect(stateOf(office)).toEqual(from.pop());
        to.push(before);
        done.add(action);
        continue;
      }

      let edit = null;
      if (action === 'publish') await office.publish();
      else if (action === 'replan' && publishedAt)
        office.planService.accept(
          (await new Replanner(office.planService, startSolver).replan(await office.open())).id,
          '',
        );
      else if (action === 'replan') await office.plan();
      else {
        const targets =
          action === 'legal'
            ? targetsFor((await office.open()).working, { request: random.pick(plan.day.requests).id })
            : [];
        edit = targets.length > 0 ? random.pick(targets).edit : randomEdit(random, plan);
        const { answer } = await office.verdict(edit);
        done.add(answer);
        if (answer !== 'fine')
          await expect(office.edit(edit)).rejects.toThrow(
            answer === 'refused' ? 'edit.refused' : 'edit.reasonMissing',
          );
        if (answer === 'refused') {
          expect(stateOf(office)).toEqual(before);
          continue;
        }
        await office.edit(edit, 'A reason.');
      }
      past.push(before);
      future.length = 0;

      const after = office.view();
      const carried = after.plan.services.flatMap(({ requests }) => requests).sort();
      expect([carried, after.plan.violations, after.outdatedBy]).toEqual([
        invented.day.requests.map(({ id }) => id).sort(),
        [],
        null,
      ]);
      expect(new Set(after.plan.services.map(({ number }) => number)).size).toBe(after.plan.services.length);
      expect(lockedIn(office)).toEqual(
        expect.arrayContaining(
          locked.filter(({ number }) => edit?.kind !== 'lock' || edit.service !== number),
        ),
      );
      expect(after.plan.lowerBound ?? 0).toBeLessThanOrEqual(after.plan.cost);
    }
    expect([...done]).toEqual(expect.arrayContaining(['fine', 'refused', 'needsReason', 'undo']));
  },
);

test('an edited plan claims to be the best only while it is', async () => {
  const office = await plannedOffice(inventedDay(20, 5));
  const best = office.view().plan;
  const gap = () => office.view().plan.lowerBound && office.view().plan.cost - office.view().plan.lowerBound;
  const shared = best.services.find(({ requests }) => requests.length > 1);
  const lock = (isLocked) => office.edit({ kind: 'lock', service: shared.number, isLocked });
  await lock(true);
  await lock(false);
  expect(gap()).toBe(0);

  await office.edit({ kind: 'separate', request: shared.requests[1], vehicle: HIRED });
  expect(gap()).toBe(office.view().plan.cost - best.cost);
  expect(gap()).toBeGreaterThan(0);

  await lock(true);
  await office.plan();
  expect(office.view().plan).toMatchObject({ boundAssumesFixed: true, lowerBound: office.view().plan.cost });
  await lock(false);
  expect(gap()).toBeNull();
});

test('a riding rule is reported at once, honoured by the next plan, and takes its proof along when it goes', async () => {
  const office = await plannedOffice(inventedDay(20, 5));
  const { services, patients, cost } = office.view().plan;
  const [patient, other] = services
    .find(({ requests }) => requests.length > 1)
    .requests.map((request) => patients[request].patientNumber);
  const ridingRule = { kind: 'apart', patient, other };
  saveRidingRule(contextOf(office.store), { kind: 'together', patient: other, other: patient });
  saveRidingRule(contextOf(office.store), ridingRule);
  expect(office.view().plan).toMatchObject({ unmet: [{ kind: 'apart' }], lowerBound: null });

  await office.plan();
  expect(office.view().plan).toMatchObject({ unmet: [], lowerBound: office.view().plan.cost });
  expect(office.view().plan.cost).toBeGreaterThan(cost);
  deleteRidingRule(contextOf(office.store), ridingRule);
  expect(office.view().plan.lowerBound).toBeNull();
});

test('an edit to a plan that has since changed is refused, and the first plan itself can be undone', async () => {
  const office = await plannedOffice(inventedDay(8, 3));
  const stale = { date: MONDAY, revision: office.view().revision };
  await office.edit({ kind: 'lock', service: 1, isLocked: true });
  await expect(office.planService.open(stale)).rejects.toThrow('edit.stale');
  office.undoOrRedo('undo');
  office.undoOrRedo('undo');
  expect(office.view()).toMatchObject({ plan: null, steps: { undo: null, redo: 'plan' } });
});

test('a past day is planned again from nothing once one of its patients is erased', async () => {
  const invented = inventedDay(12, 3);
  const office = await plannedOffice(invented, { startSolver: startInline(1) });
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2031, 2, 10) });
  onTestFinished(() => void vi.useRealTimers());
  erasePatient(contextOf(office.store), invented.prescriptions[0].patientNumber);
  expect(office.view().outdatedBy).toBeNull();
  await office.plan();
  expect([office.view().plan.day.requests.length, office.view().plan.violations]).toEqual([11, []]);
});
