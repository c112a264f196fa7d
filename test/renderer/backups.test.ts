import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { dayControls, openPlannedDay } from '../support/day-window';
import { scratchFolder } from '../support/scratch';
import { openWindow, textOf } from '../support/window';

describe.skipIf(!browserPath)('in a real browser', () => {
  test('a backup is restored from Settings, and the latest is offered when the store is damaged', async () => {
    const folder = scratchFolder();
    const { page, button, agree, close, groups, labels } = await openPlannedDay(folder);
    const planned = await labels();
    const openBackups = async () => {
      await button('Settings').click();
      await page.getByRole('tab', { name: 'Backups' }).click();
    };
    await openBackups();
    await button('Back up now').click();
    await button('Restore').waitFor();
    await button('Back').click();
    await button('Publish').click();
    await page.getByRole('tab', { name: 'Calls' }).waitFor();
    await openBackups();
    await button('Restore').click();
    await agree();
    await button('Publish').waitFor();
    await groups().toHaveLength(planned.length);
    await close();

    const file = join(folder, 'boleia.sqlite');
    writeFileSync(file, readFileSync(file).fill(0, 0, 100));
    const again = await openWindow(folder, 'en-GB', { drawsMap: false });
    await textOf(again.page.getByRole('main')).toMatch(/damaged[^]*Before a restore[^]*By hand/);
    await again.button('Restore').first().click();
    await again.agree();
    await again.page.getByRole('tab', { name: 'Calls' }).waitFor();
    expect(await dayControls(again.page).labels()).toEqual(planned);
  });
});
