import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { csv, row, SETUP } from '../support/exports';
import { scratchFile, scratchFolder } from '../support/scratch';
import { at, RING, townFile } from '../support/town';
import { openHospital, textOf } from '../support/window';

const site = SETUP.sites[0].name;
const cells = ({ lat, lon }) => ({ lat: lat.toFixed(6), lon: lon.toFixed(6), site });

describe.skipIf(!browserPath)('in a real browser', () => {
  test('a road map is loaded, places a home, carries the plan, and is searched for a pin', async () => {
    const { page, button, choose } = await openHospital(scratchFolder(), SETUP);
    const rows = [
      row(1, { site, lat: '', lon: '', postcode: '', locality: 'Braga', municipality: 'Braga' }),
      row(2, { ...cells(at(0, 20_000)), name: 'Abílio Vaz', appointment: '15:00', end: '16:00' }),
    ];
    await choose('Choose a file', scratchFile('export.csv', csv(...rows)));
    await button('Confirm the import').click();
    await button('Plan').waitFor();

    const [roads, agreed] = ['Road map', 'Agreed distances'].map((name) =>
      page.getByRole('region', { name }),
    );
    const chooseIn = (card, name, contents) =>
      choose(card.getByRole('button', { name: 'Choose a file' }), scratchFile(name, contents));
    const openSettings = async () => {
      await button('Settings').click();
      await page.getByRole('tab', { name: 'Roads' }).click();
    };
    await openSettings();
    await roads.getByRole('combobox').selectOption('50 km');
    await chooseIn(roads, 'ring.osm.pbf', townFile(RING));
    await textOf(roads).toContain('12 km of road from ring.osm.pbf, within 50 km');
    await chooseIn(roads, 'cut.osm.pbf', townFile(RING).subarray(0, -9));
    await textOf(roads).toMatch(/cut\.osm\.pbf: The file is cut short[^]*from ring\.osm\.pbf/);

    const tile = page.waitForResponse(
      (response) => response.url().includes('/roads/tiles/') && response.status() === 200,
    );
    const paths = page.waitForResponse('**/roads/paths');
    await button('Back').click();
    await button('Plan').click();
    await tile;
    expect((await (await paths).json())[0].length).toBeGreaterThan(3);
    await textOf(page.locator('.maplibregl-ctrl-attrib')).toContain('OpenStreetMap');
    await page.getByText('Dotted legs are estimates').waitFor();
    await button('See who').click();
    await textOf(page.locator('tbody')).toMatch(/^\s*Abílio Vaz(?![^]*Conceição)/);

    const inspector = page.getByRole('complementary');
    await page.getByRole('tab', { name: 'Patients' }).click();
    await page.getByRole('gridcell', { name: 'Conceição Sá' }).click();
    await textOf(inspector).toMatch(/Placed by\s+House number\s+Direct trip\s+7\.2\skm and \d+ min, by road/);
    expect(await inspector.innerText()).not.toContain('estimate');

    await openSettings();
    await chooseIn(
      agreed,
      'agreed.csv',
      `origem;destino;km;minutos\nBraga;${site};6;12\nBarselos;${site};20;25`,
    );
    await textOf(agreed).toMatch(/Barselos[^]*2 distances from agreed\.csv/);
    await button('Back').click();
    await page.getByText('It keeps its own distances').waitFor();
    await button('Plan again').click();
    await page.getByText('It keeps its own distances').waitFor({ state: 'detached' });
    await page.getByRole('tab', { name: 'Patients' }).click();
    await page.getByRole('gridcell', { name: 'Conceição Sá' }).click();
    await textOf(inspector).toMatch(/6\.0\skm and 12 min, as agreed/);

    await inspector.getByRole('button', { name: 'Edit' }).click();
    await button('Edit patient').click();
    await button('Set a pin').click();
    await page.getByRole('combobox', { name: /^Type a street/ }).fill('av. centr');
    await page.getByRole('option', { name: /Avenida Central/ }).waitFor();
    await page.keyboard.press('Enter');
    await button('Use this spot').click();
    await page.getByText('Placed by: Pin').waitFor();
  });
});
