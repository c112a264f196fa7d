import { read, utils } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { markRides } from '../../../../src/main/features/live-day/ride-marks';
import { erasePatient } from '../../../../src/main/features/privacy/erase-patient';
import { historyOf, ledgerDaysOn, viewReport } from '../../../../src/main/features/reports/ledger-queries';
import { writeReport } from '../../../../src/main/features/reports/report-pdf';
import { reportTables } from '../../../../src/main/features/reports/report-workbook';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { writeWorkbook } from '../../../../src/main/platform/table-files/spreadsheet';
import { monthsAround } from '../../../../src/shared/basics/calendar';
import { sumOf } from '../../../../src/shared/basics/units';
import { HIRED } from '../../../../src/shared/model/provider';
import { directionsOf, legId } from '../../../../src/shared/model/request';
import { anonymised } from '../../../../src/shared/savings/ledger';
import { rowName } from '../../../../src/shared/savings/measures';
import { FEWEST_PATIENTS_NAMED, reportOf } from '../../../../src/shared/savings/report';
import { Wording } from '../../../../src/shared/text/wording';
import { savingsByPatient } from '../../../../src/shared/views/plan-view';
import { contextOf } from '../../../support/context';
import { inventedDay, MONDAY } from '../../../support/invented';
import { ledgerDay, rider } from '../../../support/ledger';
import { plannedOffice, startInline } from '../../../support/office';
import { readPdf } from '../../../support/pdf';

const words = new Wording('en');
const MARCH = { ...monthsAround(MONDAY, 1), publishedOnly: false, isAnonymous: false };
const FORMULA = '=HYPERLINK("x")<b>&';

async function office(returns = 'together') {
  const day = inventedDay(24, 5, 3, returns);
  day.prescriptions[0].name = FORMULA;
  const planned = await plannedOffice(day, { startSolver: startInline(300) });
  return {
    ...planned,
    ...day,
    report: (changes = {}) => viewReport(planned.store, { ...MARCH, ...changes }),
  };
}

test.each(['together', 'separate'])(
  'returning %s, every breakdown and history adds up to the plan, to the cent',
  async (returns) => {
    const { view, report, store } = await office(returns);
    const { plan } = view();
    const { total, trend, by } = report();
    expect(total).toMatchObject({
      planned: plan.cost,
      actual: plan.cost,
      individual: plan.individualCost,
      metres: sumOf(plan.services, ({ distance }) => distance),
    });
    const { carrier, ...others } = by;
    expect(carrier).toEqual([]);
    for (const rows of [trend, ...Object.values(others)])
      for (const field of ['planned', 'actual', 'individual', 'metres', 'requests', 'grouped'])
        expect(sumOf(rows, (row) => row[field])).toBe(total[field]);
    for (const { patient, share } of savingsByPatient(plan))
      expect(sumOf(historyOf(store, patient.patientNumber), (row) => row.planned)).toBe(share);
  },
);

test('a report follows each edit, mark and undo, and a new tariff leaves a published day alone', async () => {
  const { view, report, store, setup, planService, open, edit, publish, undoOrRedo, propose } =
    await office();
  const before = report().total;
  expect(report({ publishedOnly: true }).days).toBe(0);
  expect(report()).toEqual(report());
  const shared = view().plan.services.find(({ requests }) => requests.length > 1);
  await edit({ kind: 'separate', request: shared.requests[1], vehicle: HIRED });
  expect(report().total.planned).toBe(view().plan.cost);
  expect(view().plan.cost).not.toBe(before.planned);
  undoOrRedo('undo');
  await publish();

  saveSetup(store, { ...setup, tariff: { ...setup.tariff, vdtd: { ...setup.tariff.vdtd, kmCents: 200 } } });
  expect([report({ publishedOnly: true }).total, view().outdatedBy]).toEqual([before, null]);
  planService.accept((await propose()).options[0].id, '');
  expect(report().total).toEqual(before);
  undoOrRedo('undo');

  markRides(planService, await open(), [
    { leg: legId(shared.requests[0], directionsOf(shared)[0]), status: 'noShow' },
  ]);
  expect(report().total).toMatchObject({ planned: before.planned, noShows: 1 });
  expect(report().total.actual).not.toBe(before.actual);
  undoOrRedo('undo');
  expect(report().total).toEqual(before);
});

