import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addDays } from '../../src/shared/basics/calendar';
import { today } from '../../src/shared/basics/system-clock';
import { setupWith } from '../support/carriers';
import { browserPath } from '../support/chromium';
import { csv } from '../support/exports';
import { ANYWHERE, BARCELOS, EVERYONE, VILA_VERDE } from '../support/ordering';
import { scratchFile, scratchFolder } from '../support/scratch';
import { faultsOfScreen } from '../support/screen-checks';
import { MONDAY } from '../support/week';
import { openHospital, textOf, untilPlanned } from '../support/window';

async function openPublished(date) {
  const setup = setupWith(VILA_VERDE, BARCELOS, ANYWHERE);
  const window = await openHospital(scratchFolder(), setup, { drawsMap: false });
  const { page, button, choose } = window;
  await choose('Choose a file', scratchFile('export.csv', csv(...EVERYONE).replaceAll(MONDAY, date)));
  await button('Confirm the import').click();
  await button('Plan').click();
  await untilPlanned(page);
  await button('Publish').click();
  return {
    ...window,
    dialog: page.getByRole('dialog'),
    inspector: page.getByRole('complementary'),
    todo: page.getByRole('region', { name: 'To do' }),
    row: ({ name }) => page.getByRole('listitem', { name, exact: true }),
  };
}

test.skipIf(!browserPath)(
  'tomorrow’s orders are saved, accepted with short notice, refused and given to another carrier',
  async () => {
    const { page, button, download, dialog, inspector, todo, row } = await openPublished(addDays(today(), 1));
    const files = unzipSync(readFileSync(await download('Save the 2 orders')));
    expect(Object.keys(files)).toHaveLength(6);
    await textOf(row(VILA_VERDE)).toMatch(/Waiting for an answer.*Version 1.*central@vilaverde.example/s);
    await textOf(row(BARCELOS)).toContain('No email address');

    await row(VILA_VERDE).getByRole('button', { name: 'Accepted…' }).press('Enter');
    await dialog.getByLabel('Plate for service 1').fill('AB-12-CD');
    expect(await faultsOfScreen(page, 'accepting an order')).toEqual([]);
    await page.keyboard.press('Enter');
    await textOf(row(VILA_VERDE)).toMatch(/1 · \S+ · Accepted\s+2 · \S+ · Accepted/);

    await row(BARCELOS)
      .getByRole('button', { name: /^Service 3/ })
      .click();
    await inspector.getByRole('button', { name: 'Accepted…' }).click();
    await dialog.getByLabel('Plate for service 3').fill('ab12cd');
    await page.keyboard.press('Enter');
    await textOf(dialog).toMatch(/who agreed for the carrier\s+\S/);
    await dialog.getByLabel(/who agreed/).fill('Comandante Faria');
    await page.keyboard.press('Enter');
    await textOf(todo).toContain('The plate AB-12-CD is in services 1 and 3 at once');
    await textOf(inspector).toContain('Short notice agreed by Comandante Faria');

    await button('Refused').click();
    await textOf(dialog).toContain('Bombeiros de Amares');
    await page.keyboard.press('Escape');
    await textOf(todo).toContain('Bombeiros de Barcelos refused service 3. No ride: Dora Dias.');
    expect(await faultsOfScreen(page, 'orders')).toEqual([]);
    await todo.getByRole('button', { name: 'See the next offer…' }).click();
    await dialog.getByRole('button', { name: 'Accept', exact: true }).click();
    await textOf(row(ANYWHERE)).toContain('To send');

    await row(VILA_VERDE).getByRole('button', { name: 'Refused…' }).click();
    await dialog.getByRole('checkbox', { name: /^Service 1/ }).uncheck();
    await button('Record the refusal').click();
    await textOf(dialog).toContain('Eva Esteves');
    await dialog.getByRole('radiogroup').waitFor();
    await page.keyboard.press('Escape');
    await row(VILA_VERDE).getByRole('button', { name: 'Take the refusal back' }).click();
    await textOf(row(VILA_VERDE)).toMatch(/2 · \S+ · Sent/);

    await button('Print').click();
    await page.getByRole('tab', { name: 'Call list', selected: true }).waitFor();
    expect(await page.getByRole('tab', { name: 'Manifests' }).count()).toBe(0);
  },
);

test.skipIf(!browserPath)('a carrier’s miss is recorded after the day is over', async () => {
  const { page, button, dialog, inspector, row } = await openPublished(addDays(today(), -3));
  await page.getByRole('tab', { name: 'Orders' }).click();
  await row(BARCELOS)
    .getByRole('button', { name: /^Service 3/ })
    .click();
  await button('Did not come…').click();
  await dialog.getByRole('checkbox', { name: 'All' }).uncheck();
  await button('Record the miss').click();
  await textOf(dialog).toContain('Tick at least one.');
  await dialog.getByRole('checkbox', { name: 'All' }).check();
  expect(await faultsOfScreen(page, 'a missed service')).toEqual([]);
  await button('Record the miss').click();
  await textOf(inspector).toContain('Missed by the carrier');
});
