import type { Page } from 'playwright-core';
import { buttonOn, clickUntilShown, dayFiles, type Files, inFreshApp, openDay, printTimes } from './app';

const RUNS = 5;
const SEARCH_SECONDS = 10;

/** Presses Plan in a real browser. Given a folder, it takes prescriptions.csv and setup.json from there. */
export async function benchWindow(folder?: string): Promise<void> {
  const files = dayFiles(folder, 300, 45);
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await inFreshApp((page) => measure(page, files)));
  printTimes('Milliseconds', {
    'From pressing Plan to the first plan on screen': runs.map((run) => run.firstPlan),
    'Selecting a service, during the search': runs.flatMap((run) => run.busy),
    'Selecting a service, after the search': runs.flatMap((run) => run.idle),
  });
}

async function measure(page: Page, files: Files) {
  await openDay(page, files, SEARCH_SECONDS);
  const firstPlan = await buttonOn(page, 'Plan').evaluate(clickUntilShown, '[aria-pressed]');
  const select = async (nth: number) => {
    await page.waitForTimeout(500);
    return page.locator('.track [aria-pressed=false]').nth(nth).evaluate(clickUntilShown, 'aside h2');
  };
  const [busy, idle]: number[][] = [[], []];
  while (await buttonOn(page, 'Stop').isVisible()) busy.push(await select(busy.length % 10));
  while (idle.length < 10) idle.push(await select(idle.length));
  return { firstPlan, busy, idle };
}
