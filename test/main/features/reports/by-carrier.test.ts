import { expect, test } from 'vitest';
import { sumOf } from '../../../../src/shared/basics/units';
import { NO_ACTUALS } from '../../../../src/shared/model/day-log';
import { breakdownChart } from '../../../../src/shared/savings/charts';
import { rowName } from '../../../../src/shared/savings/measures';
import { reportOf } from '../../../../src/shared/savings/report';
import { Wording } from '../../../../src/shared/text/wording';
import { openBilling } from '../../../support/billing';
import { ledgerDay, rider } from '../../../support/ledger';
import { sheetsOf, VILA_VERDE } from '../../../support/ordering';
import { misplacedText, readPdf } from '../../../support/pdf';
import { MONDAY } from '../../../support/week';

const words = new Wording('en');
const DAY = { from: MONDAY, until: MONDAY };

/** Vila Verde refuses Eva and is 25 minutes late with Ana. Barcelos misses Dora. */
async function troubledDay() {
  const week = await openBilling();
  await week.refuseFor('Eva Esteves');
  await week.acceptProposal();
  week.at('09:20');
  await week.miss('Dora Dias');
  await week.acceptProposal();
  week.at('21:00');
  for (const [name, late] of [
    ['Ana Antunes', 25],
    ['Eva Esteves', 10],
  ]) {
    const { dropoff, service } = await week.rideOf(name);
    await week.onDay(MONDAY, 'POST changes/actuals', {
      service: service.number,
      actuals: { ...NO_ACTUALS, entry: dropoff + late },
    });
  }
  return { ...week, rows: async () => (await week.report(MONDAY, MONDAY)).by.carrier };
}

test('each carrier has its work, refusals, misses and punctuality, and keeps them when renamed, removed or archived', async () => {
  const week = await troubledDay();
  const rows = await week.rows();
  expect(Object.fromEntries(rows.map((row) => [row.key, row]))).toMatchObject({
    'vila-verde': { driven: 2, refused: 1, missed: 0, timed: 1, punctual: 0 },
    barcelos: { driven: 0, refused: 0, missed: 1, timed: 0, actual: 0 },
    amares: { driven: 2, timed: 1, punctual: 1 },
  });
  const { total, by } = await week.report(MONDAY, MONDAY);
  expect([sumOf(rows, ({ actual }) => actual), by.vehicle, by.base]).toEqual([total.actual, [], []]);

  await week.editSetup((setup) => {
    setup.carriers.splice(1, 1);
    setup.carriers[0].name = 'Renamed';
  });
  const renamed = rows.map((row) => (row.key === 'vila-verde' ? { ...row, name: 'Renamed' } : row));
  expect(await week.rows()).toEqual(renamed);
  week.at('10:00', '2032-03-01');
  await week.ask('PUT privacy/retention', { months: 6 });
  expect(await week.rows()).toEqual(renamed);
});

test('a ceiling counts its own dates, whatever the period, and is in the PDF and the workbook', async () => {
  const week = await troubledDay();
  const { actual } = (await week.rows()).find(({ key }) => key === 'vila-verde');
  const ceiling = { cents: actual - 100, from: '2031-01-01', until: '2031-12-31' };
  await week.editSetup((setup) => (setup.carriers[0].ceiling = ceiling));
  expect((await week.report('2031-06-01', '2031-06-30')).by.carrier).toMatchObject([
    { actual: 0, ceiling: { spent: actual } },
  ]);
  expect((await week.report('2032-06-01', '2032-06-30')).by.carrier).toEqual([]);

  const file = (format) =>
    week.send('POST reports/file', {
      ...DAY,
      publishedOnly: false,
      isAnonymous: true,
      format,
      language: 'en',
    });
  const pages = await readPdf(await file('pdf'));
  expect(pages.map(({ text }) => text).join(' ')).toMatch(/50\.0% of 2 services.*Vila Verde is €1\.00 over/);
  expect(misplacedText(pages)).toEqual([]);
  expect(sheetsOf(await file('xlsx'))['Contracts and reliability']).toContainEqual(
    expect.objectContaining({
      Carrier: VILA_VERDE.name,
      Refusals: 1,
      Share: 0.5,
      'Spent over the contract': actual / 100,
    }),
  );
});

test('an uncovered request counts in no total', async () => {
  const week = await openBilling({ carriers: [{ ...VILA_VERDE, ownAreaOnly: true }] });
  const { plan } = await week.day();
  expect(plan.uncovered).toHaveLength(1);
  expect((await week.report(MONDAY, MONDAY)).total).toMatchObject({
    requests: 3,
    individual: plan.individualCost,
  });
});

test('beside a fleet, carriers are one row by vehicle, and a negative saving is drawn apart', () => {
  const services = [
    { plate: 'AA-00-AA', base: 'Garage', riders: [rider()] },
    { carrier: { key: 'a', name: 'Amares' }, plate: 'BB-11-BB', riders: [rider({ planned: 1300 })] },
  ];
  const report = reportOf(DAY, [ledgerDay(services)], null);
  const names = (breakdown) => report.by[breakdown].map((row) => rowName(report, breakdown, row, words));
  expect(names('vehicle')).toEqual(['Carriers', 'AA-00-AA']);
  expect(names('carrier')).toEqual(['Amares', 'Own fleet or hired']);
  expect(breakdownChart(report, 'carrier', words).series.at(-1)).toMatchObject({
    name: 'Dearer than alone',
    data: [-300, 0],
  });
  expect(reportOf(DAY, [ledgerDay(services.slice(0, 1))], null).by.carrier).toEqual([]);
});
