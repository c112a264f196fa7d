import { expect, test } from 'vitest';
import { csv } from '../support/exports';
import { ANA, BIA, EVA, MONDAY, openWeek, trip } from '../support/week';

const cancelByExport = (week, ...staying) => week.importText(csv(...staying), { cancel: [`${MONDAY} R2`] });

test('a patient who was told a time and is then cancelled is due a call, until it is ticked', async () => {
  const week = await openWeek();
  await week.publish(ANA, BIA);
  const holds = `${(await week.rideOf('Bia')).pickup},${(await week.rideOf('Bia', 'return')).pickup}`;
  const tell = (times) =>
    week.ask('PUT printing/told', { date: MONDAY, requisition: 'R2', patientNumber: '000000002', times });
  await tell(holds);
  await cancelByExport(week, ANA);
  await week.acceptProposal();
  await week.print('calls');
  const { printed, todo } = await week.day();
  expect(printed.calls).toMatchObject([{ name: 'Bia', phone: '200 000 001', holds, times: ',' }]);
  expect(todo).toContainEqual({ kind: 'calls', count: 1 });
  await tell(',');
  expect((await week.day()).printed.calls).toEqual([]);
});

test.each(['calls', 'slips'])(
  'a patient who came late is still due a call after printing the %s',
  async (paper) => {
    const week = await openWeek();
    await week.publish(ANA);
    await week.importRows(ANA, EVA);
    await week.acceptProposal();
    await week.print(paper);
    const { calls } = (await week.day()).printed;
    expect(calls).toMatchObject([{ name: 'Eva', holds: null }]);
    const [{ requisition, patientNumber, times }] = calls;
    await week.ask('PUT printing/told', { date: MONDAY, requisition, patientNumber, times });
    expect((await week.day()).printed.calls).toEqual([]);
  },
);

test('a cancelled trip whose service starts is marked on the manifest, and is not due unless it was made', async () => {
  const week = await openWeek();
  await week.publish(BIA, EVA);
  await cancelByExport(week, EVA);
  week.at('09:00');
  const { number, cost } = (await week.rideOf('Bia')).service;
  const findings = async () => {
    const { id, mapping } = await week.ask(
      'POST invoices',
      `Data;Serviço;Valor\n${MONDAY};${number};${cost / 100}\n`,
    );
    return (await week.ask('POST invoices/check', { id, mapping })).findings.map(({ kind }) => kind);
  };
  expect((await week.day()).todo[0]).toMatchObject({ kind: 'cancelled', name: 'Bia', mayBeCollected: true });
  expect(await week.manifestText()).toMatch(/CANCELLED[^]{0,40}Bia|Bia[^]{0,40}CANCELLED/);
  expect(await findings()).toContain('cancelled');
  await week.mark('Bia', 'outward', 'done');
  await week.mark('Bia', 'return', 'done');
  expect(await findings()).not.toContain('cancelled');
});

test('with separate returns, cancelling the way in cancels the way home, and undo brings both back', async () => {
  const week = await openWeek({ returns: 'separate' });
  await week.publish(ANA, BIA);
  await week.mark('Bia', 'outward', 'cancelled');
  expect(await week.rideOf('Bia', 'return')).toBeUndefined();
  expect((await week.trip(MONDAY, 'R2')).cancelled).toBe(true);
  await week.post('edits/undo-or-redo', { side: 'undo' });
  expect(await week.rideOf('Bia', 'return')).toBeDefined();
  expect(await week.todo()).toEqual([]);
});

test('with separate returns, a no-show’s way home is a question', async () => {
  const week = await openWeek({ returns: 'separate' });
  await week.publish(ANA, BIA);
  week.at('09:00');
  await week.mark('Bia', 'outward', 'noShow');
  expect((await week.day()).todo[0]).toMatchObject({ kind: 'noShow', name: 'Bia' });
});

test('nobody is ready to go home before they have arrived', async () => {
  const week = await openWeek({ returns: 'separate' });
  await week.publish(trip(1, 'Ana', { appointment: '12:22', end: '14:00' }));
  week.at('10:00');
  const { request } = await week.rideOf('Ana', 'return');
  await expect(week.post('changes/ways-home', { request, at: 600 })).rejects.toThrow('ready.beforeArrival');
});
