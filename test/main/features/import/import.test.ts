import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commitImport, undoImport } from '../../../../src/main/features/import/commit';
import { doubtsAbout } from '../../../../src/main/features/import/doubts';
import { fixHeldRow } from '../../../../src/main/features/import/held-rows';
import { Importer } from '../../../../src/main/features/import/importer';
import { previewOf } from '../../../../src/main/features/import/preview';
import { savePatient } from '../../../../src/main/features/records/patients';
import { savePrescription, setCancelled } from '../../../../src/main/features/records/prescriptions';
import { Workspace } from '../../../../src/main/features/workspace/workspace';
import { closeHeldRow, readHeldRows } from '../../../../src/main/platform/store/held-rows';
import { listDays, readPrescriptions } from '../../../../src/main/platform/store/prescriptions';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { today } from '../../../../src/shared/basics/system-clock';
import { patientOf } from '../../../../src/shared/records/prescription';
import { transportSchema } from '../../../../src/shared/records/record-schemas';
import { contextOf } from '../../../support/context';
import { csv, HEADER, row, SETUP } from '../../../support/exports';
import { DATE, hospital } from '../../../support/records';
import { scratchFolder } from '../../../support/scratch';

const statuses = (plan) => plan.rows.map((each) => each.status);
const edit = ({ store, locator }, record, changes) =>
  savePrescription(contextOf(store), locator(), {
    ...record,
    replaces: record,
    transport: { ...transportSchema.parse(record), ...changes },
  });

test('a preview saves nothing, and a commit saves exactly the preview', async () => {
  const { store, preview } = hospital();
  const shown = await preview([row(1, { name: "d'Almeida') -- :name" }), row(2, { oxygen: 'Sim' })]);
  expect(listDays(contextOf(store))).toEqual([]);
  commitImport(contextOf(store), 'export.csv', shown);
  expect(readPrescriptions(store, DATE)).toEqual(shown.rows.map((each) => each.prescription));
});

test('a later file shows what is new, changed, unchanged and cancelled', async () => {
  const { preview, commit, store } = hospital();
  await commit([row(1), row(2), row(3)]);
  const later = [
    `${HEADER};Estado`,
    `${row(1)};Ativa`,
    `${row(2, { appointment: '10:00' })};`,
    `${row(3)};ANULADA`,
    `${row(4)};`,
  ].join('\n');
  const plan = await preview(later);
  expect([statuses(plan), plan.rows[1].change.parts]).toEqual([
    ['unchanged', 'changed', 'cancelled', 'new'],
    ['times'],
  ]);
  await commit(later);
  expect(readPrescriptions(store, DATE).map((each) => [each.requisition, each.appointment])).toEqual([
    ['R1', 570],
    ['R2', 600],
    ['R4', 570],
  ]);
});

test('a row missing from a newer export is offered as a cancellation, never assumed', async () => {
  const { preview, commit, on } = hospital();
  await commit([
    row(1),
    row(2),
    row(3),
    row(4, { site: 'Hospital Central' }),
    row(5, { date: '12/01/2027' }),
  ]);
  const newer = [row(1), row(3, { mobility: '?' })];
  expect((await preview(newer)).missing).toMatchObject([
    { requisition: 'R2', why: 'absent' },
    { requisition: 'R4', why: 'site' },
  ]);
  await commit(newer);
  expect(on().some((each) => each.cancelled)).toBe(false);
  await commit(newer, { cancel: [`${DATE} R2`, `${DATE} R3`] });
  expect(on().filter((each) => each.cancelled)).toMatchObject([{ requisition: 'R2' }]);
  expect(statuses(await preview([row(2)]))).toEqual(['changed']);
});

test('an import that fails part-way saves nothing', async () => {
  const { store, preview } = hospital();
  const shown = await preview([row(1), row(2)]);
  shown.writes.prescriptions[1].siteId = 'removed meanwhile';
  expect(() => commitImport(contextOf(store), 'export.csv', shown)).toThrow(/FOREIGN KEY/);
  expect(listDays(contextOf(store))).toEqual([]);
});

