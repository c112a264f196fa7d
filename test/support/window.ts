import { expect, onTestFinished } from 'vitest';
import { startApp } from './app-process';
import { launchChromium } from './chromium';
import { scratchFile } from './scratch';

/** The app in a real browser. The test fails if the page logs an error or asks anything of another origin. */
export async function openWindow(dataFolder: string, locale = 'en-GB', graphics = {}) {
  const [app, browser] = await Promise.all([startApp(dataFolder), launchChromium(graphics)]);
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, locale });
  const page = await context.newPage();
  const requests = [];
  const errors = [];
  context.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const isRefusal = message.text().includes('status of 422');
    if (message.type() === 'error' && !isRefusal) errors.push(message.text());
  });
  const close = async () => {
    await browser.close();
    await app.stop();
  };
  onTestFinished(async () => {
    await close();
    const origins = new Set(
      requests.filter((url) => !url.startsWith('data:')).map((url) => new URL(url).origin),
    );
    expect([...origins]).toEqual([new URL(app.address).origin]);
    expect(errors).toEqual([]);
  });
  await page.goto(app.address);

  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  return {
    page,
    button,
    close,
    /** Says yes to the question that is being asked. */
    agree: () => page.getByRole('dialog').last().getByRole('button').last().click(),
    async choose(target, file) {
      const opener = target.click ? target : button(target);
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), opener.click()]);
      await chooser.setFiles(file);
    },
    async download(buttonName) {
      const [download] = await Promise.all([page.waitForEvent('download'), button(buttonName).click()]);
      return download.path();
    },
  };
}

/** The same, past its first run. */
export async function openHospital(dataFolder: string, setup: object, graphics = {}) {
  const window = await openWindow(dataFolder, 'en-GB', graphics);
  await window.choose(/Import a setup.json/, scratchFile('setup.json', JSON.stringify(setup)));
  return window;
}

export const textOf = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join('\n'));

/** The search's end is known a moment before its last plan has been loaded. */
export async function untilPlanned(page) {
  await page.getByRole('button', { name: 'Print', exact: true }).waitFor();
  await page.locator('[aria-busy=false]').waitFor({ state: 'attached' });
}
