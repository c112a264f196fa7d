import { expect, test } from 'vitest';
import { checkLines } from '../../../../src/main/features/invoices/invoice-check';
import { readStatement, statementLines } from '../../../../src/main/features/invoices/read-statement';
import { ANONYMOUS } from '../../../../src/shared/records/prescription';
import { sumOf } from '../../../../src/shared/basics/units';
import { findingsOf } from '../../../../src/main/features/invoices/finding-states';
import { anonymised } from '../../../../src/shared/savings/ledger';
import { readEuros, suggestStatementMapping } from '../../../../src/shared/savings/statement';
import { ledgerDay, rider } from '../../../support/ledger';
import { workbook } from '../../../support/workbooks';

const BOOKS = [
  ledgerDay([
    {
      plate: 'AA-00-AA',
      start: 480,
      end: 720,
      riders: [rider({ actual: 3000 }), rider({ requisition: 'R2', actual: 2000 })],
    },
    {
      plate: 'AA-00-AA',
      start: 780,
      end: 900,
      riders: [rider({ requisition: 'R3', actual: 930, attendance: 'noShow' })],
    },
    { start: 600, end: 700, riders: [rider({ requisition: 'R10', actual: 4000 })] },
  ]),
];
const TIMED = 'Data;Matrícula;Início;Fim;Valor (€)';

/** Of one statement, from no carrier in particular. */
function findingsOn(lines, books, cancelledOn = () => []) {
  const heading = { carrier: null, name: '', month: '2031-03' };
  const billed = lines.map((line, id) => ({ platform: null, ...line, statement: 1, id, heading }));
  const verdicts = checkLines(billed, books, cancelledOn);
  const priced = verdicts.filter(({ kind }) => kind !== 'overlap');
  expect(sumOf(priced, ({ billed }) => billed)).toBe(sumOf(lines, ({ amount }) => amount));
  return findingsOf(verdicts, [], []);
}

async function check(file, books = BOOKS) {
  const table = await readStatement(Array.isArray(file) ? Buffer.from(file.join('\r\n')) : file);
  const { lines, unreadable } = statementLines(table, suggestStatementMapping(table.headers));
  return [
    ...unreadable.map(({ place }) => ['unreadable', place, null]),
    ...findingsOn(lines, books).map(({ kind, place, difference }) => [kind, place, difference]),
  ];
}

test('a true statement has no findings, however it was saved', async () => {
  expect(
    await check([
      'Extrato de março',
      '',
      TIMED,
      '03/03/2031;aa 00 aa;8h10;12:00;50,00 €',
      '3-3-2031;AA00AA;13:00;15:00;9,3',
      'Total;;;;59,30',
    ]),
  ).toEqual([]);
  expect(
    await check(
      workbook('xlsx', {
        March: [
          ['Date', 'Plate', 'Amount'],
          ['2031-03-03', 'AA-00-AA', 9.3],
          ['2031-03-03', 'AA-00-AA', 50],
        ],
      }),
    ),
  ).toEqual([]);
});

test('overcharges, unknown and doubled services and overlapping plates are each listed with their euros', async () => {
  const lines = [
    '03/03/2031;AA-00-AA;08:00;13:20;49,99',
    '03/03/2031;AA-00-AA;13:00;15:00;25,00',
    '03/03/2031;AA-00-AA;08:00;12:00;50,00',
    '03/03/2031;AA-00-AA;19:00;20:00;12,00',
    '04/03/2031;AA-00-AA;08:00;12:00;50,00',
  ];
  expect(await check([TIMED, ...lines])).toEqual([
    ['overcharge', '3', 1570],
    ['unknown', '5', 1200],
    ['unknown', '6', 5000],
    ['doubled', '4', 5000],
    ['overlap', '3', null],
    ['undercharge', '2', -1],
  ]);
});

test('plates overlap across midnight, and not when one service ends as the next starts', async () => {
  const overlaps = async (...lines) =>
    (await check([TIMED, ...lines])).filter(([kind]) => kind === 'overlap');
  expect(await overlaps('05/03/2031;ZZ;22:00;01:00;1', '05/03/2031;ZZ;23:00;23:30;1')).toEqual([
    ['overlap', '3', null],
  ]);
  expect(await overlaps('05/03/2031;ZZ;23:00;01:00;1', '06/03/2031;ZZ;00:30;02:00;1')).toEqual([
    ['overlap', '3', null],
  ]);
  expect(await overlaps('05/03/2031 22:00;ZZ;;01:00;1', '05/03/2031 23:00;ZZ;;23:30;1')).toEqual([
    ['overlap', '3', null],
  ]);
  expect(await overlaps('05/03/2031;ZZ;08:00;09:00;1', '05/03/2031;ZZ;09:00;10:00;1')).toEqual([]);
});

