import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readExport } from '../../../../src/main/features/import/read-export';
import { Refusal } from '../../../../src/shared/messages/refusal';
import { Wording } from '../../../../src/shared/text/wording';
import { csv, HEADER, row, SETUP } from '../../../support/exports';
import { inventedDay } from '../../../support/invented';

const words = new Wording('en');
const read = async (file, sites = SETUP.sites) => (await readExport(Buffer.from(file), { sites })).contents;
const prescriptionsIn = async (file, sites = SETUP.sites) =>
  (await read(file, sites)).rows.map(({ order }) => order);
const heldIn = async (file, sites = SETUP.sites) =>
  (await read(file, sites)).held.map(({ line, reason }) => `${line} ${words.say(reason)}`);
const eachLine = (text, change) =>
  text
    .trimEnd()
    .split('\r\n')
    .map((line) => change(line.split(';')))
    .join('\r\n');

test('a template row becomes a prescription', async () => {
  expect(
    await prescriptionsIn(
      csv(row(1, { mobility: 'Maca', oxygen: 'Sim', companions: 'Sim', notes: 'Degraus' })),
    ),
  ).toEqual([
    {
      requisition: 'R1',
      date: '2027-01-11',
      patientNumber: '000000001',
      name: 'Conceição Sá',
      phone: '200 000 001',
      address: 'Rua do Moinho, 4',
      postcode: '4730-001',
      locality: 'Prado',
      municipality: 'Vila Verde',
      coordinates: { lat: 41.6, lon: -8.46 },
      siteId: 'dialysis',
      journey: 'round',
      appointment: 570,
      end: 825,
      mobility: 'stretcher',
      ambulance: false,
      companions: 1,
      individual: false,
      isolation: false,
      oxygen: true,
      ventilator: false,
      notes: 'Degraus',
      endAssumed: false,
      treatment: null,
      requestedAt: null,
      cancelled: false,
    },
  ]);
});

test('a written template reads back as it was', async () => {
  const { csv: written, prescriptions } = inventedDay(200, 1);
  expect(prescriptions).toMatchObject(await prescriptionsIn(written));
});

test('an end before its appointment is on the next day', async () => {
  expect((await prescriptionsIn(csv(row(1, { appointment: '21:00', end: '01:15' }))))[0].end).toBe(
    25 * 60 + 15,
  );
});

describe('a file reads as the clean one does', () => {
  const clean = csv(row(1), row(2, { journey: 'Volta', appointment: '' }), row(3, { isolation: 'Sim' }));
  const quoted = (separator) => eachLine(clean, (cells) => cells.map((cell) => `"${cell}"`).join(separator));

  test.each(
    Object.entries({
      'with a UTF-8 mark': `\ufeff${clean}`,
      'in UTF-16': iconv.encode(clean, 'utf-16le', { addBOM: true }),
      'in big-endian UTF-16 without a mark': iconv.encode(clean, 'utf-16be'),
      'in Windows-1252': iconv.encode(clean, 'windows-1252'),
      'in two encodings': Buffer.concat([
        Buffer.from(csv(row(1))),
        iconv.encode(clean.split('\r\n').slice(2).join('\n'), 'windows-1252'),
      ]),
      'with decomposed accents': clean.normalize('NFD'),
      'with old Mac line ends': clean.replaceAll('\r\n', '\r'),
      'with commas': quoted(','),
      'with tabs': clean.replaceAll(';', '\t'),
      'with a sep= line and a title': `sep=;\r\nTransportes de janeiro;;;\r\n\r\n${clean}`,
      'with blank rows, a repeated header and a total': `${clean.replace('R2;', `;;;\r\n\r\n${HEADER}\r\nR2;`)}Total: 3;;\r\n`,
      'in pages': `Lista\r\n${clean.replace('R3;', `Página 1 de 2\r\nLista\r\n${HEADER}\r\nR3;`)}`,
      'with its columns reversed': eachLine(clean, (cells) => cells.reverse().join(';')),
      'with padded cells and trailing separators': eachLine(clean, (cells) => `${cells.join('\u00a0; ')};;`),
      'with a plain header in capitals': clean.replace(
        HEADER,
        HEADER.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase(),
      ),
      'without its last, empty cell': clean.replaceAll(';\r\n', '\r\n'),
    }),
  )('%s', async (_, file) => {
    expect(await heldIn(file)).toEqual([]);
    expect(await prescriptionsIn(file)).toEqual(await prescriptionsIn(clean));
  });

  test.each([
    ...[
      '11-01-27',
      '11.1.2027',
      '2027-01-11',
      '11 jan 2027',
      '11 de Janeiro de 2027',
      '11/01/2027 00:00:00',
      '46398',
      '20270111',
      '11-JAN-27',
      'seg, 11/01/2027',
      'Jan 11, 2027',
      '2027-01-11T09:30:00',
    ].map((date) => ({ date })),
    ...[
      '9:30',
      '09:30:00',
      '9h30',
      '09.30',
      '9:30 AM',
      '0,3958333',
      '11/01/2027 09:30',
      '46398.395833',
      '9H30',
    ].map((appointment) => ({ appointment })),
    { end: '1:45 pm' },
    ...['4730001', '4730 001', '4730 - 001'].map((postcode) => ({ postcode })),
    { postcode: '4730-001 Prado', locality: '' },
    { address: 'Rua do Moinho, 4, 4730-001 Prado', postcode: '', locality: '' },
    { address: 'Rua do Moinho, 4 4730001 Prado', postcode: '' },
    { patientNumber: "'000000001" },
    { lat: '41.6', lon: '−8.46' },
    { patientNumber: '="000000001"' },
    { site: 'unidade de hemodialise', journey: 'IDA E VOLTA', mobility: 'autonomo' },
    { companions: '', individual: 'N', isolation: '0', oxygen: 'nao', ventilator: 'FALSO' },
  ])('with %o', async (cells) => {
    expect(await prescriptionsIn(csv(row(1, cells)))).toEqual(await prescriptionsIn(csv(row(1))));
  });
});

