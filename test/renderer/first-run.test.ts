import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { scratchFolder } from '../support/scratch';
import { openWindow, textOf } from '../support/window';

describe.skipIf(!browserPath)('on the first run', () => {
  test('the hospital and fleet are set up in the window', async () => {
    const { page, button, download } = await openWindow(scratchFolder());
    await button(/Set up the hospital/).click();
    await button(/^The hospital’s fleet/).click();
    await button('Continue').click();
    await textOf(page.getByRole('alert')).toBe('Correct the marked fields first.');

    const sites = page.getByRole('region', { name: 'Sites' });
    await textOf(sites).toContain('Must be filled in.');
    await sites.getByLabel('Name').fill('Hospital do Vale');
    await sites.getByLabel('Latitude').fill('41.4');
    await sites.getByLabel('Longitude').fill('8.3');
    await textOf(sites).toContain('outside Portugal');
    await sites.getByRole('button', { name: 'Find on the map' }).click();
    await page.locator('dialog canvas').waitFor();
    await page.getByLabel('Type a town').fill('guimaraes');
    await button('Use this spot').click();
    await button('Continue').click();
    await button('Add a vehicle').click();
    await page.getByLabel('Plate').fill('XX-01-XX');
    await page.getByLabel('Type').selectOption({ label: 'Ambulance' });
    await button('Sun').click();
    await page.getByLabel('Off on these dates').fill('24/12/2027, 30-12-27 a 1 jan 2028');
    await page.getByLabel('Drivers').fill('Motorista A; Motorista B');
    await page.getByLabel('Shift starts').fill('7h30');
    await page.getByRole('tab', { name: 'Tariffs' }).click();
    await button('New tariff from a date').click();
    await page.getByLabel('In force from').fill('1/7/2027');
    await page.getByLabel('Per kilometre').first().clear();
    await page.getByLabel('Per kilometre').first().pressSequentially('0,57');
    await button('Save').click();

    await page.getByText('Drop the prescriptions export here').waitFor();
    expect(readFileSync(await download('Save the template'), 'utf8')).toContain('Requisição;N.º Utente;Nome');
    await button('Settings').click();
    const inGuimaraes = { lat: expect.closeTo(41.44, 1), lon: expect.closeTo(-8.29, 1) };
    expect(JSON.parse(readFileSync(await download('Export setup.json'), 'utf8'))).toMatchObject({
      sites: [{ name: 'Hospital do Vale', municipality: 'Guimarães', ...inGuimaraes }],
      bases: [inGuimaraes],
      vehicles: [
        {
          plate: 'XX-01-XX',
          class: 'ambulance',
          shift: ['07:30', '20:00'],
          weekdaysOff: [0],
          datesOff: ['2027-12-24', '2027-12-30', '2027-12-31', '2028-01-01'],
          drivers: ['Motorista A', 'Motorista B'],
          layouts: [{ stretchers: 0 }, { stretchers: 1 }],
        },
      ],
      tariff: { vdtd: { kmCents: 63 } },
      laterTariffs: [{ from: '2027-07-01', vdtd: { kmCents: 57 } }],
    });
  });

  test('the sample opens in the system’s language, the switch is remembered, and leaving shows no trace', async () => {
    const folder = scratchFolder();
    const first = await openWindow(folder, 'pt-PT');
    await first.button(/Experimentar com dados de exemplo/).click();
    await first.page.getByText('Exemplo: doentes fictícios').waitFor();
    await first.button('Planear').click();
    await textOf(first.page.getByLabel('Totais')).toMatch(/Poupança\s+[1-9][\d\s]*,\d\d\s€/);
    await first.page.getByLabel('Idioma').selectOption('en');
    await first.page.getByRole('tab', { name: 'Timeline' }).waitFor();
    await first.close();

    const { page, button } = await openWindow(folder, 'pt-PT');
    await button('Leave the sample').click();
    await textOf(page.getByRole('heading')).toBe('Welcome to Boleia');
    expect(await page.locator('html').getAttribute('lang')).toBe('en-GB');
  });
});
