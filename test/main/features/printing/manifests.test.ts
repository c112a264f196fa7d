import { beforeAll, expect, test } from 'vitest';
import { viewPlan } from '../../../../src/main/features/plans/view-plan';
import { writeManifests } from '../../../../src/main/features/printing/manifests';
import { solveDay } from '../../../../src/main/solver/groups/solve-day';
import { wallClock } from '../../../../src/shared/basics/clock';
import { EMPTY_LOG, NO_ACTUALS } from '../../../../src/shared/model/day-log';
import { vehicleOf } from '../../../../src/shared/model/plan';
import { requestsAt, visitsOf } from '../../../../src/shared/model/stops';
import { Wording } from '../../../../src/shared/text/wording';
import { changedPatients, inventedDay, MONDAY } from '../../../support/invented';
import { readPdf } from '../../../support/pdf';

const { setup, day, prescriptions } = inventedDay(60, 5);
let plan;
let pages;
const pagesOf = async (view, { language = 'en', isSample = false, log = EMPTY_LOG, ...options } = {}) =>
  readPdf(await writeManifests({ plan: view, log, words: new Wording(language), isSample }, options));
const sheetOf = (heading) =>
  pages
    .filter(({ text }) => text.includes(heading))
    .map(({ text }) => text)
    .join(' ');

beforeAll(async () => {
  const solved = await solveDay(day, { seed: 1, timeLimitSeconds: 0.5 }, () => undefined);
  plan = viewPlan(MONDAY, { setup, day, plan: solved }, prescriptions);
  pages = await pagesOf(plan);
});

test('every page is A4, is dated, and belongs to one vehicle or to the hired services', () => {
  const headings = [...setup.vehicles.map((vehicle) => vehicle.plate), 'Hired transport'];
  for (const { width, height, text } of pages) {
    expect([Math.round(width), Math.round(height)]).toEqual([595, 842]);
    expect(text).toContain('03/03/2031');
    expect(headings.filter((heading) => text.includes(heading))).toHaveLength(1);
  }
});

test('each service’s stops stand in order on its own sheet, with each patient’s details', () => {
  for (const service of plan.services) {
    const sheet = sheetOf(vehicleOf(plan.day, service).plate ?? 'Hired transport');
    let position = sheet.indexOf(`Service ${service.number} ·`);
    expect(position).toBeGreaterThan(0);
    for (const stop of visitsOf(service)) {
      const { name, address, phone, notes, mobility, companions } =
        plan.patients[requestsAt(plan.day, stop)[0]];
      const needs = [mobility === 'wheelchair' ? 'Wheelchair' : '', companions ? 'companion' : '', notes];
      for (const text of [
        wallClock(stop.arrival),
        name,
        ...(stop.kind === 'home' ? [address, phone, ...needs] : []),
      ]) {
        position = sheet.indexOf(text, position);
        expect(position, `${text} in service ${service.number}`).toBeGreaterThan(0);
      }
    }
  }
});

test('there are blanks for actual times, the odometer and signatures, and distances are called estimates', () => {
  for (const sheet of [sheetOf(setup.vehicles[0].plate), sheetOf('Hired transport')]) {
    for (const label of [
      'Actual time',
      'Odometer at start',
      'Odometer at end',
      'Driver’s signature',
      '(estimate)',
    ]) {
      expect(sheet).toContain(label);
    }
  }
});

test('the sample’s pages say that their patients are invented', async () => {
  for (const { text } of await pagesOf(plan, { language: 'pt', isSample: true }))
    expect(text).toContain('fictícios');
});

test('a patient whose change is held is marked', async () => {
  const marked = await pagesOf(plan, { inDoubt: [Object.values(plan.patients)[0].requisition] });
  expect(marked.filter(({ text }) => text.includes('CONFIRM')).map(({ text }) => text)).toContainEqual(
    expect.stringContaining(Object.values(plan.patients)[0].name),
  );
  expect(sheetOf('CONFIRM')).toBe('');
});

test('a plan that breaks a rule is not printed', async () => {
  await expect(pagesOf({ ...plan, violations: [{ rule: 'late' }] })).rejects.toThrow('solver.illegal');
});

test('a sheet has the fields for billing, with any actuals, and nothing clinical but what the trip needs', async () => {
  const service = plan.services.find(
    ({ vehicle, journey }) => vehicle === plan.day.vehicles[0].id && journey === 'round',
  );
  const vehicles = setup.vehicles.with(0, {
    ...setup.vehicles[0],
    drivers: ['Motorista Um'],
    inemCertificate: 'INEM 77/2030',
  });
  const patients = changedPatients(plan, (patient) => ({
    ...patient,
    notes: 'Neoplasia',
    treatment: 'dialysis',
  }));
  const log = {
    ...EMPTY_LOG,
    actuals: { [service.number]: { ...NO_ACTUALS, km: 123.4, waitingMinutes: 185 } },
  };
  const text = (
    await pagesOf({ ...plan, patients, setup: { ...setup, vehicles } }, { log, omitsNotes: true })
  )
    .map((page) => page.text)
    .join(' ');
  const fields = [
    'version 1',
    'Motorista Um',
    'Crew',
    'INEM certificate INEM 77/2030',
    'Origin',
    'Destination',
    'Patients',
    'Companions',
    'Supplies',
  ];
  for (const field of fields) expect(text).toContain(field);
  expect(text).toMatch(
    /Entry at the site \(planned \d\d:\d\d\) End at the site \(planned \d\d:\d\d\) Waiting \(planned \d\d:\d\d\) 03:05 Km \(planned [\d.]+ km\) 123\.4 km/,
  );
  for (const clinical of ['Neoplasia', 'ialysis', Object.values(plan.patients)[0].patientNumber])
    expect(text).not.toContain(clinical);
});

test('a later version says that it replaces the earlier, even when no service is left on it', async () => {
  const sheets = [setup.vehicles[0].id, 'SOLD'].map((key) => ({ key, version: 3 }));
  const texts = (await pagesOf(plan, { sheets })).map(({ text }) => text);
  expect(texts[0]).toContain('Version 3. Throw away the earlier sheet.');
  expect(texts.at(-1)).toMatch(/SOLD.*have been withdrawn/);
  expect(texts.join()).not.toContain(setup.vehicles[1].plate);
});
