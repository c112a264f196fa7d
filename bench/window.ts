import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { startApp } from '../test/support/app-process';
import { launchChromium } from '../test/support/chromium';
import { inventedDay } from '../test/support/invented';
import { printTable, quantile } from './report';

const RUNS = 5;
const SEARCH_SECONDS = 10;

interface Files {
  csv: Buffer;
  setup: Buffer;
}

/** Presses Plan in a real browser. Given a folder, it takes prescriptions.csv and setup.json from there. */
export async function benchWindow(folder?: string): Promise<void> {
  const invented = inventedDay(300, 45);
  const files: Files = folder
    ? {
        csv: readFileSync(join(folder, 'prescriptions.csv')),
        setup: readFileSync(join(folder, 'setup.json')),
      }
    : { csv: Buffer.from(invented.csv), setup: Buffer.from(JSON.stringify(invented.setup)) };
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await inFreshApp((page) => measure(page, files)));

  const row = (name: string, values: number[]) => [
    name,
    ...[0.5, 0.95, 1].map((q) => quantile(values, q).toFixed(0)),
  ];
  printTable(
    ['Milliseconds', 'Median', '95th percentile', 'Worst'],
    [
      row(
        'From pressing Plan to the first plan on screen',
        runs.map((run) => run.firstPlan),
      ),
      row(
        'Selecting a service, during the search',
        runs.flatMap((run) => run.busy),
      ),
      row(
        'Selecting a service, after the search',
        runs.flatMap((run) => run.idle),
      ),
    ],
  );
}

async function inFreshApp<Result>(use: (page: Page) => Promise<Result>): Promise<Result> {
  const data = mkdtempSync(join(tmpdir(), 'boleia-bench-'));
  const [app, browser] = await Promise.all([startApp(data), launchChromium()]);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
    await page.goto(app.address);
    return await use(page);
  } finally {
    await browser.close();
    await app.stop();
    rmSync(data, { recursive: true });
  }
}

async function measure(page: Page, files: Files) {
  const button = (name: string | RegExp) =>
    page.getByRole('button', { name, exact: typeof name === 'string' });
  const choose = async (name: RegExp, buffer: Buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()]);
    await chooser.setFiles({ name: 'file', mimeType: 'text/plain', buffer });
  };
  await choose(/Import a setup/, files.setup);
  await choose(/Choose a file/, files.csv);
  await button('Confirm the import').click();
  await page.getByLabel('How long to look').selectOption(String(SEARCH_SECONDS));
  await button('Show the whole day').waitFor();
  await page.waitForTimeout(2000);

  const firstPlan = await button('Plan').evaluate(clickUntilShown, '[aria-pressed]');
  const select = async (nth: number) => {
    await page.waitForTimeout(500);
    return page.locator('.track [aria-pressed=false]').nth(nth).evaluate(clickUntilShown, 'aside h2');
  };
  const [busy, idle]: number[][] = [[], []];
  while (await button('Stop').isVisible()) busy.push(await select(busy.length % 10));
  while (idle.length < 10) idle.push(await select(idle.length));
  return { firstPlan, busy, idle };
}

/** Runs in the page: from a click until the frame after something matches. */
async function clickUntilShown(element: HTMLElement, selector: string): Promise<number> {
  const began = performance.now();
  element.click();
  do await new Promise(requestAnimationFrame);
  while (!document.querySelector(selector));
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - began;
}
