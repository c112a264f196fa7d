import { describe, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { openPlannedDay } from '../support/day-window';
import { textOf } from '../support/window';

describe.skipIf(!browserPath)('in a real browser', () => {
  test('trips that change while their service is under way are settled from the to-do list', async () => {
    const { page, button, selectPatient, inspector, dialog } = await openPlannedDay();
    const list = page.getByRole('region', { name: 'To do' });
    const editTrip = async (name, change) => {
      await button('Records').click();
      await page.getByRole('tab', { name: 'Prescriptions' }).click();
      await page.getByRole('row', { name: new RegExp(name) }).click();
      await change();
      await dialog.waitFor({ state: 'detached' });
      await button('Back').click();
    };
    await button('Publish').click();
    await selectPatient('Ana');
    await inspector.getByRole('group', { name: 'Outward' }).getByRole('switch', { name: 'Done' }).click();
    await button('Mark it all the same').click();
    await page.getByRole('button', { name: /Ana.*Under way/ }).waitFor();

    await editTrip('Ana', () => button('Cancel this trip').click());
    await editTrip('Bia', async () => {
      await dialog.getByLabel('Time', { exact: true }).fill('15:00');
      await dialog.getByLabel('End').first().fill('16:00');
      await button('Save').click();
    });
    await textOf(list).toMatch(/Bia changed after service \d+ set out: another time\. It needs another ride/);
    await textOf(list).toContain('Ana was brought in');

    // A dialog asked for while a change is being saved must open on the day as that change leaves it.
    const asked = Promise.withResolvers();
    await page.route('**/changes/put-back', (route) => asked.promise.then(() => route.continue()));
    await button('Keep the way home').click();
    await page.route('**/changes/other-ride', (route) => saved.then(() => route.continue()));
    const saved = page.waitForResponse('**/changes/put-back');
    await button('Find a ride…').click();
    asked.resolve();
    await button('Accept').click();
    await textOf(list).toMatch(/^1 to do\s+Print or save/);
  });
});
