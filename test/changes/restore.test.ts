import { expect, test } from 'vitest';
import { ANA, BIA, EVA, MONDAY, openWeek } from '../support/week';

async function backedUpWeek() {
  const week = await openWeek();
  await week.publish(ANA, BIA);
  await week.ask('POST backups', { deletesEarlier: true });
  const [{ name }] = (await week.ask('GET backups')).backups;
  return { ...week, restore: () => week.ask('POST backups/restore', { name }) };
}

test('a sheet printed after the backup is followed up after a restore, and its version is not used again', async () => {
  const week = await backedUpWeek();
  const shiftAndPrint = async (outward) => {
    await week.post('edits', { edit: { kind: 'shift', service: 1, outward, return: 0 } });
    await week.print();
    return (await week.manifestText()).match(/version \d/)[0];
  };
  expect(await shiftAndPrint(-10)).toBe('version 2');
  await week.post('printing/drivers-told', { keys: ['A', 'B'] });
  await week.restore();
  expect(await week.todo()).toContain('sheets');
  expect(await shiftAndPrint(-20)).toBe('version 3');
});

test('a patient who was told a time for a trip that the backup lacks is not forgotten', async () => {
  const week = await backedUpWeek();
  await week.importRows(ANA, BIA, EVA);
  await week.acceptProposal();
  await week.ask('PUT printing/told', {
    date: MONDAY,
    requisition: 'R5',
    patientNumber: '000000005',
    times: '980,1080',
  });
  await week.restore();
  const { todo, printed } = await week.day();
  expect(todo[0]).toMatchObject({ kind: 'askedAgain', name: 'Eva' });
  expect(printed.calls).toMatchObject([{ name: 'Eva', holds: '980,1080' }]);
});
