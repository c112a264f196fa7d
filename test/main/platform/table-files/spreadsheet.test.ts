import { read } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { writeCsv, writeWorkbook } from '../../../../src/main/platform/table-files/spreadsheet';
import { MARKUP, NAMES } from '../../../support/odd-text';

const FORMULAS = [
  '=1+1',
  '+1+1',
  '-1+1',
  '@SUM(A1)',
  '\t=1',
  '\r=1',
  ' =1',
  '＝1',
  'Ana\n=1',
  'Ana,=1',
  'Ana,"=1',
];

async function throughWorkbook(texts) {
  const bytes = await writeWorkbook([{ name: 'A', rows: [texts] }]);
  const xml = Buffer.from(unzipSync(bytes)['xl/sharedStrings.xml']).toString();
  return { xml, cells: read(bytes, { dense: true }).Sheets.A['!data'][0] };
}

test('a workbook gives back markup, formulas and other scripts as the same text', async () => {
  const texts = [MARKUP, '=1+1', '@SUM(A1)', ']]></v>', ...Object.values(NAMES)];
  const { xml, cells } = await throughWorkbook(texts);
  expect(cells.map(({ t, v, f }) => [t, v, f])).toEqual(texts.map((text) => ['s', text, undefined]));
  expect(xml).not.toMatch(/<b>/);
});

test('a workbook holds nothing that XML forbids, that Excel would decode, or that is too long for it', async () => {
  const { xml, cells } = await throughWorkbook(['a\0\x1b\uffffb\ud83d', 'x'.repeat(40_000), '_x003D_1']);
  expect(cells.slice(0, 2).map(({ v }) => v)).toEqual(['a   b\ufffd', `${'x'.repeat(32_766)}…`]);
  expect(xml).toContain('_x005F_x003D_1');
});

test('no cell of a CSV starts a formula, whether it is split at semicolons or at commas', () => {
  const text = writeCsv(FORMULAS.map((formula) => ['R1', formula]));
  const { data } = Papa.parse(text.trim(), { delimiter: ';' });
  expect(data).toHaveLength(FORMULAS.length);
  for (const cell of data.flat()) expect(cell).not.toMatch(/^\s*[=+\-@＝]|\p{Cc}/u);
  for (const cell of text.split(/[,\n]/)) expect(cell).not.toMatch(/^"*[=+\-@]/);
});

test('a negative number stays a number in a CSV', () => {
  expect(writeCsv([[-8.46, '-8,46']])).toBe('\ufeff-8,46;-8,46\r\n');
});
