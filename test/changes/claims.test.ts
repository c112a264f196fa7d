import { expect, test } from 'vitest';
import { openStore, STORE_FILE } from '../../src/main/platform/store/database';
import { readPlan } from '../../src/main/platform/store/plans';
import { legOf, placeOf } from '../../src/shared/model/day';
import { HIRED } from '../../src/shared/model/provider';
import { legId } from '../../src/shared/model/request';
import { Wording } from '../../src/shared/text/wording';
import { greatCircle } from '../../src/shared/travel/travel';
import { SETUP } from '../support/exports';
import { outsideBackups, tracesIn } from '../support/traces';
import { ANA, BIA, MONDAY, openWeek, trip, van } from '../support/week';

const [ANAS, BIAS, CIDS] = ['000000001', '000000002', '000000003'];

test('no opportunity meets one riding rule by breaking a never together', async () => {
  const week = await openWeek();
  await week.ask('PUT riding-rules', { kind: 'together', patient: ANAS, other: CIDS });
  await week.draft(ANA, BIA, trip(3, 'Cid', { lat: '41,69', appointment: '11:20', end: '15:00' }));
  const { number } = (await week.rideOf('Bia')).service;
  const joining = async () =>
    (await week.post('savings/opportunities')).moves.filter(
      (move) => move.requisition === 'R3' && move.joins.includes(number),
    );
  expect(await joining()).toHaveLength(1);
  await week.ask('PUT riding-rules', { kind: 'apart', patient: BIAS, other: CIDS });
  expect(await joining()).toEqual([]);
});

test('a plan that breaks a never together is neither published nor printed', async () => {
  const week = await openWeek();
  await week.draft(ANA, BIA);
  await week.ask('PUT riding-rules', { kind: 'apart', patient: ANAS, other: BIAS });
  expect((await week.day()).plan.violations).toMatchObject([{ rule: 'neverTogether' }]);
  await expect(week.post('changes/publish')).rejects.toThrow('day.outdated.rules');
  await expect(week.print()).rejects.toThrow('day.outdated.rules');
});

test('a breakdown adds nothing to what the patients would have cost alone', async () => {
  const week = await openWeek();
  await week.publish(
    trip(1, 'Ana', { lat: '41,75', end: '10:30' }),
    trip(2, 'Bia', { lat: '41,70', end: '10:30' }),
  );
  const { total: before } = await week.report(MONDAY, MONDAY);
  week.at('10:00');
  const { service } = await week.rideOf('Ana');
  const vehicle = service.vehicle.at(-1);
  await week.ask('PUT setup/out-of-service', { date: MONDAY, vehicle, isOut: true });
  const done = service.requests.map((request) => legId(request, 'outward'));
  await week.accept(await week.post('changes/replace-vehicle', { service: service.number, done }));
  const { total } = await week.report(MONDAY, MONDAY);
  expect(total.actual).toBeGreaterThan(before.actual);
  expect(total.individual).toBe(before.individual);
  expect((await week.day()).plan.individualCost).toBe(before.individual);
});

test('scenarios are compared by cost, and have no saving of their own', async () => {
  const week = await openWeek();
  await week.draft(ANA, BIA);
  const trialOf = async (returns) =>
    (await week.ask('POST savings/trial', { date: MONDAY, scenario: { returns }, seconds: 60 })).trial;
  const [together, separate] = [await trialOf('together'), await trialOf('separate')];
  expect(together.cost).toBe((await week.day()).plan.cost);
  expect(separate.cost).not.toBe(together.cost);
  expect(Object.keys(separate).filter((key) => /cost|saving/i.test(key))).toEqual(['cost']);
});

