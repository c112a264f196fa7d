import { expect, test } from 'vitest';
import { SETUP } from '../support/exports';
import { ANA, BIA, EVA, MONDAY, openWeek, trip } from '../support/week';

const NORTH = { id: 'north', name: 'Base Norte', lat: 41.9, lon: -8.4 };
const recordOf = ({ service: { number, start, end, distance, cost, price, shares }, pickup, dropoff }) => ({
  ...{ number, start, end, distance, cost, price, pickup, dropoff },
  shares: shares.map(({ individualCost, share }) => [individualCost, share]),
});

test.each([
  [
    'has fewer seats',
    ({ vehicles }) =>
      vehicles.forEach((each) => (each.layouts = [{ seats: 1, wheelchairs: 0, stretchers: 0 }])),
  ],
  ['has another base', ({ vehicles }) => vehicles.forEach((each) => (each.base = NORTH.id))],
  ['has left the fleet', (setup) => (setup.vehicles = [])],
  ['went to a site that has moved', ({ sites }) => (sites[1].lat += 0.009)],
  ['came from a base that has moved', ({ bases }) => (bases[0].lat += 0.05)],
])(
  'a service that has run keeps its times and price when its van %s, and the day goes on',
  async (_, change) => {
    const week = await openWeek({ bases: [...SETUP.bases, NORTH] });
    await week.publish(ANA, BIA, EVA);
    week.at('15:00');
    const made = recordOf(await week.rideOf('Ana'));
    await week.editSetup(change);
    await week.importRows(ANA, BIA, EVA, trip(6, 'Gil', { appointment: '18:00', end: '19:00' }));
    await week.acceptProposal();
    await week.accept({ options: [await week.post('changes/replan')] });
    expect(recordOf(await week.rideOf('Ana'))).toEqual(made);
    expect(await week.manifestText()).toMatch(/^(?=.*Ana)(?=.*Gil)/);
  },
);

test('a request that cannot be on time is offered the earliest real arrival, with its lateness', async () => {
  const week = await openWeek();
  await week.publish(EVA);
  week.at('09:24');
  await week.importRows(EVA, trip(1, 'Ana', { lat: '41,75', appointment: '09:39' }));
  expect((await week.todo())[0]).toBe('tooLate');
  const proposal = await week.post('changes/proposal');
  await week.accept(proposal);
  const { service, dropoff } = await week.rideOf('Ana');
  expect(service.start).toBeGreaterThanOrEqual(569);
  expect(service.isUnderWay).toBe(false);
  expect(proposal.options[0].faults).toMatchObject([{ values: { name: 'Ana', minutes: dropoff - 579 } }]);
});

test('a service is not shifted into the past, whatever the reason', async () => {
  const week = await openWeek();
  await week.publish(EVA);
  week.at('15:00');
  const edit = { kind: 'shift', service: 1, outward: -60, return: 0 };
  expect((await week.post('edits/verdict', { edit })).violations[0].rule).toBe('past');
  await expect(week.post('edits', { edit, reason: 'Please' })).rejects.toThrow('edit.refused');
});

test('a proposal that the clock has overtaken is not accepted', async () => {
  const week = await openWeek();
  await week.publish(EVA);
  week.at('07:30');
  await week.importRows(EVA, ANA);
  const proposal = await week.post('changes/proposal');
  week.at('08:30');
  await expect(week.accept(proposal)).rejects.toThrow('past.placed');
});

test('undo takes back no service that has started', async () => {
  const week = await openWeek();
  await week.publish(EVA);
  await week.importRows(EVA, ANA);
  await week.acceptProposal();
  week.at('09:00');
  await expect(week.post('edits/undo-or-redo', { side: 'undo' })).rejects.toThrow('past.changed');
});

test('planning today’s draft places nobody before now, and lists those who cannot be on time', async () => {
  const week = await openWeek();
  week.at('09:24');
  await week.draft(trip(1, 'Ana', { lat: '41,75', journey: 'Ida', end: '' }), EVA);
  const { plan, todo } = await week.day(MONDAY);
  expect(Object.values(plan.patients).map(({ name }) => name)).toEqual(['Eva']);
  expect(todo[0]).toMatchObject({ kind: 'tooLate', ways: [{ name: 'Ana' }] });
});

test('a ride that is so late that it crosses midnight warns of the patient’s early way home on the next day', async () => {
  const week = await openWeek({ vehicles: [] });
  const TUESDAY = '2031-03-04';
  await week.publish(EVA);
  await week.importRows(
    EVA,
    trip(1, 'Ana', { requisition: 'R9', date: TUESDAY, journey: 'Volta', appointment: '', end: '20:00' }),
  );
  await week.plan(TUESDAY);
  await week.onDay(TUESDAY, 'POST changes/publish');
  week.at('00:30', TUESDAY);
  await week.accept(
    await week.onDay(TUESDAY, 'POST changes/ways-home', {
      request: (await week.day(TUESDAY)).plan.day.requests[0].id,
      at: 30,
    }),
  );
  await week.importRows(EVA, trip(1, 'Ana', { journey: 'Ida', end: '' }));
  await week.acceptProposal();
  expect((await week.day()).warnings).toContainEqual(
    expect.objectContaining({ requisition: 'R1', kind: 'twice' }),
  );
});
