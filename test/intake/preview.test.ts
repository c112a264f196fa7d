import { beforeEach, expect, test } from 'vitest';
import { doubtsAbout } from '../../src/main/intake/doubts';
import { commitImport, previewImport } from '../../src/main/intake/preview';
import { openStore } from '../../src/main/store/database';
import { readHeldRows } from '../../src/main/store/held-rows';
import { listDays, readPrescriptions } from '../../src/main/store/prescriptions';
import { saveSetup } from '../../src/main/store/setup';
import { csv, row, SETUP } from '../support/exports';

const DATE = '2027-01-11';
let store;
const preview = (...rows) => previewImport(store, 'export.csv', Buffer.from(csv(...rows)));
const commit = (...rows) => commitImport(store, preview(...rows));

beforeEach(() => {
  store = openStore(':memory:');
  saveSetup(store, SETUP);
});

test('a preview saves nothing, and a commit saves exactly the preview', () => {
  const shown = preview(row(1, { name: "d'Almeida') -- :name" }), row(2, { oxygen: 'Sim' }));
  expect(listDays(store)).toEqual([]);
  commitImport(store, shown);
  expect(readPrescriptions(store, DATE)).toEqual(shown.rows.map((each) => each.prescription));
});

test('a later file shows what is new, changed and unchanged, and removes nobody', () => {
  commit(row(1), row(2), row(3));
  const later = preview(row(1), row(2, { appointment: '10:00' }), row(4));
  expect(later.rows.map((each) => each.status)).toEqual(['unchanged', 'changed', 'new']);
  commitImport(store, later);
  expect(readPrescriptions(store, DATE).map((each) => each.appointment)).toEqual([570, 600, 570, 570]);
});

test('a known patient number under another name is pointed out', () => {
  commit(row(1));
  expect(preview(row(2, { patientNumber: '000000001', name: 'Abílio Vaz' })).renamed).toEqual([
    { patientNumber: '000000001', from: 'Conceição Sá', to: 'Abílio Vaz' },
  ]);
});

test('held rows stay with their day, once, until a file corrects them', () => {
  const faulty = [
    row(1),
    row(2, { mobility: '?' }),
    row(3, { date: 'amanhã' }),
    row(4, { requisition: '', name: 'Rosa Vaz' }),
  ];
  commit(...faulty);
  commit(...faulty);
  expect(readHeldRows(store, DATE).map((each) => each.line)).toEqual([3, 4, 5]);
  expect(readHeldRows(store, '2027-01-12').map((each) => each.requisition)).toEqual(['R3']);
  commit(row(2), row(3), row(4, { name: 'Rosa Vaz' }));
  expect(readHeldRows(store, DATE)).toEqual([]);
});

test('a day whose rows are all held still appears', () => {
  commit(row(1), row(2, { date: '12/01/2027', lat: '' }));
  expect(listDays(store).map(({ date, prescriptions }) => [date, prescriptions])).toEqual([
    [DATE, 1],
    ['2027-01-12', 0],
  ]);
});

test('an import that fails part-way saves nothing', () => {
  const shown = preview(row(1), row(2));
  shown.rows[1].prescription.siteId = 'removed meanwhile';
  expect(() => commitImport(store, shown)).toThrow(/FOREIGN KEY/);
  expect(listDays(store)).toEqual([]);
});

test('rows that look like slips are imported, and pointed out', () => {
  const rows = [
    row(1),
    row(2, { date: '11/01/2072' }),
    row(3, { appointment: '14:00', end: '13:00' }),
    row(4, { patientNumber: '000000001', appointment: '13:00', end: '14:00' }),
    row(5, { date: '11/01/2026' }),
    row(6, { patientNumber: '000000001', appointment: '17:00', end: '18:00' }),
  ];
  expect(
    doubtsAbout(preview(...rows).rows, '2027-01-10').map(({ line, reason }) => [line, reason.key]),
  ).toEqual([
    [2, 'doubt.twoPlaces'],
    [3, 'doubt.distant'],
    [4, 'doubt.longStay'],
    [5, 'doubt.twoPlaces'],
    [6, 'doubt.past'],
  ]);
});

test('a held change leaves the earlier prescription in force, and says so', () => {
  commit(row(1));
  commit(row(1, { mobility: 'Marquesa' }), row(2, { lat: '' }), row(3));
  expect(readPrescriptions(store, DATE).map((each) => each.mobility)).toEqual(['walking', 'walking']);
  expect(readHeldRows(store, DATE).map((each) => each.hasEarlierVersion)).toEqual([true, false]);
});