test('a trip that is put right to another patient moves to their history', async () => {
  const { store, prescriptions, publish, change } = await office();
  await publish();
  change({ ...prescriptions[0], patientNumber: '999' });
  expect([prescriptions[0].patientNumber, '999'].map((number) => historyOf(store, number).length)).toEqual([
    0, 1,
  ]);
});

test('erased patients and anonymised days share one row by patient, and only the days keep their municipalities', async () => {
  const { store, prescriptions } = await office();
  erasePatient(contextOf(store), prescriptions[0].patientNumber);
  const [erased] = ledgerDaysOn(store, [MONDAY]);
  const rest = (days, breakdown) => {
    const report = reportOf(MARCH, days, new Map());
    return report.by[breakdown]
      .filter(({ key }) => key === '')
      .map((row) => [rowName(report, breakdown, row, words), row.requests]);
  };
  expect(rest([erased], 'patient')).toEqual([['Anonymised or erased', 1]]);
  expect(rest([erased, anonymised(erased)], 'patient')).toEqual([['Anonymised or erased', 25]]);
  expect(rest([erased, anonymised(erased)], 'municipality')).toEqual([['Unknown', 2]]);
});

test('the PDF and the workbook have the same totals, and name nobody when anonymous', async () => {
  const { report, prescriptions } = await office();
  for (const isAnonymous of [false, true]) {
    const shown = report({ isAnonymous });
    const pdf = (await readPdf(await writeReport(shown, words, false))).map(({ text }) => text).join(' ');
    const book = read(await writeWorkbook(reportTables(shown, words, false)));
    const sheets = Object.values(book.Sheets);
    expect(pdf).toContain(words.money(shown.total.planned));
    expect(utils.sheet_to_json(sheets[0], { header: 1 })).toContainEqual([
      'Planned spend',
      shown.total.planned / 100,
    ]);
    expect(
      Math.round(100 * sumOf(utils.sheet_to_json(book.Sheets.Site), (row) => row['Planned spend'])),
    ).toBe(shown.total.planned);
    const cells = sheets.flatMap((sheet) => Object.values(sheet));
    expect(cells.filter((cell) => cell.f)).toEqual([]);
    for (const { name, patientNumber } of prescriptions) {
      expect(pdf.includes(name)).toBe(!isAnonymous);
      for (const identity of [name, patientNumber])
        expect(cells.some((cell) => cell.t === 's' && cell.v === identity)).toBe(!isAnonymous);
    }
  }
});

describe('the sums', () => {
  const reportOn = (services, names = new Map()) => reportOf(MARCH, [ledgerDay(services)], names);

  test('give occupancy, and the median and the worst of each time', () => {
    const { total } = reportOn([
      {
        riders: [
          rider({ aboardOut: 10, aboardHome: 12, early: 80 }),
          rider({ aboardHome: 100, waitHome: 5 }),
        ],
      },
      { riders: [rider({ aboardOut: 9, aboardHome: 30 })] },
    ]);
    expect(total).toMatchObject({
      requests: 3,
      grouped: 2,
      services: 2,
      aboard: { median: 12, worst: 100 },
      early: { median: 80, worst: 80 },
    });
  });

  test('join the spellings of a municipality, and when anonymous name none with few patients', () => {
    const many = Array.from({ length: FEWEST_PATIENTS_NAMED }, (_, at) =>
      rider({ patientNumber: `${at}`, municipality: at ? 'GUIMARAES' : 'Guimarães' }),
    );
    const regular = Array.from({ length: 9 }, () => rider({ patientNumber: '77', municipality: 'Amares' }));
    const named = (names) =>
      reportOn([{ riders: [...many, ...regular] }], names).by.municipality.map(({ name, requests }) => [
        name,
        requests,
      ]);
    expect(named(new Map())).toEqual([
      ['Amares', 9],
      ['Guimarães', 5],
    ]);
    expect(named(null)).toEqual([
      ['', 9],
      ['Guimarães', 5],
    ]);
  });
});

test.each([
  ['2028-02-10', 1, '2028-02-01', '2028-02-29'],
  ['2031-12-31', 3, '2031-10-01', '2031-12-31'],
  ['2031-04-01', 3, '2031-04-01', '2031-06-30'],
  ['2031-07-15', 12, '2031-01-01', '2031-12-31'],
])('around %s, %i months run from %s to %s', (date, months, from, until) => {
  expect(monthsAround(date, months)).toEqual({ from, until });
});
