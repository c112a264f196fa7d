// Orders that have gone out, and all that can happen to the day afterwards.
import { expect, test } from 'vitest';
import { BARCELOS, EVERYONE, fileOf, openOrdering, pdfText, sheetsOf } from '../support/ordering';
import { outsideBackups, tracesIn } from '../support/traces';
import { MONDAY, trip } from '../support/week';

const GIL = trip(6, 'Gil Gomes', { lat: '41,68', appointment: '12:00', end: '12:30' });
const ZULMIRA = trip(7, 'Zulmira Quixotesca', {
  lat: '41,73',
  requisition: 'ZQ-77123',
  patientNumber: '777123777',
});
const HERS = ['Zulmira', 'ZQ-77123', '777123777'];
const erase = (week) => week.ask('POST privacy/patient/erase', { patientNumber: '777123777' });

test('undo does not call an order back: the next version says what went', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.post('edits', {
    edit: { kind: 'shift', service: await week.numberOf('Dora Dias'), outward: -10, return: 0 },
  });
  await week.sendOrders();
  await week.undo();
  expect(await week.todoItem('unsent')).toMatchObject({ carriers: [BARCELOS.name] });
  expect(await pdfText(fileOf(await week.sendOrders(), 'barcelos-v3', 'pdf'))).toMatch(
    /way in at \d\d:\d\d, not \d\d:\d\d/,
  );
});

test('an acceptance does not come back with a service that the carrier was told is withdrawn', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.acceptFor('Dora Dias');
  await week.setCancelled(MONDAY, 'R4', true);
  await week.acceptProposal();
  await week.sendOrders();
  await week.setCancelled(MONDAY, 'R4', false);
  await week.undo();
  expect(await week.stateOf('Dora Dias')).toBe('proposed');
  await week.sendOrders();
  expect(await week.stateOf('Dora Dias')).toBe('sent');
});

test('a day left with no plan and no trips can still withdraw its orders', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.undo();
  await week.undo();
  for (const requisition of ['R1', 'R2', 'R4', 'R5']) await week.setCancelled(MONDAY, requisition, true);
  expect((await week.day()).plan).toBeNull();
  expect(await pdfText(fileOf(await week.sendOrders(), 'barcelos-v2', 'pdf'))).toContain(
    'WITHDRAWN Dora Dias',
  );
  expect(await week.todo()).not.toContain('unsent');
});

test('a restore keeps the versions that carriers hold, and the trips that only those have', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.ask('POST backups', { deletesEarlier: true });
  await week.importRows(...EVERYONE, GIL);
  await week.acceptProposal();
  await week.sendOrders();
  await week.ask('POST backups/restore', { name: (await week.ask('GET backups')).backups[0].name });
  expect(await week.todo()).toEqual(['askedAgain', 'unsent']);
  expect(await pdfText(fileOf(await week.sendOrders(), 'vila-verde-v3', 'pdf'))).toContain(
    'WITHDRAWN Gil Gomes',
  );
});

test('importing the same export again changes no order', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.acceptFor('Ana Antunes');
  await week.importRows(...EVERYONE.toReversed());
  expect(await week.todo()).toEqual([]);
  expect(await week.stateOf('Ana Antunes')).toBe('accepted');
});

test('a requisition that passes to another patient does not give their name to the carrier that lost it', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.importRows(trip(8, 'Ivo Inácio', { requisition: 'R4', lat: '41,71' }));
  await week.acceptProposal();
  const text = await pdfText(fileOf(await week.sendOrders(), 'barcelos-v2', 'pdf'));
  expect(text).toContain('WITHDRAWN Req. R4');
  expect(text).not.toContain('Ivo');
});

test('a carrier that is renamed keeps its version and its acceptances', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.acceptFor('Dora Dias');
  await week.editSetup(({ carriers }) => (carriers[1].name = 'Cruz Branca'));
  await week.acceptProposal();
  expect(await week.orderOf('barcelos')).toMatchObject({
    carrier: { name: 'Cruz Branca' },
    version: 1,
    isDue: false,
  });
  expect(await week.stateOf('Dora Dias')).toBe('accepted');
});

test('a carrier that is removed is still told, at its old address, that its services are withdrawn', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.editSetup(({ carriers }) => carriers.shift());
  await week.acceptProposal();
  const files = await week.sendOrders();
  expect(await pdfText(fileOf(files, 'vila-verde-v2', 'pdf'))).toContain('have been withdrawn');
  expect(Buffer.from(fileOf(files, 'vila-verde-v2', 'eml')).toString()).toContain(
    'To: central@vilaverde.example',
  );
});

test('a patient’s export says which carriers were given their data, and which refused them', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.acceptFor('Dora Dias', { driver: 'José Sá' });
  week.at('11:00', '2031-02-28');
  await week.refuseFor('Dora Dias');
  const sheets = sheetsOf(
    await week.send('POST privacy/patient/file', { patientNumber: '000000004', language: 'en' }),
  );
  expect(sheets.Orders.map((row) => [row.Carrier, row.What])).toEqual([
    [BARCELOS.name, 'Sent in version 1 of the order'],
    [BARCELOS.name, 'Refused'],
  ]);
  expect(JSON.stringify(sheets)).not.toContain('José');
});

test('erasing a patient after the day leaves no trace in orders or refusals, and disturbs neither', async () => {
  const week = await openOrdering({ rows: [...EVERYONE, ZULMIRA] });
  await week.sendOrders();
  await week.refuseFor('Zulmira Quixotesca');
  await week.acceptProposal();
  await week.sendOrders();
  await week.acceptFor('Zulmira Quixotesca', { driver: 'Filho de Zulmira Quixotesca' });
  week.at('10:00', '2031-03-06');
  const standing = async () =>
    (await week.day()).orders.map(({ version, services }) => [version, services.map(({ state }) => state)]);
  const before = await standing();
  await erase(week);
  expect(tracesIn(week.folder, HERS, outsideBackups)).toEqual([]);
  expect(await standing()).toEqual(before);
  expect((await week.day()).log.failures[0].ways).toContainEqual({ requisition: '***1', journey: 'round' });
});

test('erasing a patient before the day has their carrier told, by the time of the pickup', async () => {
  const week = await openOrdering({ rows: [...EVERYONE, ZULMIRA] });
  await week.sendOrders();
  await week.acceptFor('Ana Antunes');
  await erase(week);
  expect(tracesIn(week.folder, HERS, outsideBackups)).toEqual([]);
  await week.acceptProposal();
  expect(await week.stateOf('Ana Antunes')).toBe('proposed');
  expect(await pdfText(fileOf(await week.sendOrders(), 'v2', 'pdf'))).toMatch(
    /A patient whose data was erased: way in at \d\d:\d\d withdrawn/,
  );
});

test('the retention period takes the orders and the drivers’ names with it', async () => {
  const week = await openOrdering({ rows: [ZULMIRA] });
  await week.sendOrders();
  await week.acceptFor('Zulmira Quixotesca', { driver: 'Xisto Motorista', agreedBy: 'Xénia Central' });
  week.at('10:00', '2032-03-06');
  await week.ask('PUT privacy/retention', { months: 6 });
  expect(tracesIn(week.folder, [...HERS, 'Xisto', 'Xénia'], outsideBackups)).toEqual([]);
});
