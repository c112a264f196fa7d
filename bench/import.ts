import { zipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeTemplate } from '../src/main/features/import/template';
import { inventDays } from '../src/main/features/sample/invented-days';
import { addDays } from '../src/shared/basics/calendar';
import { SETUP } from '../test/support/exports';
import { MONDAY } from '../test/support/invented';
import { tableOf, workbook } from '../test/support/workbooks';
import { printTable } from './report';

const ROWS = [3000, 10_000, 30_000];
const WEEKDAYS = [0, 1, 2, 3, 4].map((days) => addDays(MONDAY, days));

export async function benchImport(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'boleia-bench-'));
  const measureOnce = (contents: string | Uint8Array) => {
    const data = mkdtempSync(join(folder, 'data-'));
    writeFileSync(join(data, 'export'), contents);
    const run = spawnSync(
      process.execPath,
      ['--import', 'tsx', join(import.meta.dirname, 'import-once.ts'), data],
      { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] },
    );
    return JSON.parse(run.stdout);
  };

  const measure = (contents: string | Uint8Array) =>
    [0, 1, 2].map(() => measureOnce(contents)).sort((a, b) => a.seconds - b.seconds)[1];

  const imports = ROWS.flatMap((count) => {
    const csv = writeTemplate(inventDays(WEEKDAYS, count / WEEKDAYS.length, 1), SETUP.sites);
    return Object.entries({ CSV: csv, xlsx: workbook('xlsx', { Folha1: tableOf(csv) }) }).map(
      ([kind, contents]) => {
        const { rows, previewSeconds, seconds, megabytes } = measure(contents);
        return [kind, rows, previewSeconds.toFixed(2), seconds.toFixed(2), megabytes.toFixed(0)];
      },
    );
  });
  printTable(
    ['File', 'Rows', 'To the preview, s', 'Until saved, s', 'Added peak MB'],
    imports.sort((a, b) => a[0].localeCompare(b[0])),
  );

  const [header, line] = writeTemplate(inventDays([MONDAY], 1, 1), SETUP.sites).split('\r\n');
  const sheet = (rows: number) =>
    zipSync(
      {
        'xl/worksheets/sheet1.xml': Buffer.from(
          `<row>${'<c r="A1" t="s"><v>12345</v></c>'.repeat(23)}</row>`.repeat(rows),
        ),
      },
      { level: 1 },
    );
  const tooLarge = {
    '51 MB of text': Buffer.alloc(51 * 2 ** 20, `${line}\r\n`),
    '201,000 rows of CSV': `${header}\r\n${`${line}\r\n`.repeat(201_000)}`,
    '210,000 rows of xlsx': sheet(210_000),
    'An xlsx that unpacks to 320 MB': sheet(450_000),
  };
  printTable(
    ['Past the limits', 'Refusal', 'Seconds'],
    Object.entries(tooLarge).map(([name, contents]) => {
      const { refusal, seconds } = measure(contents);
      return [name, refusal, seconds.toFixed(2)];
    }),
  );
  rmSync(folder, { recursive: true });
}