describe('a bad row is held with its line and reason while the others go through', () => {
  test.each([
    [{ mobility: 'Andarilho' }, 'Mobilidade: “Andarilho” is not one of: Autónomo, Cadeira de rodas, Maca.'],
    [{ mobility: '' }, 'Mobilidade is empty.'],
    [{ isolation: 'Talvez' }, 'Isolamento: “Talvez” is not one of: Sim, Não.'],
    [{ oxygen: '?' }, 'Oxigénio: “?” is not one of: Sim, Não.'],
    [{ companions: '-1' }, 'Acompanhante: “-1” is not one of: Sim, Não, 2, 3, 4.'],
    [{ transport: 'Táxi' }, 'Tipo de Transporte: “Táxi” is not one of: VDTD, Ambulância.'],
    [{ date: '31/02/2027' }, 'Data: “31/02/2027” is not a date such as 11/01/2027.'],
    [{ appointment: '9:75' }, 'Hora: “9:75” is not a time such as 09:30.'],
    [{ appointment: '31:00' }, 'Hora: “31:00” is not a time such as 09:30.'],
    [{ journey: 'Volta', appointment: '', end: '' }, 'A return needs its end time.'],
    [{ appointment: '0.25' }, expect.stringContaining('is not a time')],
    [{ appointment: '12/01/2027 09:30' }, 'The date is “11/01/2027”, but the time is “12/01/2027 09:30”.'],
    [{ patientNumber: '9,00E+08' }, expect.stringContaining('lost its digits')],
    [{ site: 'Hospital' }, expect.stringContaining('“Hospital” is not one of: Hospital Central,')],

    [{ address: 'Rua A; 4' }, expect.stringContaining('is not a date')],
    [{ notes: 'a;b' }, expect.stringContaining('24 cells and the header has 23')],
    [{ name: 'x'.repeat(201) }, 'Nome has more than 200 characters.'],
  ])('%o', async (cells, reason) => {
    const { rows: accepted, held } = await read(csv(row(1), '', row(2, cells), row(3)));
    expect(accepted.map(({ line }) => line)).toEqual([2, 5]);
    expect(held.map((each) => [each.line, each.requisition, words.say(each.reason)])).toEqual([
      [4, 'R2', reason],
    ]);
  });

  test('a row cut short does not have its missing needs taken as no', async () => {
    expect(await heldIn(csv(row(1), row(2).replace(/(;Não){3};$/, '')))).toEqual([
      expect.stringContaining('3 The row has 19 cells'),
    ]);
  });

  test('a stray quotation mark does not swallow the rows after it', async () => {
    const file = csv(row(1, { notes: '"cão' }), row(2, { name: '"Zé" Sá' }), row(3, { notes: 'porta 3"' }));
    expect((await prescriptionsIn(file)).map(({ name, notes }) => `${name}|${notes}`)).toEqual([
      'Conceição Sá|"cão',
      '"Zé" Sá|',
      'Conceição Sá|porta 3"',
    ]);
  });

  test('lines are counted past a cell that has line breaks', async () => {
    const file = csv(row(1, { notes: '"um;\r\ndois"' }), row(2, { lat: '' }));
    expect((await prescriptionsIn(file))[0].notes).toBe('um; dois');
    expect(await heldIn(file)).toEqual(['4 Latitude is empty.']);
  });

  test('an identical row counts once, and conflicting rows point at each other', async () => {
    const file = csv(
      row(1),
      row(2),
      row(1),
      row(2, { appointment: '10:00' }),
      row(1, { date: '13/01/2027' }),
    );
    expect(await read(file)).toMatchObject({ repeats: 1, rows: [{ line: 2 }, { line: 6 }] });
    expect(await heldIn(file)).toEqual([
      expect.stringMatching(/^3 Line 5 has the same/),
      expect.stringMatching(/^5 Line 3 has the same/),
    ]);
  });

  test('a good row is held too when a bad one has its requisition and date', async () => {
    expect((await read(csv(row(1), row(1, { mobility: 'Marquesa' })))).held.map(({ line }) => line)).toEqual([
      2, 3,
    ]);
  });

  test('one patient number cannot have two names', async () => {
    const file = csv(row(1), row(2, { patientNumber: '000000001', name: 'Abílio Vaz' }));
    expect(await heldIn(file)).toEqual([
      expect.stringMatching(/^2 Line 3 .* another name/),
      expect.stringMatching(/^3 Line 2 /),
    ]);
  });
});

