import { expect, test } from 'vitest';
import { viewDay } from '../../../../src/main/features/overview/day-view';
import { setCancelled } from '../../../../src/main/features/records/prescriptions';
import { contextOf } from '../../../support/context';
import { row } from '../../../support/exports';
import { DATE, hospital } from '../../../support/records';

test('a day warns of a patient in two places at once, and of an end that wraps round to the next day', async () => {
  const { store, commit } = hospital();
  const again = (requisition, appointment, end) => row(1, { requisition, appointment, end });
  await commit([row(1), again('R1b', '13:00', '14:00'), again('R1c', '18:00', '19:00')]);
  await commit([row(2, { appointment: '11:00', end: '08:00' })]);
  const warned = () =>
    viewDay(contextOf(store), DATE).warnings.map(({ requisition, kind }) => `${requisition} ${kind}`);
  expect(warned()).toEqual(['R1 twice', 'R1b twice', 'R2 longStay']);
  setCancelled(contextOf(store), { date: DATE, requisition: 'R1b' }, true);
  expect(warned()).toEqual(['R2 longStay']);
});
