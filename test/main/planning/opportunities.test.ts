import { expect, test } from 'vitest';
import { offerMoves } from '../../../src/main/features/plans/move-appointment';
import { findOpportunities } from '../../../src/main/planning/advice/opportunities';
import { readAuditOf } from '../../../src/main/platform/store/audit';
import { judgePlan } from '../../../src/shared/rules/judge-plan';
import { inventedDay } from '../../support/invented';
import { plannedOffice, solvedPlan, startInline } from '../../support/office';
import { roadDay } from '../../support/road-day';

const gist = ({ found }) => found.map(({ requisition, move, saving }) => [requisition, move, saving]);
/** With 80 minutes between the earliest and the latest arrival, appointments 110 apart need 30 more. */
const apart = (changes = {}) =>
  roadDay({ km: 20, journey: 'outward' }, { km: 15, journey: 'outward', appointment: '11:50', ...changes });

test('the smallest move that lets two share is offered for each, with its saving', async () => {
  // Alone they cost 2400 and 1800, and together 2400 and 20%.
  expect(gist(await findOpportunities(await solvedPlan(apart()), 60)).sort()).toEqual([
    ['R0', 30, 1320],
    ['R1', -30, 1320],
  ]);
});

test('no move is offered beyond the setting, for one who rides alone, into a locked service or against a riding rule', async () => {
  expect(gist(await findOpportunities(await solvedPlan(apart()), 25))).toEqual([]);
  expect(gist(await findOpportunities(await solvedPlan(apart({ ridesAlone: true })), 60))).toEqual([]);
  expect(
    gist(
      await findOpportunities(
        await solvedPlan({ ...apart(), ridingRules: [{ kind: 'apart', requests: ['R0', 'R1'] }] }),
        60,
      ),
    ),
  ).toEqual([]);
  const working = await solvedPlan(apart());
  working.put({ ...working.carrying('R0'), isLocked: true });
  expect(gist(await findOpportunities(working, 60))).toEqual([]);
});

test.each(['together', 'separate'])(
  'returning %s, each is a legal plan, and a fresh one saves at least as much',
  async (returns) => {
    const working = await solvedPlan(inventedDay(24, 6, 2, returns).day);
    const { found } = await findOpportunities(working, 60);
    expect(found.length).toBeGreaterThan(0);
    expect(found.map(({ saving }) => saving)).toEqual(
      found.map(({ saving }) => saving).sort((a, b) => b - a),
    );
    for (const { day, plan, saving } of found)
      expect(judgePlan(day, plan)).toMatchObject({ violations: [], cost: working.cost - saving });
    for (const { day, saving } of found.slice(0, 3))
      expect((await solvedPlan(day)).cost).toBeLessThanOrEqual(working.cost - saving);
  },
);

test('one step moves the prescription and the plan, and the other offers lapse', async () => {
  const office = await plannedOffice(inventedDay(24, 6, 2), { startSolver: startInline(300) });
  await office.publish();
  const before = office.view().plan.cost;

  const [best, second] = (await offerMoves(office.planService, await office.open())).moves;
  office.planService.accept(best.id, '');

  const { plan, outdatedBy, prescriptions } = office.view();
  expect([plan.cost, plan.violations, plan.lowerBound, outdatedBy]).toEqual([
    before - best.saving,
    [],
    null,
    null,
  ]);
  const moved = prescriptions.find(({ requisition }) => requisition === best.requisition);
  expect([moved.appointment, moved.end]).toEqual([
    best.patient.appointment + best.move,
    best.patient.end && best.patient.end + best.move,
  ]);
  expect(readAuditOf(office.store, moved.patientNumber).find(({ change }) => change)).toMatchObject({
    action: 'prescriptionEdited',
    requisition: best.requisition,
    change: { before: { appointment: best.patient.appointment }, after: { appointment: moved.appointment } },
  });
  expect(() => office.planService.accept(second.id, '')).toThrow('edit.stale');
  office.undoOrRedo('undo');
  const undone = office.view();
  expect([undone.plan.cost, undone.outdatedBy]).toEqual([before, null]);
  expect(undone.prescriptions).toContainEqual(best.patient);
});
