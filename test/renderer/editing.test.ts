import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { dayControls, openPlannedDay } from '../support/day-window';
import { scratchFolder } from '../support/scratch';
import { openWindow, textOf } from '../support/window';

const PLANNED = ['Ana, Bia, Cid', 'Dora', 'Eva, Gil', 'Ivo'];

describe.skipIf(!browserPath)('in a real browser', () => {
  test('patients, stops and services are dragged, with the verdict under the pointer, and all of it undone', async () => {
    const folder = scratchFolder();
    const {
      page,
      button,
      close,
      bar,
      stop,
      track,
      groups,
      labels,
      vehicleOf,
      pickUp,
      feedback,
      dialog,
      inspector,
    } = await openPlannedDay(folder);
    const totals = () => textOf(page.getByLabel('Totals'));
    await groups().toEqual(PLANNED);
    const planned = await labels();

    await bar('Ana').click();
    await pickUp(stop('Cid'), stop('Bia'));
    await feedback().toContain('Within the rules');
    await page.mouse.up();
    await groups().toContain('Ana, Cid, Bia');

    await pickUp(stop('Cid'), page.getByText('Hired transport'));
    await feedback().toMatch(/Cid\s→ Hired transport[^]*Within the rules\s+\+€\d/);
    await page.mouse.up();
    await vehicleOf('Cid').toBe('Hired');
    await totals().toContain('At most €');

    // A lone patient's bar is dropped on the service that lights up with a saving.
    await pickUp(bar('Cid'), bar('Ivo'));
    await textOf(bar('Ana')).toMatch(/^−€\d/);
    await feedback().toMatch(/Not allowed\s+Ivo must travel alone/);
    await page.mouse.up();
    await textOf(page.getByRole('alert')).toContain('Ivo must travel alone');
    await pickUp(bar('Cid'), bar('Ana'));
    await page.mouse.up();
    await groups().toEqual(PLANNED);
    await totals().toContain('Best possible plan');

    await bar('Eva').click();
    await pickUp(stop('Gil'), track('E'), { drop: 0.2 });
    await feedback().toContain('A new service on E');
    await page.mouse.up();
    await vehicleOf('Gil').toBe('E');
    await pickUp(bar('Ana'), track('E'), { drop: 0.2 });
    await page.mouse.up();
    await vehicleOf('Ana').toBe('E');

    const before = await bar('Dora').getAttribute('aria-label');
    await pickUp(bar('Dora'), -24, { grip: 0.2 });
    await feedback().toMatch(/Outward -\d+ min[^]*Within the rules/);
    await page.mouse.up();
    await expect.poll(() => bar('Dora').getAttribute('aria-label')).not.toBe(before);

    await pickUp(bar('Dora'), bar('Ana'));
    await feedback().toMatch(
      /needs a reason[^]*The detour for \w+ is [\d.]+ km: [\d.]+ km over the limit of 10 km/,
    );
    await page.mouse.up();
    await button('Override').click();
    await textOf(dialog).toContain('Give a reason');
    await dialog.getByLabel('Reason').fill('Her own vehicle is late.');
    await page.keyboard.press('Enter');
    await bar('Dora.*Over a limit').click();
    await textOf(inspector).toContain('Reason: Her own vehicle is late.');
    await totals().not.toMatch(/Best possible|At most/);

    const edited = await labels();
    await close();
    const again = await openWindow(folder, 'en-GB', { drawsMap: false });
    const restarted = dayControls(again.page);
    await expect.poll(restarted.labels).toEqual(edited);
    for (let step = 0; step < 7; step++) await again.page.keyboard.press('Control+z');
    await expect.poll(restarted.labels).toEqual(planned);
    await again.button(/^Redo: reordering stops/).click();
    await restarted.groups().toContain('Ana, Cid, Bia');
  });

  test('the keyboard makes the same edits, and locks, riding rules and reasons for riding alone hold', async () => {
    const { page, button, bar, stop, groups, vehicleOf, selectPatient, dialog, inspector } =
      await openPlannedDay();
    const press = async (target, ...keys) => {
      await target.focus();
      for (const key of keys) await page.keyboard.press(key);
    };
    await press(bar('Ana'), 'Enter');
    await press(stop('Bia'), 'Alt+ArrowDown');
    await groups().toContain('Ana, Cid, Bia');
    await press(stop('Bia'), 'Enter');
    await press(button('Move…'), 'Enter');
    await textOf(dialog).toMatch(/\+€[\d.]+ · Hired transport/);
    await dialog.getByRole('listbox').selectOption('vehicle hired');
    await press(button('Apply'), 'Enter');
    await vehicleOf('Bia').toBe('Hired');
    await textOf(inspector.getByLabel('Why alone?')).toMatch(
      /Nothing prevents it: sharing with Ana[^]*Allowed, for −€/,
    );

    await press(bar('Ana'), 'Enter');
    await press(button('Vehicle and time…'), 'Enter');
    await dialog.getByLabel('Move the way home').fill('20');
    await page.keyboard.press('Enter');
    await textOf(page.getByRole('status')).toContain('shifting the time');
    await press(button('Vehicle and time…'), 'Enter');
    await dialog.getByLabel('Vehicle', { exact: true }).press('E');
    await press(button('Apply'), 'Enter');
    await vehicleOf('Ana').toBe('E');
    await press(button('Lock'), 'Enter');
    const locked = await bar('Ana.*Locked').getAttribute('aria-label');

    const ridingRule = async (name, kind, other) => {
      await selectPatient(name);
      await button('Riding rules…').click();
      await dialog.getByLabel('Rule', { exact: true }).selectOption(kind);
      if (kind === 'Needs the vehicle') await dialog.getByLabel('Vehicle').selectOption({ index: other });
      else {
        await dialog.getByLabel('Patient').fill(other);
        await dialog.getByRole('button', { name: new RegExp(`^${other}`) }).click();
      }
      await button('Save').click();
      await dialog.waitFor({ state: 'detached' });
    };
    await ridingRule('Eva', 'Must never ride with', 'Gil');
    await ridingRule('Dora', 'Must ride with', 'Ivo');
    await ridingRule('Gil', 'Needs the vehicle', 3);
    await button('Plan again').click();
    await groups().toEqual(['Ana, Cid', 'Bia', 'Dora', 'Eva', 'Gil', 'Ivo']);
    await vehicleOf('Gil').toBe('D');
    expect(await bar('Ana').getAttribute('aria-label')).toBe(locked);
    await textOf(page.getByRole('status').locator('p')).toBe(
      'Not met: Dora must ride with Ivo. Ivo must travel alone, by prescription or for isolation.\nLook the plan over, and publish it.',
    );

    for (const [name, why] of [
      ['Ivo', /individual transport/],
      ['Dora', /Nobody[^]*With service \d+: The detour for/],
      ['Bia', /is locked/],
      ['Eva', /riding rule forbids/],
    ]) {
      await bar(name).click();
      await textOf(inspector.getByLabel('Why alone?')).toMatch(why);
    }
    await button(/^Undo: planning/).click();
    await groups().toContain('Eva, Gil');
  });
});
