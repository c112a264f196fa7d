import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeReport } from '../src/main/documents/report-pdf';
import { reportTables } from '../src/main/documents/report-workbook';
import { writeWorkbook } from '../src/main/documents/spreadsheet';
import { saveInvented } from '../src/main/sample/fill-sample';
import { inventDays } from '../src/main/sample/invented-days';
import { inventSetup } from '../src/main/sample/invented-setup';
import { historyOf, viewReport } from '../src/main/savings/books';
import { solveDay } from '../src/main/solver/day/solve-day';
import { openStore, type Store } from '../src/main/store/database';
import { savePlan, UNPUBLISHED } from '../src/main/store/plans';
import { saveSetup } from '../src/main/store/setup';
import { addDays } from '../src/shared/calendar';
import { buildDay } from '../src/shared/day';
import { Wording } from '../src/shared/wording';
import { printTable, quantile, secondsTaken } from './report';

const FIRST_DAY = '2031-01-01';
const YEAR = { from: FIRST_DAY, until: '2031-12-31', publishedOnly: false, isAnonymous: false };
/** Each has its own patients, and comes round again. */
const DIFFERENT_DAYS = 14;

/** Published days of 300 requests. */
export async function fillWithDays(store: Store, count: number): Promise<void> {
  const setup = inventSetup(40);
  saveSetup(store, setup);
  for (let first = 0; first < DIFFERENT_DAYS; first++) {
    const prescriptions = inventDays([FIRST_DAY], 300, first + 1).map((each) => ({
      ...each,
      patientNumber: `${first}-${each.patientNumber}`,
    }));
    const day = buildDay(setup, FIRST_DAY, prescriptions);
    const plan = await solveDay(day, { seed: 1, timeLimitSeconds: 0.3 }, () => undefined);
    store.transaction(() => {
      for (let at = first; at < count; at += DIFFERENT_DAYS) {
        const date = addDays(FIRST_DAY, at);
        saveInvented(
          store,
          prescriptions.map((each) => ({ ...each, date })),
        );
        savePlan(store, date, { ...UNPUBLISHED, setup, day, plan, publishedAt: `${date}T00:00` });
      }
    })();
  }
}

export async function benchReport(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'boleia-bench-'));
  const store = openStore(join(folder, 'year.sqlite'));
  try {
    await fillWithDays(store, 365);
    const words = new Wording('en');
    const rows: string[][] = [];
    const measure = async (name: string, work: () => unknown): Promise<void> => {
      const seconds: number[] = [];
      while (seconds.length < 5) seconds.push(await secondsTaken(work));
      rows.push([name, ...[0.5, 1].map((part) => quantile(seconds, part).toFixed(2))]);
    };
    await measure('The report, with every breakdown', () => JSON.stringify(viewReport(store, YEAR)));
    const report = viewReport(store, YEAR);
    await measure('One patient’s history', () => historyOf(store, report.by.patient[0].key));
    await measure('Then, its workbook', () => writeWorkbook(reportTables(report, words, false)));
    await measure('Then, its PDF', () => writeReport(report, words, false));
    printTable(
      [
        `Seconds, for ${report.total.requests} requests of ${report.by.patient.length} patients`,
        'Median',
        'Slowest',
      ],
      rows,
    );
  } finally {
    store.close();
    rmSync(folder, { recursive: true });
  }
}