test('where a patient’s own vehicle is off, no legal drag beats a plan that claims to be the best', async () => {
  const week = await openWeek({ vehicles: [van('A'), van('B', { datesOff: [MONDAY] })] });
  await week.importRows(ANA, BIA);
  await week.ask('PUT riding-rules', { kind: 'vehicle', patient: BIAS, other: 'B' });
  await week.plan(MONDAY);
  const { plan } = await week.day();
  expect(new Wording('en').proof(plan)).toMatch(/^Best possible plan$/);
  for (const { id: request } of plan.day.requests)
    for (const { costChange } of await week.post('edits/targets', { subject: { request } }))
      expect(costChange).toBeGreaterThanOrEqual(0);
  expect(await week.todo()).toContain('ridingRules');
});

test('a proof that holds only under the riding rules says so', async () => {
  const week = await openWeek();
  await week.importRows(ANA, BIA);
  await week.ask('PUT riding-rules', { kind: 'vehicle', patient: BIAS, other: 'B' });
  await week.plan(MONDAY);
  expect(new Wording('en').proof((await week.day()).plan)).toMatch(/riding rules/);
});

const CID = { lat: '41,45', lon: '-8,2' };

test.each([
  ['noAmbulance', { transport: 'Ambulância' }, van('B', { class: 'ambulance' })],
  ['noShift', { appointment: '05:00', end: '06:00' }, van('B', { shift: ['03:00', '20:00'] })],
  ['busy', { individual: 'Sim' }, van('B')],
])(
  'a patient hired because of %s is told so, and is placed once that is removed',
  async (cause, cells, added) => {
    const week = await openWeek({ vehicles: [van('A')] });
    await week.draft(ANA, BIA, trip(3, 'Cid', { ...CID, ...cells }));
    const { request } = await week.rideOf('Cid');
    expect((await week.post('edits/why-alone', { request })).hiredBecause).toBe(cause);
    await week.editSetup(({ vehicles }) => vehicles.push(added));
    await week.plan(MONDAY);
    expect((await week.rideOf('Cid')).service.vehicle).not.toBe(HIRED);
  },
);

const ZULMIRA = trip(7, 'Zulmira Quixotesca', { lat: '41,73219', lon: '-8,45871' });
const erase = (week) => week.ask('POST privacy/patient/erase', { patientNumber: '000000007' });

test('an erased patient’s name leaves the reason of a service that they were moved out of', async () => {
  const week = await openWeek();
  await week.draft(ANA, BIA, ZULMIRA);
  const { service, request } = await week.rideOf('Zulmira Quixotesca');
  const shift = { kind: 'shift', service: service.number, outward: 0, return: 120 };
  await week.post('edits', { edit: shift, reason: 'A filha da zulmira pediu' });
  await week.post('edits', { edit: { kind: 'separate', request, vehicle: HIRED }, reason: 'Agreed' });
  expect(JSON.stringify(await week.day())).toContain('filha da zulmira');
  await erase(week);
  expect((await week.rideOf('Ana')).service.overridden.reason).toBe('A filha da *** pediu');
  expect(tracesIn(week.folder, ['zulmira', 'Zulmira'], outsideBackups)).toEqual([]);
});

test('no distance that is kept with a plan is one to an erased patient’s home', async () => {
  const week = await openWeek();
  await week.publish(ANA, ZULMIRA);
  const { day } = (await week.day()).plan;
  const home = placeOf(day, legOf(day, (await week.rideOf('Zulmira Quixotesca')).leg).from);
  const distances = day.travel.places
    .filter((point) => point !== home)
    .map((point) => SETUP.travel.circuity * greatCircle(point, home));
  await erase(week);
  const store = openStore(`${week.folder}/${STORE_FILE}`);
  const kept = JSON.stringify([readPlan(store, MONDAY), await week.day()])
    .match(/[\d.]+/g)
    .map(Number);
  store.close();
  for (const metres of distances.flatMap((each) => [each, 2 * each, 4 * each]))
    expect(kept.filter((number) => Math.abs(number - metres) < 5)).toEqual([]);
  expect(kept).not.toContain(home.lat);
});
