import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { startApp } from '../test/support/app-process';
import { launchChromium } from '../test/support/chromium';
import { inventedDay } from '../test/support/invented';
import { printTable, quantile } from './report';

export interface Files {
  csv: Buffer;
  setup: Buffer;
}

/** A folder's prescriptions.csv and setup.json, or else an invented day. */
export function dayFiles(folder: string | undefined, requests: number, vehicles: number): Files {
  if (folder)
    return {
      csv: readFileSync(join(folder, 'prescriptions.csv')),
      setup: readFileSync(join(folder, 'setup.json')),
    };
  const { csv, setup } = inventedDay(requests, vehicles);
  return { csv: Buffer.from(csv), setup: Buffer.from(JSON.stringify(setup)) };
}

export async function inFreshApp<Result>(use: (page: Page) => Promise<Result>): Promise<Result> {
  const data = mkdtempSync(join(tmpdir(), 'boleia-bench-'));
  const [app, browser] = await Promise.all([startApp(data), launchChromium()]);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
    page.setDefaultTimeout(120_000);
    await page.goto(app.address);
    return await use(page);
  } finally {
    await browser.close();
    await app.stop();
    rmSync(data, { recursive: true });
  }
}

/** By its text, since looking through a large day's roles takes seconds. */
export const buttonOn = (page: Page, name: string) =>
  page
    .locator('button')
    .filter({ hasText: new RegExp(`^\\s*${name}`) })
    .first();

export async function chooseOn(page: Page, name: string, buffer: Buffer, fileName = 'file'): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), buttonOn(page, name).click()]);
  await chooser.setFiles({ name: fileName, mimeType: 'text/plain', buffer });
}

/** From the first run to the day screen, ready for Plan. */
export async function openDay(page: Page, files: Files, searchSeconds: number): Promise<void> {
  await chooseOn(page, 'Import a setup', files.setup);
  await chooseOn(page, 'Choose a file', files.csv);
  await buttonOn(page, 'Confirm the import').click();
  await page.getByLabel('How long to look').selectOption(String(searchSeconds));
  await page.getByLabel('Show the whole day').waitFor();
  await page.waitForTimeout(2000);
}

/** Runs in the page: from a click until the frame after something matches. */
export async function clickUntilShown(element: HTMLElement, selector: string): Promise<number> {
  const began = performance.now();
  element.click();
  do await new Promise(requestAnimationFrame);
  while (!document.querySelector(selector));
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - began;
}

export function printTimes(heading: string, measures: Record<string, number[]>): void {
  const rows = Object.entries(measures).map(([name, values]) => [
    name,
    ...[0.5, 0.95, 1].map((part) => quantile(values, part).toFixed(0)),
  ]);
  printTable([heading, 'Median', '95th percentile', 'Worst'], rows);
}
