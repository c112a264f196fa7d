import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { expect } from 'vitest';
import { inventedDay } from './invented';

/** Takes hold of the window that a host opened with --remote-debugging-port=0 and this profile. */
export async function attachToWindow(profile: string) {
  const port = () => readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n')[0];
  await expect.poll(port).toMatch(/^\d+$/);
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port()}`);
  const pages = () => browser.contexts().flatMap((context) => context.pages());
  await expect.poll(pages).not.toHaveLength(0);
  return { browser, page: pages()[0] };
}

/** What depends on the host: uploads, threads, the solver's process, SQLite, the fonts of a PDF, and a reload. */
export async function exerciseHost(page: Page) {
  const { setup, csv } = inventedDay(12, 4);
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const choose = async (name, contents) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()]);
    await chooser.setFiles({ name: 'file', mimeType: 'text/plain', buffer: Buffer.from(contents) });
  };

  await page.getByLabel(/Language|Idioma/).selectOption('en');
  await choose(/Import a setup.json/, JSON.stringify(setup));
  await choose('Choose a file', csv);
  await button('Confirm the import').click();
  await button('Plan').click();
  await button('Print').waitFor();

  await button('Settings').click();
  await page.getByRole('tab', { name: 'Backups' }).click();
  await button('Back up now').click();
  await button('Restore').first().click();
  await Promise.all([page.waitForEvent('load'), page.getByRole('dialog').getByRole('button').last().click()]);

  await button('Print').click();
  await page.getByAltText(/^Page 1 of/).waitFor();
}
