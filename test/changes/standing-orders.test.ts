import { expect, test } from 'vitest';
import { csv } from '../support/exports';
import { ANA, MONDAY, openWeek, trip } from '../support/week';

const patientNumber = '000000001';

/** Ana's order S1, for Mondays, Wednesdays and Fridays at 08:00, over six weeks. */
async function openOrder() {
  const week = await openWeek();
  await week.importRows(ANA);
  const transport = { ...(await week.trip(MONDAY, 'R1')), appointment: 480, end: 720 };
  await week.setCancelled(MONDAY, 'R1', true);
  const period = { from: MONDAY, until: '2031-04-11', pauses: [] };
  const series = { id: null, requisition: 'S1', patientNumber, transport, weekdays: [1, 3, 5], ...period };
  const { id } = await week.ask('PUT series', { series, changesFrom: MONDAY, seen: null });
  const entry = async ({ transport: fields, ...changes }, changesFrom = MONDAY) => {
    const { series: saved, version } = await week.ask(`GET series/${id}`);
    const edited = { ...saved, ...changes, transport: { ...saved.transport, ...fields } };
    return { series: edited, changesFrom, seen: version };
  };
  return {
    ...week,
    entry,
    edit: async (...edit) => week.ask('PUT series', await entry(...edit)),
    dates: async () => (await week.ask(`GET series/${id}`)).dates.filter(({ cancelled }) => !cancelled),
  };
}

const LATER_PAUSE = { pauses: [{ from: '2031-04-07', until: '2031-04-11' }] };
const beforePause = (dates) => dates.filter(({ date }) => date < '2031-04-07');

test('adding a pause leaves the weeks before an earlier change as they were', async () => {
  const order = await openOrder();
  await order.edit({ weekdays: [2, 4], transport: { appointment: 840, end: 1080 } }, '2031-03-17');
  const dates = await order.dates();
  expect(dates.slice(5, 7)).toMatchObject([
    { date: '2031-03-14', appointment: 480 },
    { date: '2031-03-18', appointment: 840 },
  ]);
  expect(await order.ask('POST series/preview', await order.entry(LATER_PAUSE))).toEqual({
    added: [],
    changed: [],
    stopped: ['2031-04-08', '2031-04-10'],
    keepOwn: [],
    keepTimes: [],
  });
  await order.edit(LATER_PAUSE);
  expect(await order.dates()).toEqual(beforePause(dates));
});

test('a date keeps what an export changed, and takes the order’s other fields', async () => {
  const order = await openOrder();
  const changed = { appointment: '14:00', end: '18:00', transport: 'Ambulância', oxygen: 'Sim' };
  await order.importText(csv(trip(1, 'Ana', { lat: '41,75', requisition: 'S1', ...changed })));
  await order.edit(LATER_PAUSE);
  await order.edit({ transport: { appointment: 510, companions: 1 } });
  expect((await order.dates()).slice(0, 2)).toMatchObject([
    { appointment: 840, ambulance: true, oxygen: true, companions: 1 },
    { appointment: 510, ambulance: false, oxygen: false, companions: 1 },
  ]);
});

test('a date that was moved follows the order’s edits, its pauses and its last day', async () => {
  const order = await openOrder();
  await order.editTrip('2031-04-09', 'S1', {}, { date: '2031-04-10' });
  const moved = () => order.trip('2031-04-10', 'S1');
  await order.edit({ transport: { mobility: 'wheelchair' } });
  expect(await moved()).toMatchObject({ mobility: 'wheelchair', cancelled: false });
  await order.edit(LATER_PAUSE);
  expect((await moved()).cancelled).toBe(true);
  await order.edit({ pauses: [] });
  expect((await moved()).cancelled).toBe(false);
  await order.edit({ until: '2031-04-04' });
  expect((await moved()).cancelled).toBe(true);
});

test.each([
  ['was imported', () => undefined],
  ['was corrected by hand', (week) => week.editTrip(MONDAY, 'R1', { companions: 1 })],
])('a new order takes in an identical trip that %s, so that its pause reaches it', async (_, prepare) => {
  const week = await openWeek();
  await week.importRows(ANA);
  await prepare(week);
  const transport = await week.trip(MONDAY, 'R1');
  const period = { weekdays: [1], from: MONDAY, until: '2031-04-11', pauses: [] };
  const entry = { id: null, requisition: 'R1', patientNumber, transport, ...period };
  const { id } = await week.ask('PUT series', { series: entry, changesFrom: MONDAY, seen: null });
  const { series, version } = await week.ask(`GET series/${id}`);
  const pauses = [{ from: MONDAY, until: MONDAY }];
  await week.ask('PUT series', { series: { ...series, pauses }, changesFrom: MONDAY, seen: version });
  expect((await week.trip(MONDAY, 'R1')).cancelled).toBe(true);
});

