import { describe, expect, test } from 'vitest';
import { readExport } from '../../../../src/main/features/import/read-export';
import { columnNamed } from '../../../../src/shared/import/columns';
import {
  doubtfulDate,
  ignoredHeaders,
  missingColumns,
  unfamiliarValues,
} from '../../../../src/shared/import/mapping';
import { csv, HEADER, row, SETUP } from '../../../support/exports';

const read = (file, aids = {}) => readExport(Buffer.from(file), { sites: SETUP.sites, ...aids });
const ordersIn = async (file, aids) => (await read(file, aids)).contents.rows.map(({ order }) => order);

test.each([
  ['Nº de Utente', 'patientNumber'],
  ['NUM_UTENTE', 'patientNumber'],
  ['PatientNumber', 'patientNumber'],
  ['N.o Requisição', 'requisition'],
  ['CÓD. POSTAL', 'postcode'],
  ['Hora da consulta (hh:mm)', 'appointment'],
  ['horadefim', 'end'],
  ['Tipo', undefined],
  ['Data de nascimento', undefined],
])('the header %s is %s', (header, column) => {
  expect(columnNamed(header)).toBe(column);
});

test('an export in English needs no questions', async () => {
  const english = [
    'Request ID,Patient,Full name,Phone,Address,Postcode,Town,Municipality,Lat,Lng,Destination,Date,Time,End time,Trip type,Mobility,Vehicle,Escort,Individual,Isolation,Oxygen,Ventilator,Notes',
    'R1,000000001,Conceição Sá,200 000 001,"Rua do Moinho, 4",4730-001,Prado,Vila Verde,41.6,-8.46,Unidade de Hemodiálise,11 Jan 2027,9:30 AM,1:45 PM,Round trip,Wheelchair,Ambulance,Yes,No,No,Y,,',
  ];
  expect(await ordersIn(english.join('\n'))).toEqual(
    await ordersIn(
      csv(
        row(1, { mobility: 'Cadeira de rodas', transport: 'Ambulância', companions: 'Sim', oxygen: 'Sim' }),
      ),
    ),
  );
});

test('“Return” is the way home beside a word for round trips, and is held without one', async () => {
  const home = row(1, { journey: 'Return' });
  expect(await ordersIn(csv(home, row(2, { journey: 'Round trip' })))).toMatchObject([
    { journey: 'return' },
    { journey: 'round' },
  ]);
  expect((await read(csv(home, row(2, { journey: 'Outward' })))).contents.held).toMatchObject([{ line: 2 }]);
});

test('one column may hold both the date and the time', async () => {
  const file = csv(row(1), row(2, { journey: 'Volta', appointment: '' }));
  const joined = file
    .replace('Data;Hora;', 'Data/Hora;')
    .replace('2027;09:30', '2027 09:30')
    .replace('2027;;', '2027;');
  expect(await ordersIn(joined)).toEqual(await ordersIn(file));
});

test('a missing or doubled column is a question, and an extra one is listed', async () => {
  const open = async (file) => {
    const { mapping, contents } = await read(file);
    return [contents, missingColumns(mapping), ignoredHeaders(mapping)];
  };
  expect(await open(csv(row(1)).replace('Isolamento', 'Iso'))).toEqual([null, ['isolation'], ['Iso']]);
  expect(await open(csv(row(1)).replace('Observações', 'Hora'))).toEqual([
    null,
    ['appointment'],
    ['Hora', 'Hora (23)'],
  ]);
  expect(await open(`${HEADER};Médico;Utente\n${row(1)};Dr. Vaz;Sá`)).toEqual([
    expect.objectContaining({ held: [] }),
    [],
    ['Médico', 'Utente'],
  ]);
});

describe('an unfamiliar layout', () => {
  const file = (...mobilities) =>
    [
      'Lista diária',
      'Ref|Ficha|Quem|Onde vive|Terra|Quando|Começa|Cond',
      ...mobilities.map((code, at) => `R${at}|00${at}|Rosa Vaz|Rua A, 1|Amares|13/01/2027|9h|${code}`),
    ].join('\n');
  const answers = {
    columns: {
      requisition: 'Ref',
      patientNumber: 'Ficha',
      name: 'Quem',
      address: 'Onde vive',
      municipality: 'Terra',
      date: 'Quando',
      appointment: 'Começa',
      mobility: 'Cond',
    },
    fixed: {
      site: 'Hospital Central',
      journey: 'Ida',
      transport: 'VDTD',
      companions: 'Não',
      individual: 'Não',
      isolation: 'Não',
      oxygen: 'Não',
      ventilator: 'Não',
    },
    values: [{ column: 'mobility', from: 'CR', to: 'Cadeira de rodas' }],
  };

  test('is surveyed for the user, and nothing is read', async () => {
    const { source, contents } = await read(file('CR', 'M'));
    expect([source.at(-1).header, source.at(-1).values, contents]).toEqual(['Cond', ['CR', 'M'], null]);
  });

  test('is read once mapped, and a value left unexplained is held, never defaulted', async () => {
    const { source, mapping, contents } = await read(file('CR', 'M', 'cr', ''), { answers });
    expect(
      contents.rows.map(({ order }) => [order.patientNumber, order.mobility, order.appointment]),
    ).toEqual([
      ['000', 'wheelchair', 540],
      ['002', 'wheelchair', 540],
    ]);
    expect(contents.held.map(({ line }) => line)).toEqual([4, 6]);
    expect(
      unfamiliarValues(source, mapping, SETUP.sites).map(({ value, meaning }) => [value, meaning]),
    ).toEqual([
      ['cr', 'Cadeira de rodas'],
      ['M', ''],
      ['', ''],
    ]);
  });

  test('is recognised by its profile, unless a column that matters has been added', async () => {
    const profiles = [(await read(file('CR'), { answers })).mapping];
    expect(await ordersIn(file('CR').toUpperCase(), { profiles })).toMatchObject([
      { mobility: 'wheelchair' },
    ]);
    expect((await read(file('CR|Sim').replace('Cond', 'Cond|Oxigénio'), { profiles })).contents).toBeNull();
    expect(await ordersIn(csv(row(1)), { profiles })).toMatchObject([{ siteId: 'dialysis' }]);
  });
});

describe('the order of dates', () => {
  const withDates = (...dates) => csv(...dates.map((date, at) => row(at + 1, { date })));

  test.each([
    [['1/12/2027', '1/13/2027'], '1/13/2027'],
    [['01/11/2027', '01/12/2027'], '01/12/2027'],
    [['11/01/2027', '12/01/2027'], undefined],
    [['13/01/2027', '01/14/2027'], undefined],
    [['2027-01-11', '2027-01-12'], undefined],
  ])('in %j is questioned over %s', async (dates, doubtful) => {
    const { source, mapping, contents } = await read(withDates(...dates));
    expect([doubtfulDate(source, mapping), contents === null]).toEqual([doubtful, doubtful !== undefined]);
  });

  test('is followed once answered, and remembered until a file contradicts it', async () => {
    const { mapping, contents } = await read(withDates('1/12/2027', '1/13/2027'), {
      answers: { dateOrder: 'month' },
    });
    expect(contents.rows.map(({ order }) => order.date)).toEqual(['2027-01-12', '2027-01-13']);
    expect(await ordersIn(withDates('2/3/2027'), { profiles: [mapping] })).toMatchObject([
      { date: '2027-02-03' },
    ]);
    expect(await ordersIn(withDates('2/3/2027', '13/3/2027'), { profiles: [mapping] })).toMatchObject([
      { date: '2027-03-02' },
      { date: '2027-03-13' },
    ]);
  });
});