test('a service may be billed patient by patient, and a credit corrects it', async () => {
  const byPatient = ['Data;Requisição;Valor', '03/03/2031;R1;30', '03/03/2031;R2;25', '03/03/2031;R10;40'];
  expect(await check(byPatient)).toEqual([['overcharge', '2, 3', 500]]);
  expect(await check([...byPatient, '03/03/2031;R2;-5'])).toEqual([]);
  expect(await check(['Data;Requisição;Valor', '03/03/2031;R1, R2;50', '03/03/2031;R2;20'])).toEqual([
    ['doubled', '3', 2000],
  ]);
});

test('a finding has its lines’ requisitions, and tells a cancelled trip from an unknown one', () => {
  const [{ date }] = BOOKS;
  const lines = ['R1', 'R2', 'R7', 'R77'].map((requisitions, at) => {
    return { date, place: String(at), amount: 9000, requisitions, service: null, plate: '', start: null };
  });
  expect(findingsOn(lines, BOOKS, (day) => (day === date ? ['R7'] : []))).toMatchObject([
    { kind: 'overcharge', requisitions: 'R1, R2' },
    { kind: 'cancelled', requisitions: 'R7', detail: { values: { requisitions: 'R7' } }, difference: 9000 },
    { kind: 'unknown', requisitions: 'R77' },
  ]);
});

test('hired transport is found by its number', async () => {
  expect(await check(['Data;N.º Serviço;Valor', '03/03/2031;3;41', '03/03/2031;9;5'])).toEqual([
    ['overcharge', '2', 100],
    ['unknown', '3', 500],
  ]);
});

const [DAY] = BOOKS;
const WITHOUT_R2 = structuredClone(DAY);
WITHOUT_R2.services[0].riders[1].requisition = `${ANONYMOUS}1`;

test.each([
  ['a patient is erased', WITHOUT_R2],
  ['the day is anonymised', anonymised(DAY)],
])('once %s, lines go by their number or plate, and only a true repeat is doubled', async (_, day) => {
  for (const [header, cell] of [
    ['Serviço', '1'],
    ['Matrícula;Início', 'AA-00-AA;08:00'],
  ]) {
    const lines = [`Data;${header};Requisição;Valor`, `03/03/2031;${cell};R1;30`, `03/03/2031;${cell};R2;20`];
    expect(await check(lines, [day])).toEqual([]);
    expect(await check([...lines, lines[2]], [day])).toEqual([['doubled', '4', 2000]]);
  }
  const line = { date: day.date, amount: 2000, requisitions: 'R2', service: null, plate: '', start: null };
  expect(findingsOn([line], [day])).toMatchObject([
    { kind: 'unknown', detail: { key: 'invoice.noRequisitions' } },
  ]);
});

test('an unknown requisition is not let through by the number of a service whose patients are all known', async () => {
  expect(await check(['Data;Serviço;Requisição;Valor', '03/03/2031;3;R99;40'], [WITHOUT_R2])).toEqual([
    ['unknown', '2', 4000],
  ]);
});

test('a line that cannot be read is listed, never passed over', async () => {
  const lines = ['31/02/2031,AA-00-AA,50', '03/03/2031,AA-00-AA,1.234', '03/03/2031,AA-00-AA,9,30'];
  expect(await check(['Data,Matrícula,Valor', ...lines])).toEqual(
    ['2', '3', '4'].map((place) => ['unreadable', place, null]),
  );
});

test.each([
  ['1.234,56 €', 123456],
  ['€1,234.5', 123450],
  ['1 234,56', 123456],
  ['45.300000000000004', 4530],
  ['45.299999999999997', 4530],
  ['(12,50)', -1250],
  ['7 EUR', 700],
  ['1.234', null],
  ['1,2,3', null],
  ['', null],
])('the amount %s is %s cents', (cell, cents) => {
  expect(readEuros(cell)).toBe(cents);
});
