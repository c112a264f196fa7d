import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { APP_FOLDER } from '../../src/main/app-files';
import { electronPath } from '../support/electron';
import { scratchFolder } from '../support/scratch';

test.skipIf(!electronPath)(
  'under Electron the sample is planned in a utility process and its manifests are drawn',
  async () => {
    const app = await _electron.launch({
      executablePath: electronPath,
      args: [APP_FOLDER, `--data=${scratchFolder()}`],
    });
    onTestFinished(() => app.close());
    const page = await app.firstWindow();
    await page.getByLabel(/Language|Idioma/).selectOption('en');
    await page.getByRole('button', { name: /Try with sample data/ }).click();
    await page.getByRole('button', { name: 'Plan', exact: true }).click();
    await page.getByRole('button', { name: 'Print' }).click({ timeout: 60_000 });
    await page.getByAltText(/^Page 1 of/).waitFor();
    expect(page.url()).toBe('boleia://app/');
    expect(await page.evaluate(() => typeof globalThis.require)).toBe('undefined');
  },
);
