import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readExport } from '../../src/main/intake/read-export';
import { reasonOf, Refusal } from '../../src/shared/refusal';
import { Wording } from '../../src/shared/wording';
import { csv, HEADER, row, SETUP } from '../support/exports';
import { inventedDay } from '../support/invented';

const words = new Wording('en');
const read = (file) => readExport(Buffer.from(file), SETUP.sites);
const prescriptionsIn = (file) => read(file).accepted.map((accepted) => accepted.prescription);
const heldIn = (file) => read(file).held.map(({ line, reason }) => `${line} ${words.say(reason)}`);
const eachLine = (text, change) =>
  text
    .trimEnd()
    .split('\r\n')
    .map((line) => change(line.split(';')))
    .join('\r\n');

test('a template row becomes a prescription', () => {
  expect(
    prescriptionsIn(csv(row(1, { mobility: 'Maca', oxygen: 'Sim', companions: 'Sim', notes: 'Degraus' }))),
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
      lat: 41.6,
      lon: -8.46,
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
    },
  ]);
});

test('a written template reads back as it was', () => {
  const { csv: written, prescriptions } = inventedDay(200, 1);
  expect(prescriptionsIn(written)).toEqual(prescriptions);
});

test('an end before its appointment is on the next day', () => {
  expect(prescriptionsIn(csv(row(1, { appointment: '21:00', end: '01:15' })))[0].end).toBe(25 * 60 + 15);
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
      'with its columns reversed': eachLine(clean, (cells) => cells.reverse().join(';')),
      'with padded cells and trailing separators': eachLine(clean, (cells) => `${cells.join('\u00a0; ')};;`),
      'with a plain header in capitals': clean.replace(
        HEADER,
        HEADER.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase(),
      ),
      'without its last, empty cell': clean.replaceAll(';\r\n', '\r\n'),
    }),
  )('%s', (_, file) => {
    expect(heldIn(file)).toEqual([]);
    expect(prescriptionsIn(file)).toEqual(prescriptionsIn(clean));
  });

  test.each([
    ...[
      '11-01-27',
      '11.1.2027',
      '2027-01-11',
      '11 jan 2027',
      '11 de Janeiro de 2027',
      '11/01/2027 00:00:00',
    ].map((date) => ({ date })),
    ...['9:30', '09:30:00', '9h30', '09.30', '9:30 AM'].map((appointment) => ({ appointment })),
    { end: '1:45 pm' },
    { lat: '41.6', lon: '−8.46' },
    { patientNumber: '="000000001"' },
    { site: 'unidade de hemodialise', journey: 'IDA E VOLTA', mobility: 'autonomo' },
    { companions: '', individual: 'N', isolation: '0', oxygen: 'nao', ventilator: 'FALSO' },
  ])('with %o', (cells) => {
    expect(prescriptionsIn(csv(row(1, cells)))).toEqual(prescriptionsIn(csv(row(1))));
  });
});

