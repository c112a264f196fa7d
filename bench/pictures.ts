// The guide's pictures, from an invented week. `npm run bench -- pictures` takes them again.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeTemplate } from '../src/main/features/import/template';
import { inventDays } from '../src/main/features/sample/invented-days';
import { sampleSetup } from '../src/main/features/sample/sample-setup';
import { addDays, mondayOf } from '../src/shared/basics/calendar';
import { today } from '../src/shared/basics/system-clock';
import { LANGUAGES } from '../src/shared/messages';
import { Wording } from '../src/shared/text/wording';
import { startApp } from '../test/support/app-process';
import { launchChromium } from '../test/support/chromium';
import { buttonOn, chooseOn } from './app';

/** Soon, since a far date would draw a warning. */
const MONDAY = addDays(mondayOf(today()), 14);
const SETUP = sampleSetup(MONDAY);
const WEEK = inventDays(
  [0, 1, 2, 3, 4].map((days) => addDays(MONDAY, days)),
  60,
  7,
);

export async function takePictures(): Promise<void> {
  const browser = await launchChromium();
  for (const language of LANGUAGES) {
    const data = mkdtempSync(join(tmpdir(), 'boleia-pictures-'));
    const app = await startApp(data);
    try {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: language });
      page.setDefaultTimeout(120_000);
      await page.goto(app.address);
      await tour(page, language);
      await page.close();
    } finally {
      await app.stop();
      rmSync(data, { recursive: true });
    }
  }
  await browser.close();
}

async function tour(page, language): Promise<void> {
  const { t } = new Wording(language);
  const folder = join('docs/guide', language);
  const screen = await page.context().newCDPSession(page);
  const button = (key) => page.getByRole('button', { name: t(key), exact: true });
  const exportOf = (orders) => Buffer.from(writeTemplate(orders, SETUP.sites));
  const keep = async (name) => {
    await page.waitForTimeout(3000);
    const { data } = await screen.send('Page.captureScreenshot', { format: 'webp', quality: 88 });
    writeFileSync(join(folder, `${name}.webp`), Buffer.from(data, 'base64'));
  };
  mkdirSync(folder, { recursive: true });
  const late = WEEK.findLast(
    ({ date, journey, mobility, appointment }) =>
      date === MONDAY && journey === 'round' && mobility === 'walking' && appointment > 900,
  );

  await chooseOn(page, t('welcome.import'), Buffer.from(JSON.stringify(SETUP)));
  await chooseOn(
    page,
    t('import.choose'),
    exportOf(WEEK.filter((each) => each !== late)),
    t('import.templateFile'),
  );
  await keep('import');
  await button('import.commit').click();
  await button('week.title').click();
  await button('week.planAll').click();
  await page.locator('ol .state.info').nth(4).waitFor();
  await button('week.planAll').waitFor();
  await button('action.back').click();
  await page
    .getByRole('button', { name: /^\S+ \d+ .*,.*,/ })
    .first()
    .click();
  await page.mouse.move(0, 0);
  await keep('day');

  await dragToAnotherService(page);
  await keep('drag');
  await dropNowhere(page);

  await button('publish.action').click();
  await button('import.action').click();
  await chooseOn(page, t('import.choose'), exportOf(WEEK));
  await button('import.commit').click();
  await button('proposal.open').click();
  await page.getByText(t('proposal.full.working')).waitFor({ state: 'detached' });
  await keep('proposal');
  await button('warning.accept').click();
  await page.getByRole('tab', { name: t('order.tab') }).click();
  await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('tabpanel').locator('button.primary').first().click(),
  ]);
  await keep('orders');
  for (const [key, name] of [
    ['paper.title', 'print'],
    ['week.title', 'week'],
    ['savings.title', 'report'],
  ]) {
    await buttonOn(page, t(key)).click();
    await keep(name);
    await button('action.back').click();
  }
}

/** Tries each service's first patient until one has somewhere to go, and leaves the mouse down over it. */
async function dragToAnotherService(page): Promise<void> {
  const target = page.locator('button[data-service].isTarget');
  for (const bar of await page.locator('button[data-service]').all()) {
    await bar.click();
    const stop = page.locator('aside ol button').first();
    await stop.hover();
    const { x, y } = await stop.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 3 });
    await page.waitForTimeout(1000);
    if ((await target.count()) > 1) return target.first().hover();
    await dropNowhere(page);
  }
  throw new Error('No patient can change service.');
}

async function dropNowhere(page): Promise<void> {
  await page.keyboard.press('Escape');
  await page.mouse.up();
}
