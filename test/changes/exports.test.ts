import { expect, test } from 'vitest';
import { csv } from '../support/exports';
import { ANA, BIA, MONDAY, openWeek, trip } from '../support/week';

const REBOOKED = trip(2, 'Bia', { lat: '41,70', appointment: '15:00', end: '17:00' });
const CANCELLINGS = [
  ['on the day', (week) => week.mark('Bia', 'outward', 'cancelled')],
  ['under Records', (week) => week.setCancelled(MONDAY, 'R2', true).then(week.acceptProposal)],
];

test.each(CANCELLINGS)(
  'new times for a trip cancelled %s are a question, until it is answered',
  async (_, cancel) => {
    const week = await openWeek();
    await week.publish(ANA, BIA);
    await cancel(week);
    const { rows } = await week.importRows(ANA, REBOOKED);
    expect(rows[1].conflict.parts).toContain('cancelled');
    expect((await week.day()).todo[0]).toMatchObject({ kind: 'askedAgain', name: 'Bia' });
    await week.setCancelled(MONDAY, 'R2', false);
    await week.acceptProposal();
    expect((await week.rideOf('Bia')).dropoff).toBe(890);
  },
);

test.each(CANCELLINGS)('a trip cancelled %s is rebooked by taking the export’s word', async (_, cancel) => {
  const week = await openWeek();
  await week.publish(ANA, BIA);
  await cancel(week);
  await week.importText(csv(ANA, REBOOKED), { preferExport: [`${MONDAY} R2`] });
  expect((await week.day()).todo[0]).toMatchObject({ kind: 'outdated', unplaced: [{ name: 'Bia' }] });
});

const VISIT = { site: 'Hospital Central' };

test('the preview mentions a single requisition that comes on another date', async () => {
  const week = await openWeek();
  await week.importRows(trip(3, 'Cid', VISIT));
  const { missing } = await week.importRows(trip(3, 'Cid', { ...VISIT, date: '2031-03-20' }));
  expect(missing).toMatchObject([{ date: MONDAY, requisition: 'R3', why: 'moved', movedTo: '2031-03-20' }]);
});

test('the preview mentions a site’s only trip when it is dropped', async () => {
  const week = await openWeek();
  await week.importRows(ANA, trip(3, 'Cid', VISIT));
  expect((await week.importRows(ANA)).missing).toMatchObject([{ requisition: 'R3', why: 'site' }]);
});

test('one more date of a course of treatment is no move', async () => {
  const week = await openWeek();
  await week.importRows(ANA);
  expect((await week.importRows(trip(1, 'Ana', { date: '2031-03-20' }))).missing).toEqual([]);
});

test.each([
  ['in the Atlantic', { lat: '41,5', lon: '-9,3' }, 'doubt.atSea'],
  ['far inland', { lat: '41,5', lon: '-7,7' }, 'doubt.farFromTown'],
])(
  'a home in Barcelos with coordinates %s is named, in the preview and on the day',
  async (_, point, key) => {
    const week = await openWeek();
    const { doubts } = await week.importRows(trip(1, 'Ana', { municipality: 'Barcelos', ...point }), BIA);
    expect(doubts).toMatchObject([{ requisition: 'R1', reason: { key } }]);
    expect((await week.day()).warnings).toMatchObject([{ name: 'Ana', message: { key } }]);
    expect(await week.todo()).toContain('warnings');
  },
);

test('a trip that an export puts off after its ride takes the address that was corrected meanwhile', async () => {
  const week = await openWeek();
  const wayIn = { journey: 'Ida', end: '' };
  await week.publish(trip(1, 'Ana', wayIn));
  week.at('10:00');
  await week.editPatient('000000001', { address: 'Rua Nova, 1' });
  expect((await week.trip(MONDAY, 'R1')).address).toBe('Rua do Moinho, 4');
  await week.importRows(trip(1, 'Ana', { ...wayIn, appointment: '15:00' }));
  expect((await week.trip(MONDAY, 'R1')).address).toBe('Rua Nova, 1');
  expect((await week.todo())[0]).toBe('changed');
});

test('a new address whose import was undone after the trip was made is taken when it is imported again', async () => {
  const week = await openWeek();
  await week.publish(ANA);
  const moved = trip(1, 'Ana', { address: 'Rua Nova, 1', lat: '41,5' });
  await week.importRows(moved);
  await week.acceptProposal();
  week.at('18:00');
  await week.undoImport();
  await week.importRows(moved);
  expect((await week.ask('GET patients/one?number=000000001')).address).toBe('Rua Nova, 1');
});