test('a very long preview counts every row, and lists all that ask for attention', async () => {
  const { commit, preview } = hospital();
  await commit([row(5100)]);
  const rows = Array.from({ length: 5101 }, (_, at) => row(at, { notes: 'Nova' }));
  const shown = previewOf(today(), await preview(rows), 0);
  expect([shown.counts.new, shown.rows.length, shown.rows.at(-1).status]).toEqual([5100, 5001, 'changed']);
});

test('a preview that the records have overtaken is not saved', async () => {
  const workspace = new Workspace(scratchFolder());
  onTestFinished(() => workspace.close());
  saveSetup(workspace.own, SETUP);
  const importer = new Importer(workspace);
  const upload = () => importer.upload('export.csv', Buffer.from(csv(row(1))));
  const choices = { preferExport: [], cancel: [] };
  importer.commit((await upload()).id, choices);
  const { id } = await upload();
  setCancelled(contextOf(workspace.own), { date: DATE, requisition: 'R1' }, true);
  expect(() => importer.commit(id, choices)).toThrow('import.expired');
});

test('whatever came before, importing a file twice changes nothing, and undoing puts everything back', async () => {
  const variation = fc.constantFrom(
    {},
    { appointment: '10:00' },
    { address: 'Rua Nova, 2' },
    { mobility: '?' },
    { lat: '0', lon: '0' },
    { date: '12/01/2027' },
    { phone: '1' },
  );
  const file = fc
    .array(fc.tuple(fc.integer({ min: 1, max: 4 }), variation), { minLength: 1, maxLength: 6 })
    .map((rows) => rows.map(([number, cells]) => row(number, cells)));
  const property = fc.asyncProperty(file, file, fc.boolean(), async (first, second, isEdited) => {
    const records = hospital();
    const { store, locator, commit, preview, dump, on } = records;
    await commit(first);
    if (isEdited && on().length > 0) {
      edit(records, on()[0], { appointment: 600, oxygen: true });
      savePatient(contextOf(store), locator(), { ...patientOf(on()[0]), address: 'Rua Corrigida, 3' }, false);
    }
    const before = dump();
    await commit(second);
    const after = dump();
    expect(
      (await preview(second)).rows.filter((each) => each.status !== 'unchanged' || each.conflict),
    ).toEqual([]);
    await commit(second);
    expect(dump()).toEqual(after);
    if (JSON.stringify(after) === JSON.stringify(before)) return;
    undoImport(contextOf(store), locator());
    expect(dump()).toEqual(before);
  });
  await fc.assert(property, { seed: 3, numRuns: 250 });
});

test('undoing keeps what was edited since, and says so', async () => {
  const records = hospital();
  await records.commit([row(1), row(2)]);
  edit(records, records.on()[1], { notes: 'Ligou a confirmar' });
  expect(undoImport(contextOf(records.store), records.locator())).toBe(1);
  expect(records.on().map((each) => each.requisition)).toEqual(['R2']);
  expect(() => undoImport(contextOf(records.store), records.locator())).toThrow('import.nothingToUndo');
});

