import type { Page } from 'playwright-core';
import { inventedCarrierDay } from '../test/support/invented';
import { buttonOn, clickUntilShown, inFreshApp, openDay, printTimes } from './app';
import { measureCommand } from './measure-command';
import { percentAbove, printTable } from './report';

const CARRIERS = 25;
const REFUSALS = 10;
const DAYS = [
  { requests: 60, seed: 1, seconds: 30 },
  { requests: 300, seed: 1, seconds: 30 },
  { requests: 300, seed: 2, seconds: 30 },
  { requests: 300, seed: 3, seconds: 30 },
  { requests: 1000, seed: 1, seconds: 60 },
];

export async function benchCarriers(): Promise<void> {
  const rows = [];
  for (const { requests, seed, seconds } of DAYS) {
    const { csv, setup } = inventedCarrierDay(requests, CARRIERS, seed);
    const run = (limit: number) =>
      measureCommand(['plan', 'export.csv', '--setup', 'setup.json', '--time-limit', String(limit)], {
        'export.csv': csv,
        'setup.json': JSON.stringify(setup),
      });
    // With no time to search, the command ends with its first plan.
    const [first, plan] = [await run(0.001), await run(seconds)];
    rows.push([
      requests,
      setup.carriers.length,
      first.wallSeconds.toFixed(1),
      ...[plan.individualCostCents, first.costCents, plan.costCents].map((cents) =>
        (cents / 100).toLocaleString('en', { maximumFractionDigits: 0 }),
      ),
      percentAbove(plan.costCents, plan.lowerBoundCents),
      plan.wallSeconds.toFixed(1),
      plan.megabytes.toFixed(0),
    ]);
  }
  printTable(
    [
      'Requests',
      'Carriers',
      'First plan, s',
      'Alone, €',
      'First plan, €',
      'Boleia, €',
      'Proven gap',
      'Seconds',
      'Peak MB',
    ],
    rows,
  );
  printTimes('Milliseconds, among 300 requests', await inFreshApp(timeRefusals));
}

/** Each of the first services in turn is refused, and its next best offer accepted. */
async function timeRefusals(page: Page): Promise<Record<string, number[]>> {
  const { csv, setup } = inventedCarrierDay(300, CARRIERS);
  await openDay(page, { csv: Buffer.from(csv), setup: Buffer.from(JSON.stringify(setup)) }, 10);
  await buttonOn(page, 'Plan').click();
  await buttonOn(page, 'Publish').click();
  await buttonOn(page, 'Replan').waitFor();
  const times = [];
  for (let turn = 0; turn < REFUSALS; turn++) {
    await page
      .locator('.track button')
      .nth(3 * turn)
      .click();
    await page.waitForTimeout(2500);
    const refused = page.getByRole('complementary').getByRole('button', { name: 'Refused', exact: true });
    times.push(await refused.evaluate(clickUntilShown, 'dialog [type=radio]'));
    await page.locator('dialog [type=submit]').click();
    await buttonOn(page, 'Replan').waitFor();
  }
  return { 'From pressing Refused to the next best offer': times };
}