test.each([
  ['', 'file.empty'],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0]), 'file.notText'],
  ['Bom dia,\nsegue a lista.', 'file.noHeader'],
  [csv(), 'file.noRows'],
  [`${row(1)}\n${csv(row(2))}`, 'file.rowAboveHeader'],
])('an unreadable file is refused with its cause: case %#', async (file, cause) => {
  await expect(read(file)).rejects.toThrow(cause);
});

test('a missing end takes the site’s usual duration, or else the file’s, and is marked as assumed', async () => {
  const [open, noDurations] = [
    row(1, { end: '' }),
    SETUP.sites.map((site) => ({ ...site, usualMinutes: undefined })),
  ];
  expect((await prescriptionsIn(csv(open, row(2))))[0]).toMatchObject({ end: 570 + 250, endAssumed: true });
  expect((await prescriptionsIn(csv(open, row(2)), noDurations))[0]).toMatchObject({
    end: 825,
    endAssumed: true,
  });
  expect(await heldIn(csv(open), noDurations)).toEqual([expect.stringContaining('has no usual duration')]);
});

test.each(['Sim', 'S', 'x', '1'])('%s is a yes', async (oxygen) => {
  expect((await prescriptionsIn(csv(row(1, { oxygen }))))[0].oxygen).toBe(true);
});

test('one stray byte in a UTF-8 file spoils nothing around it', async () => {
  const [before, after] = csv(row(1, { notes: 'caf@' })).split('@');
  const file = Buffer.concat([Buffer.from(before), Buffer.from([0xe9]), Buffer.from(after)]);
  expect(await prescriptionsIn(file)).toEqual(await prescriptionsIn(csv(row(1, { notes: 'café' }))));
});

test('however a row is damaged, the rows around it are read and nothing crashes', async () => {
  const damage = fc.tuple(
    fc.nat(row(2).length),
    fc.nat(6),
    fc.string({ unit: fc.constantFrom(...'";,\n\r\t 0Sé-/') }),
  );
  const property = fc.asyncProperty(damage, async ([at, cut, text]) => {
    const damaged = row(2).slice(0, at) + text + row(2).slice(at + cut);
    try {
      const requisitions = (await prescriptionsIn(csv(row(7), damaged, row(8)))).map(
        (each) => each.requisition,
      );
      expect(requisitions).toEqual(expect.arrayContaining(['R7', 'R8']));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 1500 });
});

test('a number in exponent form is read where it still has every digit', async () => {
  const file = csv(row(1, { patientNumber: '9,00000037E+08' }), row(2, { patientNumber: '9,0000004E+08' }));
  const { rows, held } = (await readExport(Buffer.from(file), SETUP)).contents;
  expect([rows[0].order.patientNumber, held[0].reason.key]).toEqual(['900000037', 'row.rounded']);
});