describe('a correction by hand', () => {
  test('outlives the same export, while other parts follow the file', async () => {
    const records = hospital();
    await records.commit([row(1)]);
    edit(records, records.on()[0], { mobility: 'wheelchair' });
    const plan = await records.preview([row(1, { notes: 'Degraus' })]);
    expect(plan.rows).toMatchObject([
      { change: { parts: ['notes'] }, prescription: { mobility: 'wheelchair', notes: 'Degraus' } },
    ]);
    expect(plan.rows[0].conflict).toBeUndefined();
  });

  test('is asked about once when the export says something new, and kept unless the user chooses', async () => {
    const records = hospital();
    const { commit, preview, on } = records;
    await commit([row(1), row(2)]);
    for (const record of on()) edit(records, record, { mobility: 'wheelchair' });
    const newer = [row(1, { mobility: 'Maca' }), row(2, { mobility: 'Maca' })];
    expect((await preview(newer)).rows.map((each) => each.conflict.parts)).toEqual([
      ['mobility'],
      ['mobility'],
    ]);
    await commit(newer, { preferExport: [`${DATE} R2`] });
    expect(on().map((each) => each.mobility)).toEqual(['wheelchair', 'stretcher']);
    expect((await preview(newer)).rows.map((each) => each.conflict)).toEqual([undefined, undefined]);
  });

  test('ends when the export catches up', async () => {
    const records = hospital();
    await records.commit([row(1)]);
    edit(records, records.on()[0], { mobility: 'wheelchair' });
    await records.commit([row(1, { mobility: 'Cadeira de rodas' })]);
    await records.commit([row(1)]);
    expect(records.on()[0].mobility).toBe('walking');
  });

  test('of an address reaches the patient’s later prescriptions, whole', async () => {
    const { store, locator, commit, preview, on } = hospital();
    await commit([row(1)]);
    savePatient(
      contextOf(store),
      locator(),
      { ...patientOf(on()[0]), address: 'Rua Certa, 7', coordinates: null },
      false,
    );
    await commit([row(1, { date: '13/01/2027' })]);
    expect([...on(), ...on('2027-01-13')].map((each) => [each.address, each.precision])).toEqual(
      Array(2).fill(['Rua Certa, 7', 'locality']),
    );
    const [moved] = (
      await preview([
        row(1, { date: '15/01/2027', address: 'Outra', locality: 'Amares', municipality: 'Amares' }),
      ])
    ).rows;
    expect([moved.conflict.parts, moved.prescription.address, moved.prescription.locality]).toEqual([
      ['home'],
      'Rua Certa, 7',
      'Prado',
    ]);
  });

  test('that cancels a trip, or moves it to another date, is not undone by the same export', async () => {
    const { store, locator, commit, preview, on } = hospital();
    await commit([row(1), row(2)]);
    const [first, second] = on();
    setCancelled(contextOf(store), first, true);
    savePrescription(contextOf(store), locator(), {
      ...second,
      replaces: second,
      date: '2027-01-12',
      transport: transportSchema.parse(second),
    });
    await commit([row(1), row(2)]);
    expect(listDays(contextOf(store))).toMatchObject([{ date: '2027-01-12', hasPrescriptions: true }]);
    expect(readPrescriptions(store, '2027-01-12')).toHaveLength(1);
    expect((await preview([row(3, { date: '12/01/2027' })])).missing).toEqual([]);
  });
});

