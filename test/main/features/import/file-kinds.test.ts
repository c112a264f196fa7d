import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readExport } from '../../../../src/main/features/import/read-export';
import { readInBackground } from '../../../../src/main/features/import/reader-thread';
import { csv, row, SETUP } from '../../../support/exports';
import { tableOf, workbook } from '../../../support/workbooks';

const CLEAN = csv(
  row(1),
  row(2, { appointment: '14:00', end: '18:15' }),
  row(3, { isolation: 'Sim', name: 'Zé & <Sá>' }),
);
const [HEADER, ...ROWS] = tableOf(CLEAN);
const read = (file) => readExport(Buffer.from(file), SETUP);

async function expectClean(file) {
  const [{ contents }, clean] = [await read(file), await read(CLEAN)];
  expect(contents.held).toEqual([]);
  expect(contents.rows.map(({ order }) => order)).toEqual(clean.contents.rows.map(({ order }) => order));
  return contents;
}

/** The rows as a spreadsheet keeps them: dates, times, coordinates and patient numbers as formatted numbers. */
function typed(epoch = 0) {
  const number = (v, z) => ({ t: 'n', v, z });
  const time = (clock) => number((Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3))) / 1440, 'hh:mm');
  const degrees = (text) => number(Number(text.replace(',', '.')), '0.0');
  return ROWS.map((cells) =>
    Object.assign([...cells], {
      1: number(Number(cells[1]), '000000000'),
      8: degrees(cells[8]),
      9: degrees(cells[9]),
      11: number(46398 - epoch, 'dd/mm/yyyy'),
      12: time(cells[12]),
      13: time(cells[13]),
    }),
  );
}

afterEach(() => void vi.unstubAllEnvs());

describe.each(['xlsx', 'xls', 'ods', 'xlml'])('a workbook saved as %s', (kind) => {
  test('with its cells as text', async () =>
    void (await expectClean(workbook(kind, { Folha1: [HEADER, ...ROWS] }))));

  test.each(['UTC', 'Europe/Lisbon', 'Pacific/Auckland', 'America/Los_Angeles'])(
    'with typed cells, read in %s',
    async (zone) => {
      const file = workbook(kind, { Folha1: [HEADER, ...typed()] });
      vi.stubEnv('TZ', zone);
      await expectClean(file);
    },
  );

  test('with a title, an empty row, a repeated header, a total and merged cells', async () => {
    const merged = (cells) => cells.with(10, '').with(11, '');
    const rows = [
      ['Transportes de janeiro'],
      [],
      HEADER,
      ROWS[0],
      merged(ROWS[1]),
      [],
      HEADER,
      ROWS[2],
      ['Total', 3],
    ];
    const down = (c) => ({ s: { r: 3, c }, e: { r: 4, c } });
    const file = workbook(
      kind,
      { Folha1: rows },
      (book) =>
        (book.Sheets.Folha1['!merges'] = [{ s: { r: 0, c: 0 }, e: { r: 0, c: 22 } }, down(10), down(11)]),
    );
    expect((await expectClean(file)).rows.map(({ line }) => line)).toEqual([4, 5, 8]);
  });

  test('with several sheets, in their own column orders, beside one of notes', async () => {
    const second = [HEADER, ROWS[2]].map((cells) => cells.toReversed());
    const file = workbook(kind, {
      Notas: [['Exportado do sistema']],
      Manhã: [HEADER, ROWS[0], ROWS[1]],
      Tarde: second,
    });
    expect((await expectClean(file)).rows.map(({ sheet, line }) => `${sheet} ${line}`)).toEqual([
      'Manhã 2',
      'Manhã 3',
      'Tarde 2',
    ]);
    expect((await read(file)).ignoredSheets).toEqual(['Notas']);
  });
});

test('a workbook that counts its days from 1904', async () => {
  await expectClean(
    workbook(
      'xlsx',
      { Folha1: [HEADER, ...typed(1462)] },
      (book) => (book.Workbook = { WBProps: { date1904: true } }),
    ),
  );
});

test('a hidden sheet is listed and not read', async () => {
  const sheets = { Hoje: [HEADER, ...ROWS], Antiga: [HEADER, ROWS[0].with(0, 'R9')] };
  const file = workbook(
    'xlsx',
    sheets,
    (book) => (book.Workbook = { Sheets: [{ name: 'Hoje' }, { name: 'Antiga', Hidden: 1 }] }),
  );
  await expectClean(file);
  expect((await read(file)).ignoredSheets).toEqual(['Antiga']);
});

test('an HTML table saved as .xls, in Windows-1252 with entities, spans and unclosed tags', async () => {
  const escape = (text) =>
    text
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replace('ç', '&ccedil;')
      .replace('ã', '&#227;')
      .replace(', ', ',<br>') || '&nbsp;';
  const line = (cells) => `<TR>${cells.map((cell) => `<TD><font>${escape(cell)}</font>`).join('')}`;
  const body = [
    line(ROWS[0]).replace('<TD><font>11/01', '<TD rowspan=3><font>11/01'),
    ...ROWS.slice(1).map((cells) => line(cells.toSpliced(11, 1))),
  ];
  const html = `<html><style>td {}</style><table><tr><td>Hospital</td></tr></table><table><tr><th colspan=23>Lista${line(HEADER)}${body.join('\n')}</table>`;
  await expectClean(iconv.encode(html, 'windows-1252'));
});

describe('is refused with its cause', () => {
  const reasonFor = (file) =>
    read(file).then(
      () => 'accepted',
      (error) => error.reason?.key ?? error,
    );
  const zeroes = new Uint8Array(2 ** 20);

  test('a sheet that has only most of the columns', async () => {
    const file = workbook('xlsx', { A: [HEADER, ROWS[0]], B: [HEADER.slice(0, 18), ROWS[1].slice(0, 18)] });
    expect(await reasonFor(file)).toBe('file.oddSheet');
  });

  test('a workbook cut short, and an archive that is no workbook', async () => {
    expect(await reasonFor(workbook('xlsx', { A: [HEADER, ...ROWS] }).subarray(0, 2000))).toBe(
      'file.damaged',
    );
    expect(await reasonFor(zipSync({ 'photo.jpg': zeroes }))).toBe('file.damaged');
  });

  test('an archive that declares too much, or holds more than it declares', async () => {
    const declaring = (size) => {
      const archive = Buffer.from(zipSync({ 'xl/worksheets/sheet1.xml': zeroes }));
      archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
      return archive;
    };
    expect(await reasonFor(declaring(301 * 2 ** 20))).toBe('file.unpacksTooLarge');
    expect(await reasonFor(declaring(1000))).toBe('file.damaged');
  });

  test('too many bytes or rows', async () => {
    expect(await reasonFor(Buffer.alloc(50 * 2 ** 20 + 1, 'a'))).toBe('file.tooLarge');
    expect(await reasonFor(csv() + 'R1;x\n'.repeat(200_001))).toBe('file.tooManyRows');
    expect(await reasonFor(`<table>${'<tr><td>x'.repeat(250_000)}`)).toBe('file.tooManyRows');
    expect(
      await reasonFor(
        zipSync({ 'xl/worksheets/sheet1.xml': Buffer.from('<row><c/></row>'.repeat(250_000)) }),
      ),
    ).toBe('file.tooManyRows');
  });
});

test('the background thread gives the same reading, and the same refusals', async () => {
  const file = workbook('xlsx', { Folha1: [HEADER, ...typed()] });
  expect(await readInBackground('export', file, SETUP)).toEqual(await read(file));
  await expect(readInBackground('export', Buffer.from(' '), SETUP)).rejects.toThrow('file.empty');
});
