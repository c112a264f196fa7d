import { expect, test } from 'vitest';
import { fleetVehicleId, HIRED } from '../../src/shared/model/provider';
import { USUAL_LAYOUTS } from '../../src/shared/setup/setup-defaults';
import { ANA, BIA, MONDAY, openWeek, trip, van } from '../support/week';

const TUESDAY = '2031-03-04';

test('a draft whose ambulance has become a van is outdated, on the day and in the week', async () => {
  const week = await openWeek({
    vehicles: [van('A', { class: 'ambulance', layouts: USUAL_LAYOUTS.ambulance })],
  });
  await week.draft(trip(1, 'Ana', { lat: '41,75', transport: 'Ambulância' }), BIA);
  await week.editSetup(({ vehicles }) => (vehicles[0].class = 'vdtd'));
  const [monday] = await week.ask(`GET days/${MONDAY}/week`);
  expect(monday).toMatchObject({ state: 'attention', todo: [{ kind: 'outdated', by: 'fleet' }] });
  await expect(week.print()).rejects.toThrow('day.outdated.fleet');
  await expect(week.post('changes/publish')).rejects.toThrow('day.outdated.fleet');
});

test.each([
  ['site', ({ sites }) => (sites[1].lat += 0.009)],
  ['base', ({ bases }) => (bases[0].lat += 0.009)],
])('a published day is outdated when its %s moves', async (_, move) => {
  const week = await openWeek();
  await week.publish(ANA, BIA);
  await week.editSetup(move);
  expect((await week.day()).todo[0]).toMatchObject({ kind: 'outdated', by: 'places' });
});

test.each([
  ['before', true],
  ['after', false],
])('no reason puts a service on a vehicle whose day off was set %s planning', async (_, isBefore) => {
  const week = await openWeek();
  const takeOff = () => week.ask('PUT setup/out-of-service', { date: MONDAY, vehicle: 'B', isOut: true });
  if (isBefore) await takeOff();
  await week.draft(ANA, BIA);
  await takeOff();
  const edit = { kind: 'reassign', service: 1, vehicle: fleetVehicleId('B') };
  expect((await week.post('edits/verdict', { edit })).violations[0].rule).toBe('dayOff');
  await expect(week.post('edits', { edit, reason: 'Please' })).rejects.toThrow('edit.refused');
});

test('settings saved from an earlier form keep a van out of service, and clash only over the same setting', async () => {
  const week = await openWeek();
  const { setup: seen } = await week.ask('GET session');
  await week.ask('PUT setup/out-of-service', { date: MONDAY, vehicle: 'A', isOut: true });
  await week.ask('PUT setup', { seen, setup: { ...seen, maxMoveMinutes: 30 } });
  const { setup } = await week.ask('GET session');
  expect(setup).toMatchObject({ maxMoveMinutes: 30, vehicles: [{ datesOff: [MONDAY] }, {}] });
  await expect(week.ask('PUT setup', { seen, setup: { ...seen, maxMoveMinutes: 45 } })).rejects.toThrow(
    'save.conflict',
  );
});

test('a patient, a prescription or a day that has changed since it was seen is not saved over', async () => {
  const week = await openWeek();
  await week.draft(ANA, BIA);
  const patient = await week.ask('GET patients/one?number=000000001');
  const [{ version }, { revision }] = [await week.trip(MONDAY, 'R1'), await week.day()];
  await week.importRows(trip(1, 'Ana', { lat: '41,75', phone: '200 111 222', oxygen: 'Sim' }), BIA);
  await expect(week.ask('PUT patients', { patient, seen: patient.version })).rejects.toThrow('save.stale');
  const cancelling = { date: MONDAY, requisition: 'R1', cancelled: true, seen: version };
  await expect(week.ask('PUT prescriptions/cancelled', cancelling)).rejects.toThrow('save.stale');
  await expect(week.ask('POST changes/publish', { date: MONDAY, revision })).rejects.toThrow('edit.stale');
});

const NIGHT = { lat: '41,75', appointment: '22:00', end: '02:00' };
const EARLY = { lat: '41,75', date: TUESDAY, appointment: '01:30', end: '03:00' };

test('a van that works past midnight is not planned again until it is back', async () => {
  const week = await openWeek({ vehicles: [van('A', { shift: ['00:00', '30:00'] })] });
  await week.publish(
    trip(1, 'Ana', NIGHT),
    trip(2, 'Bia', NIGHT),
    trip(3, 'Cid', EARLY),
    trip(4, 'Dora', EARLY),
  );
  await week.plan(TUESDAY);
  expect((await week.day()).plan.services).toMatchObject([{ vehicle: fleetVehicleId('A') }]);
  expect((await week.day(TUESDAY)).plan.services).toMatchObject([{ vehicle: HIRED }, { vehicle: HIRED }]);
});

test('a patient’s two visits are a warning on both days, when one runs past midnight into the other', async () => {
  const week = await openWeek();
  await week.importRows(trip(1, 'Ana', NIGHT), trip(1, 'Ana', { ...EARLY, requisition: 'R9' }));
  for (const date of [MONDAY, TUESDAY])
    expect((await week.day(date)).warnings).toMatchObject([{ kind: 'twice' }]);
});
