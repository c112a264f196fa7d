import { read, utils } from '@e965/xlsx';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { viewDay } from '../../../../src/main/features/overview/day-view';
import { erasePatient } from '../../../../src/main/features/privacy/erase-patient';
import { viewReport } from '../../../../src/main/features/reports/ledger-queries';
import { addDays } from '../../../../src/shared/basics/calendar';
import { today } from '../../../../src/shared/basics/system-clock';
import { HER_TRACES, keepBusy, ZULMIRA } from '../../../support/busy-hospital';
import { contextOf } from '../../../support/context';
import { inventedDay, MONDAY } from '../../../support/invented';
import { plannedOffice, startInline } from '../../../support/office';
import { openRoutes } from '../../../support/routes';
import { scratchFolder } from '../../../support/scratch';
import { compressedParts, outsideBackups, tracesIn } from '../../../support/traces';

const [PAST, COMING] = [addDays(today(), -3), addDays(today(), 40)];
const { patientNumber } = ZULMIRA;
/** The services that carried an erased patient keep their lengths only to the nearest kilometre. */
const withRoughMetres = (total, services) => {
  const near = (metres) => expect.toSatisfy((other) => Math.abs(other - metres) <= 500 * services);
  return { ...total, metres: near(total.metres), actualMetres: near(total.actualMetres) };
};
const scheduleOf = ({ plan }) =>
  plan.services.map(({ number, start, end, cost, shares }) => [
    number,
    start,
    end,
    cost,
    shares.map(({ individualCost, share }) => [individualCost, share]),
  ]);

test('a patient’s data is exported whole, and then erased from every byte while past totals stay', async () => {
  const folder = scratchFolder();
  const routes = openRoutes(folder);
  await keepBusy(routes, PAST, COMING);
  await routes.onDay(PAST, 'POST printing/printed', { document: 'manifests', onlyChanged: false });
  await routes.ask('POST backups', { deletesEarlier: false });

  const book = read(await routes.send('POST privacy/patient/file', { patientNumber, language: 'en' }));
  expect(book.SheetNames).toEqual([
    'Patient',
    'Prescriptions',
    'Standing',
    'Transport history',
    'Riding rules',
    'Held',
    'Audit trail',
  ]);
  const exported = book.SheetNames.map((name) => utils.sheet_to_csv(book.Sheets[name])).join('\n');
  for (const detail of [
    'Beco do Xisto, 77',
    '299888000',
    '299888777',
    'ZQ-77124',
    'Filha de Zulmira ligou',
    'No-show',
    '41.7333',
  ])
    expect(exported).toContain(detail);
  expect(exported).not.toMatch(/\b(Ana|Bia|Cid|Dora|Eva|00000000\d)\b/);

  const [day, report] = [await routes.day(PAST), await routes.report(PAST, PAST)];
  expect(day.plan.services.some(({ overridden }) => overridden)).toBe(true);
  expect(
    new Set(tracesIn(folder, HER_TRACES, outsideBackups).map((trace) => trace.split(': ')[1])).size,
  ).toBe(HER_TRACES.length);
  expect(await routes.ask('POST privacy/patient/holdings', { patientNumber })).toEqual({
    prescriptions: 2,
    coming: 1,
  });
  await routes.ask('POST privacy/patient/erase', { patientNumber });

  expect(tracesIn(folder, HER_TRACES, outsideBackups)).toEqual([]);
  const after = await routes.day(PAST);
  expect(scheduleOf(after)).toEqual(scheduleOf(day));
  expect([after.outdatedBy, after.plan.violations, after.steps.undo]).toEqual([null, [], null]);
  expect(after.printed.sheets.filter(({ isChanged }) => isChanged)).toEqual([]);
  expect(Object.values(after.plan.patients).map(({ name }) => name)).toEqual([
    'Ana',
    'Bia',
    'Cid',
    'Dora',
    'Eva',
    '***1',
  ]);
  expect((await routes.report(PAST, PAST)).total).toEqual(withRoughMetres(report.total, 1));

  // Nobody may be sent to her door.
  expect((await routes.day(COMING)).outdatedBy).toBe('prescriptions');
  const { options } = await routes.onDay(COMING, 'POST changes/proposal');
  await routes.ask('POST changes/accept', { id: options[0].id });
  const mended = await routes.day(COMING);
  expect([mended.outdatedBy, mended.plan.day.requests.length]).toEqual([null, 5]);
  expect(mended.printed.sheets.some(({ isChanged }) => isChanged)).toBe(true);

  expect(tracesIn(folder, ['Zulmira'])).toHaveLength(1);
  await routes.ask('POST backups', { deletesEarlier: true });
  expect(tracesIn(folder, HER_TRACES)).toEqual([]);
  expect((await routes.ask('GET backups')).backups).toHaveLength(1);
});

test('erasing an unknown patient is refused, and the app goes on', async () => {
  const routes = openRoutes(scratchFolder());
  await expect(routes.ask('POST privacy/patient/erase', { patientNumber })).rejects.toThrow('record.gone');
  expect((await routes.ask('GET session')).days).toEqual([]);
});

test('whoever is erased from whichever day, no time or price moves and their home is gone', async () => {
  const query = { from: MONDAY, until: MONDAY, publishedOnly: false, isAnonymous: false };
  await fc.assert(
    fc.asyncProperty(
      fc.nat(99),
      fc.constantFrom('together', 'separate'),
      fc.uniqueArray(fc.nat(11), { minLength: 1, maxLength: 3 }),
      async (seed, returns, erased) => {
        const invented = inventedDay(12, 3, seed, returns);
        const { store } = await plannedOffice(invented, { startSolver: startInline(1) });
        const [before, { total }] = [viewDay(contextOf(store), MONDAY), viewReport(store, query)];
        for (const patient of erased.map((at) => invented.prescriptions[at])) {
          erasePatient(contextOf(store), patient.patientNumber);
          const stored = [
            ...compressedParts(store),
            ...store.prepare('SELECT log FROM plans').pluck().all(),
          ].join();
          for (const trace of [patient.requisition, `${patient.lat},`]) expect(stored).not.toContain(trace);
        }
        expect(scheduleOf(viewDay(contextOf(store), MONDAY))).toEqual(scheduleOf(before));
        expect(viewReport(store, query).total).toEqual(withRoughMetres(total, 2 * erased.length));
      },
    ),
    { seed: 1, numRuns: 8 },
  );
});
