import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HIRED } from '../../src/shared/model/provider';
import { browserPath } from '../support/chromium';
import { csv, row, SETUP } from '../support/exports';
import { inventedDay } from '../support/invented';
import { readPdf } from '../support/pdf';
import { scratchFile, scratchFolder } from '../support/scratch';
import { openHospital, openWindow, textOf, untilPlanned } from '../support/window';

const serviceLabels = (page) =>
  page
    .getByRole('button', { name: /^Service \d+ ·/ })
    .evaluateAll((bars) => bars.map((bar) => bar.ariaLabel));

async function importFile({ choose, button }, contents) {
  await choose('Choose a file', scratchFile('export.csv', contents));
  await button('Confirm the import').click();
}

/** Where an element comes to rest, once the map has stopped moving. */
async function restingPlace(locator) {
  let box = null;
  const hasRested = async () => JSON.stringify(box) === JSON.stringify((box = await locator.boundingBox()));
  await expect.poll(hasRested, { interval: 700 }).toBe(true);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

describe.skipIf(!browserPath)('in a real browser', () => {
  test('a day is imported, planned, inspected and printed, and is the same after a restart', async () => {
    const { setup, csv: exported } = inventedDay(24, 5);
    const folder = scratchFolder();
    const window = await openHospital(folder, setup);
    const { page, button } = window;
    await importFile(window, exported);
    await button('Plan').click();
    await untilPlanned(page);
    const labels = await serviceLabels(page);
    const totals = await page.getByLabel('Totals').innerText();
    expect(totals).toMatch(/Patients\s+24[^]*Saving\s+€[1-9][^]*Best possible plan/);
    const hired = await page
      .locator(`[data-vehicle="${HIRED}"]`)
      .getByLabel(/^Service /)
      .count();
    expect(hired).toBeGreaterThan(0);
    expect(totals).toContain(`${labels.length - hired} fleet, ${hired} hired`);

    // On the timeline: the inspector and the map follow.
    const sharedLabel = labels.find((label) => label.includes(', '));
    const [name, , patients] = sharedLabel.split(' · ');
    const [bar, inspector] = [button(sharedLabel), page.getByRole('complementary')];
    await bar.click();
    await textOf(inspector.getByRole('heading', { level: 2 })).toBe(name);
    for (const patient of patients.split(', ')) await textOf(inspector).toContain(patient);
    await textOf(inspector).toContain('(estimate)');

    // On the map: the first patient's home selects the service on the timeline again.
    const firstHome = button(/^Stop 1\b/);
    const before = await restingPlace(firstHome);
    const mapBefore = await page.locator('canvas').boundingBox();
    await page.keyboard.press('Escape');
    await expect.poll(() => bar.getAttribute('aria-pressed')).toBe('false');
    const centre = await restingPlace(page.locator('canvas'));
    await page.mouse.click(before.x, before.y + centre.y - (mapBefore.y + mapBefore.height / 2));
    await expect.poll(() => bar.getAttribute('aria-pressed')).toBe('true');
    await textOf(inspector).toContain('Requisition');

    await page.getByRole('tab', { name: /Patients/ }).click();
    await button('Saving').click();
    await button('Saving').click();
    const savings = (await page.locator('tbody td:last-child').allInnerTexts()).map((text) =>
      Number(text.slice(1)),
    );
    expect(savings).toEqual(savings.toSorted((a, b) => b - a));
    expect(savings[0]).toBeGreaterThan(0);

    await button('Print').click();
    await page.getByAltText(/^Page 1 of/).waitFor();
    const pages = await readPdf(readFileSync(await window.download('Save PDF')));
    expect(pages.map(({ text }) => text).join()).toContain(patients.split(', ')[0]);
    // The system's print dialog cannot be driven, so the page is printed to a PDF in its place.
    await page.evaluate(() => Object.assign(globalThis, { print: () => (document.title = 'printing') }));
    await button('Print').click();
    await expect.poll(() => page.title()).toBe('printing');
    expect(await readPdf(await page.pdf({ preferCSSPageSize: true }))).toHaveLength(pages.length);

    await window.close();
    const restarted = await openWindow(folder);
    await expect.poll(() => serviceLabels(restarted.page)).toEqual(labels);
    expect(await restarted.page.getByLabel('Totals').innerText()).toBe(totals);
  });

  test('a bad file changes nothing, a held row stays in sight, and a corrected file calls for a new plan', async () => {
    const window = await openHospital(scratchFolder(), SETUP);
    const { page, button, choose } = window;
    await choose('Choose a file', scratchFile('letter.csv', 'Bom dia'));
    await textOf(page.getByRole('alert')).toMatch(/^letter.csv: No table .* Nothing was changed.$/);

    const markup = '<img src=x onerror=alert(1)>';
    await choose(
      'Choose a file',
      scratchFile('export.csv', csv(row(1, { name: markup }), row(2, { mobility: 'Andarilho' }))),
    );
    await textOf(page.getByRole('row')).toMatch(
      /3\s+11\/01\/2027\s+R2\s+Conceição Sá\s+Mobilidade: “Andarilho”/,
    );
    await button('Confirm the import').click();
    await textOf(page.getByRole('grid')).toContain(markup);
    await button('Plan').click();
    await untilPlanned(page);
    await textOf(page.getByRole('status')).toContain('1 imported row is held');

    await button('Import').click();
    await importFile(window, csv(row(1, { name: markup }), row(2)));
    await textOf(page.getByRole('status').locator('p')).toBe(
      'Prescriptions have changed since this plan was made. No ride: Conceição Sá.',
    );
    expect(await button('Print').isDisabled()).toBe(true);
    await button('Plan again').click();
    await expect.poll(() => serviceLabels(page)).toEqual([expect.stringContaining(markup)]);
    await textOf(page.getByLabel('Totals')).toContain('2 share a trip');
  });

  test('a long search outlasts a reload, and keeps its plan when stopped', async () => {
    const { setup, csv: exported } = inventedDay(500, 50);
    const window = await openHospital(scratchFolder(), setup);
    const { page, button } = window;
    await importFile(window, exported);
    await page.getByLabel('How long to look').selectOption('300');
    await button('Plan').dblclick();
    await page.getByText('Looking for a cheaper plan').waitFor();
    await page.reload();
    await button('Stop').click();
    await untilPlanned(page);

    await button(/^Service \d+ ·/)
      .first()
      .click();
    const selected = page.locator('[aria-pressed=true]');
    const first = await selected.getAttribute('aria-label');
    await page.keyboard.press('ArrowDown');
    await expect.poll(() => selected.getAttribute('aria-label')).not.toBe(first);
    expect(await selected.evaluate((bar) => bar === document.activeElement)).toBe(true);
  });
});
