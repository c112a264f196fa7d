import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { historyOf, viewReport } from '../src/main/features/reports/ledger-queries';
import { writeReport } from '../src/main/features/reports/report-pdf';
import { reportTables } from '../src/main/features/reports/report-workbook';
import { openStore } from '../src/main/platform/store/database';
import { writeWorkbook } from '../src/main/platform/table-files/spreadsheet';
import { Wording } from '../src/shared/text/wording';
import { fillWithDays } from './history';
import { printTable, quantile, secondsTaken } from './report';

const FIRST_DAY = '2031-01-01';
const YEAR = { from: FIRST_DAY, until: '2031-12-31', publishedOnly: false, isAnonymous: false };

export async function benchReport(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'boleia-bench-'));
  const store = openStore(join(folder, 'year.sqlite'));
  try {
    await fillWithDays(store, FIRST_DAY, 365);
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
