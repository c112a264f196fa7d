import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { csv, row } from '../support/exports';
import { keyboardOn } from '../support/keyboard';
import { scratchFile, scratchFolder } from '../support/scratch';
import { faultsOfScreen } from '../support/screen-checks';
import { openWindow, textOf } from '../support/window';

describe.skipIf(!browserPath)('a hospital with no fleet', { timeout: 120_000 }, () => {
  test('gets from an empty app to a plan with no coordinates, and then completes its carriers', async () => {
    const { page, button, choose, download, agree } = await openWindow(scratchFolder(), 'en-GB', {
      drawsMap: false,
    });
    const { t, enter, inFront } = keyboardOn(page, 'en');
    const dialog = page.getByRole('dialog');
    const faults = [];
    const check = async (name) => faults.push(...(await faultsOfScreen(page, name)));

    await button(/Set up the hospital/).click();
    await button(/^Outside carriers/).click();
    await page.getByLabel('Name').fill('Unidade de Hemodiálise');
    await page.getByRole('combobox', { name: 'Town' }).fill('brag');
    await page.getByRole('option', { name: 'Braga', exact: true }).click();
    await button('Continue').click();
    await textOf(page.getByRole('tablist')).not.toContain('Fleet');
    await enter(inFront('button', 'Add a carrier'));
    await page.keyboard.type('Bombeiros <marquee>');
    await page.keyboard.press('Tab');
    await page.keyboard.type('vila verde\n\n');

    await button('Paste or import a list').click();
    await page.getByLabel('Pasted rows').fill('Cruz Vermelha\tAmares\nTáxis\tNenhures');
    await button('Preview').click();
    await textOf(dialog).toMatch(/Táxis\s+Refused\s+The town “Nenhures” is not known/);
    await button('Import 1 carrier').click();
    await button('Save').click();

    const elsewhere = { municipality: 'Fafe', locality: 'Fafe', lat: '', lon: '' };
    await choose(
      t('import.choose'),
      scratchFile('day.csv', csv(row(1, { lat: '', lon: '' }), row(2, elsewhere))),
    );
    await button(t('import.commit')).click();
    await button(t('plan.start')).waitFor();
    await button('Settings').click();
    await page.getByRole('tab', { name: 'Carriers' }).click();
    const areas = page.getByRole('region', { name: 'Areas' });
    await textOf(areas).toMatch(/have patients and no carrier[^]*Fafe 1 patient/);
    await check('carriers');
    await page.getByLabel('Carrier for Fafe').selectOption({ label: 'Cruz Vermelha' });
    await button('Assign').click();
    await textOf(areas).toContain('Every municipality with patients has a carrier.');

    await enter(button('Move up: Cruz Vermelha'));
    await page.keyboard.press('Enter');
    await dialog.getByLabel('Email').fill('cv@example.org');
    await dialog.getByRole('combobox', { name: 'Add a municipality' }).fill('Gondor');
    await dialog.getByRole('tab', { name: 'Vehicles' }).click();
    await dialog.getByLabel('How many at once').first().fill('3');
    await button('Another number on one date').first().click();
    await dialog.getByLabel('Only on').fill('24/12/31');
    await dialog.getByLabel('At once that day').fill('1');
    await check('carrier vehicles');
    await dialog.getByRole('tab', { name: 'Tariff and contract' }).click();
    await dialog.getByLabel('The contract has a ceiling').check();
    await dialog.getByLabel('Ceiling, in euros').fill('120.000');
    await dialog.getByLabel('It has a tariff of its own').check();
    await dialog.getByLabel('Per kilometre').first().fill('0,58');
    await button('Done').click();
    await textOf(dialog.getByRole('alert')).toBe('Carrier “Cruz Vermelha”: “Gondor” is not a municipality.');
    await check('carrier');
    await button('Remove: Gondor').click();
    await button('Done').click();
    expect(JSON.parse(readFileSync(await download('Export setup.json'), 'utf8'))).toMatchObject({
      sites: [{ municipality: 'Braga', lat: expect.closeTo(41.55, 1) }],
      bases: [],
      carriers: [
        {
          ...{ name: 'Cruz Vermelha', areas: ['Amares', 'Fafe'], email: 'cv@example.org' },
          vehicles: [{ atOnce: 3, atOnceOn: [{ date: '2031-12-24', atOnce: 1 }] }, { class: 'ambulance' }],
          ceiling: { cents: 12_000_000 },
          tariff: { vdtd: { kmCents: 58 } },
        },
        { areas: ['Vila Verde'], lat: expect.closeTo(41.65, 1) },
      ],
    });
    await button('Save').click();
    await button(t('plan.start')).click();
    await textOf(page.getByLabel('Totals')).toMatch(/€[1-9]/);

    await button('Settings').click();
    await page.getByRole('tab', { name: 'Carriers' }).click();
    await button('Remove: Cruz Vermelha').click();
    await textOf(dialog).toContain('Its history stays');
    await agree();
    await textOf(areas).toContain('Fafe 1 patient');
    expect(faults).toEqual([]);
  });
});
