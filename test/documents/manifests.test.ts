import { beforeAll, expect, test } from 'vitest';
import { writeManifests } from '../../src/main/documents/manifests';
import { viewPlan } from '../../src/main/planning/day-view';
import { solveDay } from '../../src/main/solver/day/solve-day';
import { wallClock } from '../../src/shared/clock';
import { stopsInOrder } from '../../src/shared/rules/judge';
import { inventedDay, MONDAY } from '../support/invented';
import { readPdf } from '../support/pdf';

const { setup, day, prescriptions } = inventedDay(60, 5);
let plan;
let pages;
const pagesOf = async (view, options = {}) =>
  readPdf(await writeManifests(view, { language: 'en', isSample: false, ...options }));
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
    const sheet = sheetOf(
      service.vehicle === null ? 'Hired transport' : setup.vehicles[service.vehicle].plate,
    );
    let position = sheet.indexOf(`Service ${service.number} ·`);
    expect(position).toBeGreaterThan(0);
    for (const stop of stopsInOrder(service)) {
      const { name, address, phone, notes, mobility, companions } = plan.patients[stop.requests[0]];
      const needs = [mobility === 'wheelchair' ? 'Wheelchair' : '', companions ? 'companion' : '', notes];
      for (const text of [
        wallClock(stop.arrival),
        name,
        ...(stop.at === 'home' ? [address, phone, ...needs] : []),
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
  const marked = await pagesOf(plan, { inDoubt: [plan.patients[0].requisition] });
  expect(marked.filter(({ text }) => text.includes('CONFIRM')).map(({ text }) => text)).toContainEqual(
    expect.stringContaining(plan.patients[0].name),
  );
  expect(sheetOf('CONFIRM')).toBe('');
});

test('long and unusual text stays text, and inside the page', async () => {
  const name = `<b>=1+1</b> (Олена) ${'Muito '.repeat(30)}`.trim();
  const patients = plan.patients.map((patient) => ({
    ...patient,
    name,
    address: 'x'.repeat(200),
    notes: 'nota '.repeat(200),
  }));
  const crowded = await pagesOf({ ...plan, patients });
  expect(crowded.map(({ text }) => text).join()).toContain('<b>=1+1</b> (Олена)');
  for (const { transform, width } of crowded.flatMap((page) => page.items)) {
    expect(transform[5]).toBeGreaterThan(30);
    expect(transform[4] + width).toBeLessThan(565);
  }
});

test('a plan that breaks a rule is not printed', async () => {
  await expect(pagesOf({ ...plan, violations: [{ rule: 'late' }] })).rejects.toThrow('solver.illegal');
});
