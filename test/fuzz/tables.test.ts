import * as fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { runInNewContext } from 'node:vm';
import { expect, vi } from 'vitest';
import { isHeld, placeRow } from '../../src/main/features/import/placing';
import { readExport } from '../../src/main/features/import/read-export';
import { readStatement, statementLines } from '../../src/main/features/invoices/read-statement';
import { Atlas } from '../../src/main/platform/places/atlas';
import { Locator } from '../../src/main/platform/places/locator';
import { readPostcodes } from '../../src/main/platform/places/postcode-file';
import { readAgreedTable } from '../../src/main/platform/places/read-agreed';
import { keyOf } from '../../src/shared/records/prescription';
import { suggestStatementMapping } from '../../src/shared/savings/statement';
import { csv, row, SETUP } from '../support/exports';
import { damaged, expectWorded, fuzz, mutated } from '../support/fuzzing';
import { POSTCODES_CSV, POSTCODES_TXT } from '../support/map-files';
import { tableOf, workbook } from '../support/workbooks';

// SheetJS loops for ever on a few damaged workbooks. The app ends its reading thread; a thread a case would be too slow here.
vi.mock('@e965/xlsx', async (original) => {
  const real = await original();
  const read = (...args) => runInNewContext('read()', { read: () => real.read(...args) }, { timeout: 2000 });
  return { ...real, read };
});

const TEXT = csv(row(1), row(2, { notes: '"Tocar\nduas vezes"' }), row(3, { lat: '', lon: '', end: '' }));
const CELLS = tableOf(csv(row(1), row(2), row(3)));
const HTML = `<table>${CELLS.map((cells) => `<tr><td rowspan=1>${cells.join('</td><td>')}</tr>`).join('')}</table>`;

const sheet = (bookType) =>
  workbook(bookType, { Dia: CELLS }, ({ Sheets: { Dia } }) => {
    Dia.L2 = { t: 'n', v: 46398, z: 'dd/mm/yyyy' };
    Dia.B2 = { t: 'n', v: 1, z: '000000000' };
    Dia['!merges'] = [{ s: { r: 1, c: 10 }, e: { r: 3, c: 10 } }];
  });

/** A sound archive, in which one file is damaged or missing. */
function damagedInside(archive, names) {
  const files = unzipSync(archive);
  return fc.oneof(
    ...Object.keys(files)
      .filter((name) => names.test(name))
      .map((name) =>
        fc.option(mutated(files[name]), { freq: 12 }).map((bytes) => {
          const others = Object.entries(files).filter(([other]) => other !== name);
          return zipSync(Object.fromEntries(bytes ? [...others, [name, bytes]] : others), {
            level: 0,
            mtime: '2030',
          });
        }),
      ),
  );
}

const locator = new Locator(new Atlas());
/** Null where it asks for the columns to be mapped, and so has read no row. */
const asExport = async (bytes) => (await readExport(bytes, { sites: SETUP.sites })).contents ?? null;

function expectSoundRows(contents) {
  if (!contents) return;
  const places = [...contents.rows, ...contents.held].map(({ sheet, line }) => `${sheet} ${line}`);
  expect(places, 'a file that is read has rows').not.toEqual([]);
  expect(places, 'no row is both taken and held').toEqual([...new Set(places)]);
  expect(new Set(contents.rows.map(({ order }) => keyOf(order))).size).toBe(contents.rows.length);
  for (const { reason } of contents.held) expectWorded(reason);
  for (const each of contents.rows) {
    const placed = placeRow(each, each.order, locator, SETUP.sites);
    if (isHeld(placed)) expectWorded(placed.reason);
    else
      expect([placed.lat, placed.lon, placed.appointment ?? 0, placed.end ?? 0].every(Number.isFinite)).toBe(
        true,
      );
    expect(each.order.date).toMatch(/^20\d\d-\d\d-\d\d$/);
    expect(each.order.name).toMatch(/^\P{Cc}+$/u);
  }
}

for (const [kind, cases, inputs, options] of [
  ['UTF-8 text', 150, damaged(TEXT)],
  ['Windows-1252 text', 40, damaged(Buffer.from(TEXT, 'latin1'))],
  ['UTF-16 text', 40, damaged(Buffer.from(`\ufeff${TEXT}`, 'utf16le'), { keepsLength: true })],
  ['an HTML table', 100, damaged(HTML)],
  ['an XML workbook', 30, damaged(sheet('xlml'))],
  ['an xls', 40, damaged(sheet('biff8'), { keepsLength: true })],
  [
    'an xlsx with a damaged archive',
    30,
    damaged(sheet('xlsx'), { keepsLength: true }),
    { hasChecksums: true },
  ],
  ['an xlsx with damaged contents', 40, damagedInside(sheet('xlsx'), /sheet1|workbook|styles|Strings/)],
  ['an ods', 20, damagedInside(sheet('ods'), /content/)],
])
  fuzz(`an export as ${kind}`, cases, inputs, asExport, expectSoundRows, options);

fuzz(
  'agreed distances',
  100,
  damaged('from;to;km;minutes\nBarcelos;Braga;24;30\n"41.5, -8.4";Braga;9,5;\n4730-001;Braga;8;0:14\n'),
  readAgreedTable,
  ({ names, legs }) => {
    for (const { from, to, metres, minutes } of legs) {
      expect(Math.max(from, to)).toBeLessThan(names.length);
      expect([metres, minutes ?? 0].every((value) => Number.isInteger(value) && value >= 0)).toBe(true);
    }
  },
);

fuzz(
  'a carrier’s statement',
  100,
  damaged(
    'Data;Serviço;Matrícula;Início;Fim;Valor\n11/01/2027;1;AA-00-AA;08:00;14:10;1.234,50 €\n12/01/2027;n.º 2;;23:00;01:00;(7,5)\nTotal;;;;;1227\n',
  ),
  readStatement,
  (table) => {
    const { lines, unreadable } = statementLines(table, suggestStatementMapping(table.headers));
    expect(lines.length + unreadable.length).toBe(table.rows.length);
    for (const { amount } of lines) expect(Number.isSafeInteger(amount)).toBe(true);
    for (const { detail } of unreadable) expectWorded(detail);
  },
);

fuzz(
  'postcodes',
  100,
  fc.oneof(
    damaged(POSTCODES_TXT),
    damaged(POSTCODES_CSV),
    damaged(zipSync({ 'PT.txt': Buffer.from(POSTCODES_TXT) }, { mtime: '2030' }), { keepsLength: true }),
  ),
  readPostcodes,
  ({ points, codes, areas, localities }) => {
    for (const [, at] of [...codes, ...areas, ...localities]) {
      expect(Math.abs(points[at].lat)).toBeLessThanOrEqual(90);
      expect(Math.abs(points[at].lon)).toBeLessThanOrEqual(180);
    }
  },
);
