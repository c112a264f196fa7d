import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { exportOf, openPlannedDay, PATIENTS } from '../support/day-window';
import { readPdf } from '../support/pdf';
import { textOf } from '../support/window';

const like = (patient, number, cells) => ({ number, cells: { ...patient.cells, ...cells } });

describe.skipIf(!browserPath)('in a real browser', () => {
  test('a published day takes a late request, a cancellation and a breakdown, and reprints only what changed', async () => {
    const { page, button, choose, download, groups, labels, bar, track, vehicleOf, selectPatient, dialog } =
      await openPlannedDay();
    const savedText = async () =>
      (await readPdf(readFileSync(await download('Save PDF')))).map(({ text }) => text).join(' ');
    const notices = () => textOf(page.getByRole('status'));
    await button('Publish').click();
    await page.getByRole('tab', { name: 'Calls' }).click();
    await page.getByLabel('Eva has been told').check();
    await page.getByRole('tab', { name: 'Timeline' }).click();
    await button('Print').click();
    expect(await savedText()).toContain('version 1');
    expect(readFileSync(await download('Groups as CSV'), 'utf8')).toMatch(/;R1;000000001;Ana;/);
    expect(
      readFileSync(await download('Groups as Excel'))
        .subarray(0, 2)
        .toString(),
    ).toBe('PK');
    await button('Back').click();
    await groups().toHaveLength(4);
    const published = await labels();

    await button('Import').click();
    await choose(
      'Choose a file',
      exportOf([...PATIENTS, like(PATIENTS[4], 8, { name: 'Lia', lat: '41,71' })]),
    );
    await button('Confirm the import').click();
    await notices().toContain('No ride: Lia.');
    await button('See the proposal').click();
    await textOf(dialog).toMatch(
      /The best places for Lia[^]*No further saving was found[^]*Before\s+After[^]*\+ Lia/,
    );
    expect(await dialog.getByRole('radio').count()).toBe(5);
    await button('Reject').click();
    expect([await labels(), await button('Print').isDisabled()]).toEqual([published, true]);
    await button('See the proposal').click();
    await button('Accept').click();
    await groups().toContain('Eva, Lia, Gil');

    await notices().toMatch(
      /^1 driver’s sheet has changed since printing: \w\.[^]*\d patients are to be told of a change/,
    );
    await button('Show the calls').click();
    await textOf(page.getByRole('row', { name: /Eva/ })).toMatch(/Expects \d\d:\d\d/);
    expect(await page.getByLabel('Eva has been told').isChecked()).toBe(false);
    await button('Reprint').click();
    const reprint = await savedText();
    expect([reprint.match(/version \d/g), reprint.includes('Lia')]).toEqual([
      expect.not.arrayContaining(['version 1']),
      true,
    ]);
    await page.getByRole('tab', { name: 'Patient slips' }).click();
    expect(await savedText()).toMatch(/^(?!.*Ana).*Lia/);
    await page.getByRole('tab', { name: 'Call list' }).click();
    expect(await savedText()).toContain('Told');
    await page.getByRole('tab', { name: 'Arrivals' }).click();
    expect(await savedText()).toContain('Unidade de Hemodiálise');
    await button('Back').click();
    await bar('Ana').waitFor();
    // New paper tells nobody: the driver and each patient are due until they are ticked.
    await button('Driver told').click();
    await page.getByRole('tab', { name: 'Calls' }).click();
    for (const name of ['Eva', 'Gil', 'Lia']) await page.getByLabel(`${name} has been told`).check();
    await page.getByRole('tab', { name: 'Timeline' }).click();
    await notices().toMatch(/^Nothing left to do/);

    await selectPatient('Bia');
    await button('Edit').click();
    await button('Cancel this trip').click();
    // Its notice moves the rows down.
    await button('See the proposal').waitFor();
    const vehicle = await bar('Dora').evaluate((each) => each.closest('[data-vehicle]').innerText.trim()[0]);
    await track(vehicle).getByText(vehicle, { exact: true }).hover();
    await button(`Take ${vehicle} out of service on this day`).click();
    await button(`Put ${vehicle} back in service on this day`).waitFor();
    await button('See the proposal').click();
    await textOf(dialog).toMatch(/Fewest changes[^]*− Bia/);
    await button('Accept').click();
    await groups().toContain('Ana, Cid');
    await vehicleOf('Dora').not.toBe(vehicle);
  });

  test('on the day, rides are marked, actuals recorded, and a late patient is brought home', async () => {
    const { page, button, bar, groups, selectPatient, dialog, inspector, pickUp, feedback, stop } =
      await openPlannedDay();
    const mark = (way, status) =>
      inspector.getByRole('group', { name: way }).getByRole('switch', { name: status }).click();
    await button('Publish').click();
    await selectPatient('Bia');
    await mark('Outward', 'No-show');
    await button('Mark it all the same').click();
    await button('Cancel the way home').click();
    await textOf(stop('Bia', 1)).toContain('Cancelled');
    await bar('Ana.*Under way').waitFor();
    await pickUp(stop('Cid'), bar('Eva'));
    await feedback().toContain('is under way');
    await page.keyboard.press('Escape');
    await page.mouse.up();

    await selectPatient('Cid');
    await button('Ready now…').click();
    await dialog.getByLabel('Ready at').fill('17:30');
    await textOf(dialog.getByRole('radiogroup')).toMatch(/^A new service on \w[^]*Collected at 17:30/);
    await button('Accept').click();
    await groups().toContain('Cid');

    await bar('Ana').click();
    await button('Actuals…').click();
    await dialog.getByLabel('Kilometres').fill('131,5');
    await dialog.getByLabel('Waiting').fill('260');
    await dialog.getByLabel('Left at').fill('8h05');
    await button('Save').click();
    await textOf(inspector).toMatch(/Actual: Left at 08:05 · 131\.5\skm · Waiting 04:20/);
    await button('All done').click();
    await bar('Ana.*Done').waitFor();

    await selectPatient('Gil');
    await mark('Outward', 'Cancelled');
    await groups().toContain('Eva');
    await page.getByRole('tab', { name: 'Cancelled' }).click();
    await button('Put back').click();
    await button('Accept').click();
    await groups().toContain('Eva, Gil');
  });

  test('the week shows each day’s state, and plans all that are open', async () => {
    const { page, button, choose } = await openPlannedDay();
    const states = () => expect.poll(() => page.locator('ol .state').allInnerTexts());
    await button('Publish').click();
    await button('Import').click();
    await choose(
      'Choose a file',
      exportOf(
        ['04', '06'].flatMap((day) =>
          PATIENTS.map((each) => like(each, each.number, { date: `${day}/03/2031` })),
        ),
      ),
    );
    await button('Confirm the import').click();
    await button('Week').click();
    await states().toEqual([
      'Published',
      'Needs attention',
      'Empty',
      'Needs attention',
      'Empty',
      'Empty',
      'Empty',
    ]);
    await button('Plan all open days').click();
    await states().toEqual(['Published', 'Planned', 'Empty', 'Planned', 'Empty', 'Empty', 'Empty']);
    await button(/^Thursday/).click();
    await button('Publish').waitFor();
    expect(await page.getByRole('combobox').first().inputValue()).toBe('2031-03-06');
  });
});
