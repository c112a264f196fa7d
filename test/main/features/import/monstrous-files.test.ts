// Damaged files, and those that could take time by the square of their size. Such a fault shows as a test that never ends.
import { unzipSync, zipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readExport } from '../../../../src/main/features/import/read-export';
import { readInBackground } from '../../../../src/main/features/import/reader-thread';
import { readBoundaries } from '../../../../src/main/platform/places/boundaries';
import { readAgreedTable } from '../../../../src/main/platform/places/read-agreed';
import { csv, row, SETUP } from '../../../support/exports';
import { boundariesFile } from '../../../support/map-files';
import { tableOf, workbook } from '../../../support/workbooks';

const MANY = 500_000;
const TWO = csv(row(1), row(2));
const SHEET = 'xl/worksheets/sheet1.xml';
const read = (contents) => readExport(Buffer.from(contents), SETUP);
const html = (rest) =>
  `<table>${tableOf(TWO)
    .map((cells) => `<tr><td>${cells.join('<td>')}`)
    .join('')}${rest}`;

function xlsxWith(edit, sheets = { Dia: tableOf(TWO) }) {
  const files = unzipSync(workbook('xlsx', sheets));
  return zipSync({ ...files, [SHEET]: Buffer.from(edit(Buffer.from(files[SHEET]).toString())) });
}

test.each([
  ['a run of carriage returns', () => `${TWO}${'\r'.repeat(MANY)};`],
  ['a heap of accents', () => `${TWO}a${'\u0301\u0323'.repeat(MANY)}`],
  ['tags that are never closed', () => html('<font>'.repeat(MANY))],
  ['a cell that spans without end', () => html('<tr><td colspan=1e99 rowspan=1e99><tr><tr>')],
  ['a cell far to the right', () => xlsxWith((xml) => xml.replace('r="W3"', 'r="ZZZZZZ3"'))],
  [
    'a merge far to the right',
    () => xlsxWith((xml) => xml.replace('</sheetData>', '$&<mergeCell ref="ZZZZZZ1:ZZZZZZ3"/>')),
  ],
])('the patients are read in spite of %s', async (_, contents) => {
  expect((await read(contents())).contents.rows).toHaveLength(2);
});

test.each([
  [
    'a header without end',
    () => Array.from({ length: 50_000 }, (_, at) => `c${at}`).join(';'),
    'file.tooManyColumns',
  ],
  ['more empty lines than a sheet has', () => TWO + '\n'.repeat(3 * MANY), 'file.tooManyRows'],
  [
    'one broken sheet beside a sound one',
    () =>
      xlsxWith((xml) => xml.replace('t="s"><v>0', 't="s"><v>9999'), {
        A: tableOf(TWO),
        B: tableOf(csv(row(3))),
      }),
    'file.brokenSheet',
  ],
])('a file with %s is refused by name', async (_, contents, key) => {
  await expect(read(contents())).rejects.toThrow(key);
});

test('a workbook with one digit changed on disk is refused, and not read as another time', async () => {
  const archive = Buffer.from(zipSync(unzipSync(workbook('xlsx', { Dia: tableOf(TWO) })), { level: 0 }));
  archive.write('08:30', archive.indexOf('09:30'));
  await expect(read(archive)).rejects.toThrow('file.damaged');
});

test('a row with an endless cell is held, and only the cell’s start is kept', async () => {
  const { held } = (await read(csv(row(1, { name: 'x'.repeat(MANY) })))).contents;
  expect(held.map(({ reason, cells }) => [reason.key, cells.name.length])).toEqual([['row.tooLong', 4000]]);
});

test('a title of open brackets does not hide a table’s header', async () => {
  const table = `${'('.repeat(MANY)}\nfrom;to;km;minutes\nBraga;Amares;12;15`;
  expect((await readAgreedTable(Buffer.from(table))).legs).toHaveLength(1);
});

test('an area whose name is no text has none', async () => {
  for (const name of [null, { toString: 1 }]) {
    const [area] = await readBoundaries(Buffer.from(boundariesFile('nome', name, [0, 0, 1, 1])), 'parishes');
    expect(area.properties.name).toBe('');
  }
});

test('a reading that does not end is given up', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const reading = readInBackground('export', Buffer.from(TWO), SETUP);
  vi.runAllTimers();
  await expect(reading).rejects.toThrow('file.endless');
});
