import { read } from '@e965/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { viewPlan } from '../../../../src/main/features/plans/view-plan';
import { groupsTable } from '../../../../src/main/features/printing/groups-table';
import { listedPatients } from '../../../../src/main/features/printing/listed-patients';
import { writeArrivals, writeCallList, writeSlips } from '../../../../src/main/features/printing/lists';
import { writeCsv, writeWorkbook } from '../../../../src/main/platform/table-files/spreadsheet';
import { solveDay } from '../../../../src/main/solver/groups/solve-day';
import { wallClock } from '../../../../src/shared/basics/clock';
import { EMPTY_LOG } from '../../../../src/shared/model/day-log';
import { Wording } from '../../../../src/shared/text/wording';
import { changedPatients, inventedDay, MONDAY } from '../../../support/invented';
import { readPdf } from '../../../support/pdf';

const { setup, day, prescriptions } = inventedDay(40, 6);
let printing;
let rows;
const textOf = async (pdf) => (await readPdf(await pdf)).map(({ text }) => text).join(' ');
const firstPickup = (row) => wallClock((row.outward ?? row.return).pickup);

beforeAll(async () => {
  const plan = await solveDay(day, { seed: 1, timeLimitSeconds: 0.5 }, () => undefined);
  printing = {
    plan: viewPlan(MONDAY, { setup, day, plan }, prescriptions),
    log: EMPTY_LOG,
    words: new Wording('en'),
    isSample: false,
  };
  rows = listedPatients(printing.plan, EMPTY_LOG);
});

test('the call list has everyone by pickup, with their phone, and a tick for those told', async () => {
  const text = await textOf(writeCallList(printing, rows, (row) => row === rows[3]));
  expect(rows).toHaveLength(40);
  let position = 0;
  for (const part of rows.flatMap((row) => [row.patient.name, row.patient.phone, firstPickup(row)])) {
    position = text.indexOf(part, position);
    expect(position, part).toBeGreaterThan(0);
  }
  expect(text.split('✓').map((part) => part.includes(rows[3].patient.phone))).toEqual([true, false]);
});

test('a slip names only its own patient', async () => {
  const shared = rows.find(({ outward }) => outward?.service.requests.length > 1);
  const text = await textOf(writeSlips(printing, [shared]));
  expect(text).toContain(firstPickup(shared));
  expect(rows.filter(({ patient }) => text.includes(patient.address))).toEqual([shared]);
});

test('each site’s arrivals stand on its own pages', async () => {
  const pages = await readPdf(await writeArrivals(printing));
  for (const { patientNumber, siteId } of prescriptions) {
    const { name } = setup.sites.find(({ id }) => id === siteId);
    expect(
      pages.filter(({ text }) => text.includes(patientNumber)).map(({ text }) => text.includes(name)),
    ).toEqual([true]);
  }
});

test('the groups list every request once, and what patients’ text says stays text', async () => {
  const patients = changedPatients(printing.plan, (patient) => ({
    ...patient,
    name: '=HYPERLINK("x")',
    patientNumber: '007',
  }));
  const table = groupsTable({ ...printing, plan: { ...printing.plan, patients } });
  expect(
    table.rows
      .slice(1)
      .map((row) => row[3])
      .sort(),
  ).toEqual(prescriptions.map(({ requisition }) => requisition).sort());
  const { B2, E2, F2 } = read(await writeWorkbook([table])).Sheets.Groups;
  expect([B2, E2, F2].map(({ t, v, f }) => [t, v, f])).toEqual([
    ['n', 1, undefined],
    ['s', '007', undefined],
    ['s', '=HYPERLINK("x")', undefined],
  ]);
  expect(writeCsv(table.rows)).toContain(`;007;"'=HYPERLINK(""x"")";`);
});