describe('held rows', () => {
  test('stay with their day, once, until a file corrects them', async () => {
    const { store, commit } = hospital();
    const faulty = [
      row(1),
      row(2, { mobility: '?' }),
      row(3, { date: 'amanhã' }),
      row(4, { requisition: '', name: 'Rosa Vaz' }),
    ];
    await commit(faulty);
    await commit(faulty);
    expect(readHeldRows(store, DATE).map((each) => each.line)).toEqual([3, 4, 5]);
    expect(readHeldRows(store, '2027-01-12').map((each) => each.requisition)).toEqual(['R3']);
    await commit([row(2), row(3), row(4, { name: 'Rosa Vaz' })]);
    expect(readHeldRows(store)).toEqual([]);
  });

  test('make their day appear, and say when an earlier version is still in force', async () => {
    const { store, commit } = hospital();
    await commit([row(1)]);
    await commit([row(1, { mobility: 'Marquesa' }), row(2, { date: '12/01/2027', lat: '' })]);
    expect(listDays(contextOf(store)).map(({ hasPrescriptions }) => hasPrescriptions)).toEqual([true, false]);
    expect(readPrescriptions(store, DATE)).toHaveLength(1);
    expect(readHeldRows(store).map((each) => each.hasEarlierVersion)).toEqual([true, false]);
  });

  test('are fixed in place, or dismissed, and the same file does not raise them again', async () => {
    const { store, locator, commit, preview, on } = hospital();
    const faulty = [row(1, { mobility: 'Andarilho' }), row(2, { oxygen: '?' })];
    await commit(faulty);
    const [first, second] = readHeldRows(store);
    expect(() => fixHeldRow(contextOf(store), locator(), first.id, first.cells)).toThrow('row.choice');
    fixHeldRow(contextOf(store), locator(), first.id, { ...first.cells, mobility: 'Cadeira de rodas' });
    closeHeldRow(store, second.id, 'dismissed');
    expect(await preview(faulty)).toMatchObject({ alreadyFixed: 1, missing: [] });
    await commit(faulty);
    expect([readHeldRows(store), on().map((each) => each.mobility)]).toEqual([[], ['wheelchair']]);
    expect((await preview([row(1)])).rows[0].conflict.parts).toEqual(['mobility']);
  });

  test('offer the likely fix for bad coordinates, which then holds for that patient’s next export', async () => {
    const { store, locator, commit, preview } = hospital();
    const swapped = { lat: '-8,46', lon: '41,6' };
    await commit([row(1, swapped)]);
    const [held] = readHeldRows(store);
    fixHeldRow(contextOf(store), locator(), held.id, { ...held.cells, ...held.fix.cells });
    expect(await preview([row(1, { ...swapped, date: '13/01/2027' })])).toMatchObject({
      held: [],
      rows: [{ prescription: { lat: 41.6, lon: -8.46 } }],
    });
  });

  test('pass a mended address to the trips with the same mistake, and the same file again changes nothing', async () => {
    const { store, locator, commit, preview, on } = hospital();
    const [same, elsewhere] = ['2027-01-12', '2027-01-13'];
    const rows = [
      row(1, { address: 'Rua do Moniho, 4', mobility: '?' }),
      row(1, { address: 'Rua do Moniho, 4', date: '12/01/2027' }),
      row(1, { address: 'Lar de São José', date: '13/01/2027' }),
    ];
    await commit(rows);
    const [held] = readHeldRows(store);
    fixHeldRow(contextOf(store), locator(), held.id, {
      ...held.cells,
      address: 'Rua do Moinho, 4',
      mobility: 'Autónomo',
    });
    const addresses = () => [DATE, same, elsewhere].map((date) => on(date)[0].address);
    expect(addresses()).toEqual(['Rua do Moinho, 4', 'Rua do Moinho, 4', 'Lar de São José']);

    const again = await preview(rows);
    expect(again.rows.map(({ status, conflict }) => [status, conflict])).toEqual([
      ['unchanged', undefined],
      ['unchanged', undefined],
    ]);
    expect(again.writes.prescriptions).toEqual([]);
  });

  test('that conflict are settled together by fixing one', async () => {
    const { store, locator, commit, on } = hospital();
    await commit([row(1), row(1, { appointment: '10:00' })]);
    const [, later] = readHeldRows(store);
    fixHeldRow(contextOf(store), locator(), later.id, later.cells);
    expect([readHeldRows(store), on()[0].appointment]).toEqual([[], 600]);
  });
});

test('rows that rest on an assumption or look like slips are imported, and pointed out', async () => {
  const { rows } = await hospital().preview([
    row(1),
    row(2, { date: '11/01/2072' }),
    row(3, { appointment: '14:00', end: '13:00' }),
    row(4, { patientNumber: '000000001', appointment: '13:00', end: '14:00' }),
    row(5, { date: '11/01/2026' }),
    row(6, { end: '', lat: '', lon: '', locality: 'Aldeia' }),
  ]);
  expect(doubtsAbout(rows, '2027-01-10').map(({ line, reason }) => `${line} ${reason.key}`)).toEqual([
    '2 doubt.twoPlaces',
    '3 doubt.distant',
    '4 doubt.longStay',
    '5 doubt.twoPlaces',
    '6 doubt.past',
    '7 doubt.assumedEnd',
    '7 doubt.rough',
  ]);
});