const ELSEWHERE = trip(1, 'Ana', {
  requisition: 'R9',
  date: '2031-03-04',
  address: 'Rua Nova, 1',
  lat: '41,5',
});

test('standing trips follow the new address of another trip’s export, and the preview says so', async () => {
  const order = await openOrder();
  const { moves } = await order.importRows(ELSEWHERE);
  expect(moves).toMatchObject([{ name: 'Ana', requisition: 'S1', dates: { length: 18 } }]);
  expect(new Set((await order.dates()).map(({ lat }) => lat))).toEqual(new Set([41.5]));
  await order.undoImport();
  expect(new Set((await order.dates()).map(({ lat }) => lat))).toEqual(new Set([41.75]));
});

test('an export’s new address can be kept to its own trip', async () => {
  const order = await openOrder();
  await order.importText(csv(ELSEWHERE), { keepHome: [patientNumber] });
  expect(new Set((await order.dates()).map(({ lat }) => lat))).toEqual(new Set([41.75]));
  expect((await order.trip('2031-03-04', 'R9')).lat).toBe(41.5);
});

test('an order that has changed since its form was opened is not saved over', async () => {
  const order = await openOrder();
  const stale = await order.entry({ transport: { oxygen: true } });
  await order.edit(LATER_PAUSE);
  await expect(order.ask('PUT series', stale)).rejects.toThrow('save.stale');
});

const AFTERNOONS = { transport: { appointment: 840, end: 1080 } };

test('a date that is added before a saved change begins has the values of its own day', async () => {
  const order = await openOrder();
  await order.edit({ ...AFTERNOONS, requisition: 'S2' }, '2031-03-17');
  await order.edit({ weekdays: [1, 2, 3, 5] });
  expect(await order.trip('2031-03-04', 'S1')).toMatchObject({ appointment: 480, cancelled: false });
  expect(await order.trip('2031-03-18', 'S2')).toMatchObject({ appointment: 840, cancelled: false });
});

test('a saved change can be brought forward', async () => {
  const order = await openOrder();
  await order.edit(AFTERNOONS, '2031-03-17');
  await order.ask('PUT series', { ...(await order.entry({}, '2031-03-10')), bringsForward: true });
  expect((await order.dates()).slice(2, 4)).toMatchObject([
    { date: '2031-03-07', appointment: 480 },
    { date: '2031-03-10', appointment: 840 },
  ]);
});

const listed = (cells) =>
  trip(1, 'Ana', { lat: '41,75', requisition: 'S1', appointment: '08:00', end: '12:00', ...cells });

test('an export’s extra date under the requisition before a renewal follows the order', async () => {
  const order = await openOrder();
  await order.edit({ requisition: 'S2' }, '2031-03-17');
  await order.importRows(listed({ date: '2031-03-04' }));
  await order.edit({ pauses: [{ from: MONDAY, until: '2031-03-07' }] });
  expect((await order.trip('2031-03-04', 'S1')).cancelled).toBe(true);
});

test('an export that still has the order’s former times, or a lesser need, is a question', async () => {
  const order = await openOrder();
  await order.edit({ transport: { ...AFTERNOONS.transport, mobility: 'wheelchair' } });
  const { rows } = await order.importRows(listed());
  expect(rows[0].conflict.parts.toSorted()).toEqual(['mobility', 'times']);
  expect(await order.trip(MONDAY, 'S1')).toMatchObject({ appointment: 840, mobility: 'wheelchair' });
});

test('the preview says that a paused date which the export lists gets no vehicle', async () => {
  const order = await openOrder();
  await order.edit(LATER_PAUSE);
  const { rows } = await order.importRows(listed({ date: '2031-04-07' }));
  expect(rows).toMatchObject([{ isStopped: true }]);
});

test('the form says where a date’s own end would come before the new hour', async () => {
  const order = await openOrder();
  await order.editTrip(MONDAY, 'S1', { end: 780 });
  const preview = await order.ask('POST series/preview', await order.entry(AFTERNOONS));
  expect(preview).toMatchObject({ keepTimes: [MONDAY], keepOwn: [] });
});
