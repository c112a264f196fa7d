import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { dayControls, openPlannedDay } from '../support/day-window';
import { textOf } from '../support/window';

describe.skipIf(!browserPath)('in a real browser', () => {
  test('two windows follow each other, and settings opened earlier do not put a van back in service', async () => {
    const { page, button, bar, track } = await openPlannedDay();
    const other = await page.context().newPage();
    await other.goto(page.url());
    await dayControls(other).bar('Dora').waitFor();
    await button('Publish').click();
    await textOf(other.getByRole('status')).toContain('Print or save');

    await other.getByRole('button', { name: 'Settings', exact: true }).click();
    await other.getByRole('tab', { name: 'Rules' }).click();
    await other.getByLabel('Detour', { exact: false }).first().fill('12');
    const vehicle = await bar('Dora').evaluate((each) => each.closest('[data-vehicle]').innerText.trim()[0]);
    await track(vehicle).getByText(vehicle, { exact: true }).hover();
    await button(`Take ${vehicle} out of service on this day`).click();
    await button('See the proposal').waitFor();
    await other.getByRole('button', { name: 'Save', exact: true }).click();

    const saved = () => page.evaluate(async () => (await (await fetch('/api/session')).json()).setup);
    await expect.poll(async () => (await saved()).rules.maxDetourKm).toBe(12);
    expect((await saved()).vehicles.find(({ id }) => id === vehicle).datesOff).toEqual(['2031-03-03']);
  });
});
