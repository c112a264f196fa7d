import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { openStore, STORE_FILE } from '../src/main/platform/store/database';
import { addDays } from '../src/shared/basics/calendar';
import { Random } from '../src/shared/basics/random';
import { today } from '../src/shared/basics/system-clock';
import { startApp } from '../test/support/app-process';
import { launchChromium } from '../test/support/chromium';
import { buttonOn, printTimes } from './app';
import { fillWithDays } from './history';

const DAYS = 1826;
const STARTS = 5;
const FIRST_DATE = addDays(today(), 2 - DAYS);
/** Common words, rare ones, a requisition, a number, several words, and one that nothing has. */
const QUERIES = [
  'a',
  'silva',
  'maria braga',
  'ex00017/3',
  '13-0-',
  '/1799',
  'rua da ponte 12',
  'zzz',
  'maria zzz',
];

/** Five years of 300 requests a day, in a real browser. Given a folder, it keeps the store there for the next run, and erases nothing. */
export async function benchYears(kept?: string): Promise<void> {
  const folder = kept ?? mkdtempSync(join(tmpdir(), 'boleia-bench-'));
  const file = join(folder, STORE_FILE);
  if (!existsSync(file)) await fill(file);
  console.log(`${(statSync(file).size / 2 ** 20).toFixed(0)} MB\n`);
  const browser = await launchChromium();
  const times: Record<string, number[]> = {};
  const note = (name: string, milliseconds: number) => (times[name] ??= []).push(milliseconds);
  try {
    for (let start = 1; start <= STARTS; start++)
      await afterStart(browser, folder, note, async (page) => {
        if (start < STARTS) return;
        // The rest is measured once the day's backup and the check of the store are over.
        await send(page, 'PUT backups/second-folder', { folder: '' });
        await openDays(page, note);
        await search(page, note);
        if (!kept) await forget(page, note);
      });
    printTimes('Milliseconds', times);
  } finally {
    await browser.close();
    if (!kept) rmSync(folder, { recursive: true });
  }
}

type Note = (name: string, milliseconds: number) => void;

async function fill(file: string): Promise<void> {
  const store = openStore(file);
  store.pragma('synchronous = OFF');
  await fillWithDays(store, FIRST_DATE, DAYS);
  store.close();
}

async function afterStart(
  browser: Browser,
  folder: string,
  note: Note,
  use: (page: Page) => Promise<void>,
): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
  page.setDefaultTimeout(300_000);
  // The browser's own start is no part of the figure, and must not share the cores with it.
  await page.waitForTimeout(1500);
  const began = performance.now();
  const app = await startApp(folder);
  try {
    await page.goto(app.address, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('[data-service]'));
    note('From the command to tomorrow’s plan on screen', performance.now() - began);
    await use(page);
  } finally {
    await page.close();
    await app.stop();
  }
}

/** Runs in the page: from an action until the frame after the answer to a request has been shown. */
async function untilShown(
  element: HTMLElement,
  { text, path }: { text?: string; path: string },
): Promise<number> {
  performance.clearResourceTimings();
  const began = performance.now();
  if (text === undefined) element.click();
  else Object.assign(element, { value: text }).dispatchEvent(new Event('input', { bubbles: true }));
  do await new Promise(requestAnimationFrame);
  while (
    !performance.getEntriesByType('resource').some(({ name }) => name.includes(path)) ||
    document.querySelector('[aria-busy=true]') ||
    !document.querySelector('[data-service], [role=grid], [role=status] .lucide-search')
  );
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - began;
}

async function openDays(page: Page, note: Note): Promise<void> {
  const random = new Random(1);
  for (let count = 0; count < 30; count++) {
    await page.waitForTimeout(1000);
    await page.locator('nav select').selectOption('');
    await page.locator('dialog input').fill(addDays(FIRST_DATE, random.below(DAYS - 1)));
    note(
      'Opening a day, chosen at random',
      await buttonOn(page, 'Open the day').evaluate(untilShown, { path: '/api/days/' }),
    );
  }
}

async function search(page: Page, note: Note): Promise<void> {
  await buttonOn(page, 'Records').click();
  for (const [tab, path] of [
    ['Patients', '/api/patients'],
    ['Prescriptions', '/api/prescriptions'],
    ['Audit trail', '/api/privacy/audit'],
  ]) {
    await buttonOn(page, tab).click();
    if (tab === 'Prescriptions') await page.locator('[type=checkbox]').check();
    if (tab === 'Audit trail') await buttonOn(page, 'Year').click();
    for (const text of [...QUERIES, ...QUERIES, ...QUERIES]) {
      await page.waitForTimeout(300);
      note(
        `Searching: ${tab.toLowerCase()}`,
        await page.locator('[type=search]').evaluate(untilShown, { text, path }),
      );
    }
  }
}

async function forget(page: Page, note: Note): Promise<void> {
  const { prescriptions } = await send(page, `GET days/${today()}`);
  for (const [name, route, body] of [
    ['Erasing a patient', 'POST privacy/patient/erase', { patientNumber: prescriptions[0].patientNumber }],
    ['Anonymising four of the years', 'PUT privacy/retention', { months: 12 }],
  ]) {
    const began = performance.now();
    await send(page, route, body);
    note(name, performance.now() - began);
  }
}

function send(page: Page, route: string, body?: object) {
  return page.evaluate(
    async ([[method, path], body]) => {
      const headers = { 'content-type': 'application/json' };
      const response = await fetch(`/api/${path}`, { method, headers, body });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    },
    [route.split(' '), JSON.stringify(body)],
  );
}
