import { expect, test, vi } from 'vitest';
import { viewDay } from '../../../../src/main/features/overview/day-view';
import { applyRetention, setRetention } from '../../../../src/main/features/privacy/retention';
import { listDays } from '../../../../src/main/platform/store/prescriptions';
import { addDays, monthsBefore } from '../../../../src/shared/basics/calendar';
import { today } from '../../../../src/shared/basics/system-clock';
import { anonymised } from '../../../../src/shared/savings/ledger';
import { reportOf } from '../../../../src/shared/savings/report';
import { exportFor, HER_TRACES, keepBusy } from '../../../support/busy-hospital';
import { contextOf } from '../../../support/context';
import { row } from '../../../support/exports';
import { ledgerDay, rider } from '../../../support/ledger';
import { hospital } from '../../../support/records';
import { openRoutes } from '../../../support/routes';
import { scratchFolder } from '../../../support/scratch';
import { outsideBackups, tracesIn } from '../../../support/traces';

test('days past the period keep their totals and nothing else, and later days are untouched', async () => {
  const [folder, first, second] = [scratchFolder(), addDays(today(), -200), addDays(today(), -199)];
  const routes = openRoutes(folder);
  await keepBusy(routes, first, second);
  await routes.ask('DELETE held/1');
  const recent = addDays(today(), -10);
  await routes.importText(exportFor([recent]).replace(/^ZQ.*\r\n/m, ''));
  await routes.plan(recent);
  const [report, { plan }] = [await routes.report(first, second), await routes.day(recent)];

  expect(await routes.ask('POST privacy/retention/due', { months: 6 })).toEqual({ days: 2 });
  await routes.ask('PUT privacy/retention', { months: 6 });
  expect((await routes.ask('GET session')).days.map(({ date }) => date)).toEqual([recent]);
  expect((await routes.day(recent)).plan.services).toEqual(plan.services);
  const after = await routes.report(first, second);
  expect({ ...after, by: { ...after.by, patient: [] } }).toEqual({
    ...report,
    by: { ...report.by, patient: [] },
  });
  expect(after.by.patient).toMatchObject([{ key: '', planned: report.total.planned }]);

  await expect(routes.ask('GET patients/one?number=987650123')).rejects.toThrow('record.gone');
  expect(tracesIn(folder, ['ZQ-77123', 'Filha de', '299888000', '41.7333'], outsideBackups)).toEqual([]);

  await routes.importText(exportFor([first], { appointment: '07:00' }));
  await routes.plan(first);
  expect((await routes.report(first, second)).total).toEqual(report.total);
});

const onDays = (...dates) => dates.map((date) => row(1, { date: date.split('-').reverse().join('/') }));

test('each day takes one more, and a clock set years ahead takes no more than a month', async () => {
  const { store, commit } = hospital();
  await commit(onDays('2026-10-03', '2026-10-04', '2026-10-20', '2026-12-20'));
  const dates = () => listDays(contextOf(store)).map(({ date }) => date);
  setRetention(contextOf(store), 3);
  expect(dates()).toEqual(['2026-10-04', '2026-10-20', '2026-12-20']);
  vi.setSystemTime(new Date(2027, 0, 5));
  await applyRetention(contextOf(store));
  expect(dates()).toEqual(['2026-10-20', '2026-12-20']);
  vi.setSystemTime(new Date(2099, 0, 1));
  for (let hour = 0; hour < 5; hour++) await applyRetention(contextOf(store));
  expect(dates()).toEqual(['2026-12-20']);
});

test('in time nothing of a patient is left in any table, their held rows included', async () => {
  const { store, commit } = hospital();
  await commit(
    `${exportFor(['2027-01-11'])}${exportFor(['2027-01-11'], { requisition: 'ZQ-77124', date: 'amanhã' }).split('\r\n')[1]}`,
  );
  await commit(exportFor(['2027-01-11'], { phone: '299888000' }));
  vi.setSystemTime(new Date(2027, 5, 1));
  setRetention(contextOf(store), 3);
  store.exec('VACUUM');
  expect(HER_TRACES.filter((trace) => store.serialize().includes(trace))).toEqual([]);
  expect(store.prepare('SELECT count(*) FROM patients').pluck().get()).toBe(0);
});

test('a requisition still expires, though its first use has been anonymised', async () => {
  const { store, commit } = hospital();
  await commit(onDays('2025-12-01', '2027-01-11'));
  const { warnings } = viewDay(contextOf(store), '2027-01-11');
  setRetention(contextOf(store), 3);
  expect(warnings.map(({ kind }) => kind)).toEqual(['validity']);
  expect(viewDay(contextOf(store), '2027-01-11').warnings).toEqual(warnings);
});

test('an anonymous report never takes the same few patients for many, once some of their days are anonymised', () => {
  const dayOf = (count) =>
    ledgerDay([{ riders: Array.from({ length: count }, (_, at) => rider({ patientNumber: `P${at}` })) }]);
  const named = (days) =>
    reportOf({ from: '', until: '' }, days, null).by.municipality.map(({ name }) => name);
  expect(named([anonymised(dayOf(3)), anonymised(dayOf(3)), dayOf(3)])).toEqual(['']);
  expect(named([anonymised(dayOf(5))])).toEqual(['Braga']);
});

test.each([
  ['2027-05-31', 3, '2027-02-28'],
  ['2027-01-15', 12, '2026-01-15'],
  ['2028-02-29', 24, '2026-02-28'],
])('%s less %i months is %s', (date, months, expected) => {
  expect(monthsBefore(date, months)).toBe(expected);
});
