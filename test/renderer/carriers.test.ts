import { describe, expect, test } from 'vitest';
import { ambulances, carrierIn, setupWith, vans } from '../support/carriers';
import { browserPath } from '../support/chromium';
import { dayControls, exportOf, PATIENTS } from '../support/day-window';
import { scratchFolder } from '../support/scratch';
import { faultsOfScreen } from '../support/screen-checks';
import { openHospital, textOf, untilPlanned } from '../support/window';

describe.skipIf(!browserPath)('in a real browser', () => {
  test('an uncovered patient gets a ride from the banner, and a group is dragged to another carrier', async () => {
    const setup = setupWith(
      carrierIn('Vila Verde', { vehicles: [vans({ atOnce: 2 })] }),
      carrierIn('Amares', {
        areas: ['Amares', 'Vila Verde'],
        vehicles: [ambulances({ shift: ['16:00', '23:00'] })],
      }),
    );
    const { page, button, choose, agree } = await openHospital(scratchFolder(), setup, { drawsMap: false });
    const { bar, dialog } = dayControls(page);
    const banner = page.getByRole('region', { name: 'No transport' });
    await choose('Choose a file', exportOf(PATIENTS));
    await button('Confirm the import').click();
    await button('Plan').click();
    await untilPlanned(page);
    await textOf(banner).toMatch(
      /1 trip has no transport.*is busy then.*one more VDTD from Bombeiros de Vila Verde/s,
    );

    expect(await faultsOfScreen(page, 'uncovered')).toEqual([]);

    await button('Publish').click();
    await textOf(dialog).toContain('No vehicle will come for');
    await agree();
    await button('They agreed…').click();
    await button('Accept').click();
    await banner.waitFor({ state: 'detached' });

    const [home, neighbour] = ['Vila Verde', 'Amares'].map((town) =>
      button(new RegExp(`^Bombeiros de ${town}`)),
    );
    expect(await neighbour.getAttribute('aria-expanded')).toBe('false');
    await bar('Eva').hover();
    await page.mouse.down();
    await neighbour.hover();
    await neighbour.getByText(/^\+€/).waitFor();
    await page.mouse.up();
    await textOf(neighbour).toContain('1 service');

    await home.click();
    await bar('Ana').waitFor({ state: 'detached' });
    expect(await bar('Eva').count()).toBe(1);
  });
});