describe('a bad row is held with its line and reason while the others go through', () => {
  test.each([
    [{ mobility: 'Andarilho' }, 'Mobilidade: “Andarilho” is not Autónomo, Cadeira de rodas or Maca.'],
    [{ mobility: '' }, 'Mobilidade is empty.'],
    [{ isolation: 'Talvez' }, 'Isolamento: “Talvez” is not Sim or Não.'],
    [{ oxygen: '?' }, 'Oxigénio: “?” is not Sim or Não.'],
    [{ companions: '-1' }, 'Acompanhante: “-1” is not Sim or Não.'],
    [{ transport: 'Táxi' }, 'Tipo de Transporte: “Táxi” is not VDTD or Ambulância.'],
    [{ date: '31/02/2027' }, 'Data: “31/02/2027” is not a date such as 11/01/2027.'],
    [{ appointment: '9:75' }, 'Hora: “9:75” is not a time such as 09:30.'],
    [{ appointment: '31:00' }, 'Hora: “31:00” is not a time such as 09:30.'],
    [{ end: '' }, 'Hora de Fim is empty.'],
    [{ site: 'Hospital' }, expect.stringContaining('“Hospital” is not one of the sites (Hospital Central,')],
    [{ lat: '-8,46', lon: '41,6' }, 'Latitude and longitude seem to be swapped.'],
    [{ lat: '0', lon: '0' }, expect.stringContaining('km from Unidade de Hemodiálise')],
    [{ address: 'Rua A; 4' }, expect.stringContaining('is not one of the sites')],
    [{ notes: 'a;b' }, expect.stringContaining('24 cells and the header has 23')],
    [{ name: 'x'.repeat(201) }, 'Nome has more than 200 characters.'],
  ])('%o', (cells, reason) => {
    const { accepted, held } = read(csv(row(1), '', row(2, cells), row(3)));
    expect(accepted.map(({ line }) => line)).toEqual([2, 5]);
    expect(held.map((each) => [each.line, each.requisition, words.say(each.reason)])).toEqual([
      [4, 'R2', reason],
    ]);
  });

  test('a row cut short does not have its missing needs taken as no', () => {
    expect(heldIn(csv(row(1), row(2).replace(/(;Não){3};$/, '')))).toEqual([
      expect.stringContaining('3 The row has 19 cells'),
    ]);
  });

  test('a stray quotation mark does not swallow the rows after it', () => {
    const file = csv(row(1, { notes: '"cão' }), row(2, { name: '"Zé" Sá' }), row(3, { notes: 'porta 3"' }));
    expect(prescriptionsIn(file).map(({ name, notes }) => `${name}|${notes}`)).toEqual([
      'Conceição Sá|"cão',
      '"Zé" Sá|',
      'Conceição Sá|porta 3"',
    ]);
  });

  test('lines are counted past a cell that has line breaks', () => {
    const file = csv(row(1, { notes: '"um;\r\ndois"' }), row(2, { lat: '' }));
    expect(prescriptionsIn(file)[0].notes).toBe('um; dois');
    expect(heldIn(file)).toEqual(['4 Latitude is empty.']);
  });

  test('an identical row counts once, and conflicting rows point at each other', () => {
    const file = csv(
      row(1),
      row(2),
      row(1),
      row(2, { appointment: '10:00' }),
      row(1, { date: '13/01/2027' }),
    );
    expect(read(file)).toMatchObject({ repeats: 1, accepted: [{ line: 2 }, { line: 6 }] });
    expect(heldIn(file)).toEqual([
      expect.stringMatching(/^3 Line 5 has the same/),
      expect.stringMatching(/^5 Line 3 has the same/),
    ]);
  });

  test('a good row is held too when a bad one has its requisition and date', () => {
    expect(read(csv(row(1), row(1, { mobility: 'Marquesa' }))).held.map(({ line }) => line)).toEqual([2, 3]);
  });

  test('one patient number cannot have two names', () => {
    const file = csv(row(1), row(2, { patientNumber: '000000001', name: 'Abílio Vaz' }));
    expect(heldIn(file)).toEqual([
      expect.stringMatching(/^2 Line 3 .* another name/),
      expect.stringMatching(/^3 Line 2 /),
    ]);
  });
});

describe('an unreadable file is refused with its cause', () => {
  test.each([
    ['', 'The file is empty.'],
    [Buffer.from('PK\x03\x04rest'), 'This is a workbook'],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0]), 'not a text file'],
    ['Bom dia,\nsegue a lista.', 'No header row was found'],
    [csv(), 'a header but no prescriptions'],
    [csv(row(1)).replace('Isolamento', 'Iso'), 'lacks the column Isolamento'],
    [csv(row(1)).replace('Observações', 'Hora'), 'has the column Hora twice'],
    [iconv.encode(csv(row(1)), 'cp850'), 'The accents on line 1 are garbled'],
    [
      csv(row(1, { date: '1/12/2027' }), row(2, { date: '1/13/2027' })),
      '“1/13/2027” on line 3 has the month first',
    ],
  ])('case %#', (file, cause) => {
    expect(() => read(file)).toThrow(expect.toSatisfy((error) => words.say(reasonOf(error)).includes(cause)));
  });
});

test('one stray byte in a UTF-8 file spoils nothing around it', () => {
  const [before, after] = csv(row(1, { notes: 'caf@' })).split('@');
  const file = Buffer.concat([Buffer.from(before), Buffer.from([0xe9]), Buffer.from(after)]);
  expect(prescriptionsIn(file)).toEqual(prescriptionsIn(csv(row(1, { notes: 'café' }))));
});

test('unknown columns are listed', () => {
  expect(read(`${HEADER};Médico\n${row(1)};Dr. Vaz`)).toMatchObject({ ignoredColumns: ['Médico'], held: [] });
});

test('however a row is damaged, the rows around it are read and nothing crashes', () => {
  const damage = fc.tuple(
    fc.nat(row(2).length),
    fc.nat(6),
    fc.string({ unit: fc.constantFrom(...'";,\n\r\t 0Sé-/') }),
  );
  const property = fc.property(damage, ([at, cut, text]) => {
    const damaged = row(2).slice(0, at) + text + row(2).slice(at + cut);
    try {
      const requisitions = prescriptionsIn(csv(row(7), damaged, row(8))).map((each) => each.requisition);
      expect(requisitions).toEqual(expect.arrayContaining(['R7', 'R8']));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  });
  fc.assert(property, { seed: 2, numRuns: 1500 });
});
