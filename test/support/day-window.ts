import { expect } from 'vitest';
import { csv, row, SETUP } from './exports';
import { scratchFile, scratchFolder } from './scratch';
import { openHospital, textOf, untilPlanned } from './window';

const AFTERNOON = { appointment: '18:00', end: '19:00' };
const DATE = '03/03/2031';

/** Ana, Bia and Cid share in the morning, and Eva and Gil in the afternoon. Dora lives the other way, and Ivo travels alone. */
export const PATIENTS = [
  ['Ana', { lat: '41,75' }],
  ['Bia', { lat: '41,70' }],
  ['Cid', { lat: '41,695', lon: '-8,45' }],
  ['Dora', { lat: '41,40' }],
  ['Eva', { lat: '41,72', ...AFTERNOON }],
  ['Gil', { lat: '41,68', ...AFTERNOON }],
  ['Ivo', { lat: '41,71', individual: 'Sim' }],
].map(([name, cells], at) => ({ name, cells: { name, date: DATE, ...cells }, number: at + 1 }));

export const exportOf = (patients) =>
  scratchFile('export.csv', csv(...patients.map(({ number, cells }) => row(number, cells))));

/** That day, planned, in a real browser that cannot draw the map. */
export async function openPlannedDay(folder = scratchFolder()) {
  const [van] = SETUP.vehicles;
  const vehicles = ['A', 'B', 'C', 'D', 'E'].map((id) => ({
    ...van,
    id,
    plate: `AA-00-0${id}`,
    shift: ['06:00', '22:00'],
  }));
  const window = await openHospital(folder, { ...SETUP, vehicles }, { drawsMap: false });
  const { page, button, choose } = window;
  await choose('Choose a file', exportOf(PATIENTS));
  await button('Confirm the import').click();
  await button('Plan').click();
  await untilPlanned(page);
  return { ...window, ...dayControls(page) };
}

export function dayControls(page) {
  const inspector = page.getByRole('complementary');
  const bar = (name) => page.getByRole('button', { name: new RegExp(`^Service \\d+ ·.*\\b${name}\\b`) });
  const stop = (name, run = 0) =>
    inspector
      .locator('ol')
      .nth(run)
      .getByRole('button', { name: new RegExp(`^${name}`) });
  const labels = () =>
    page.locator('button[data-service]').evaluateAll((bars) => bars.map((each) => each.ariaLabel));
  return {
    inspector,
    bar,
    stop,
    labels,
    dialog: page.getByRole('dialog'),
    /** Who rides with whom. */
    groups: () => expect.poll(async () => (await labels()).map((label) => label.split(' · ')[2]).sort()),
    track: (vehicle) =>
      page.locator('[data-vehicle]').filter({ has: page.getByText(vehicle, { exact: true }) }),
    vehicleOf: (name) =>
      expect.poll(() =>
        bar(name).evaluate((each) => each.closest('[data-vehicle]').innerText.trim().split('\n')[0]),
      ),
    async selectPatient(name) {
      await bar(name).click();
      await stop(name).click();
    },
    /** With the real mouse, which is still down when this ends. `to` is an element, or how far to move. */
    async pickUp(from, to, { grip = 0.5, drop = 0.5 } = {}) {
      await from.scrollIntoViewIfNeeded();
      const start = await from.boundingBox();
      const [x, y] = [start.x + grip * start.width, start.y + start.height / 2];
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x - 8, y, { steps: 2 });
      const end = to.boundingBox && (await to.boundingBox());
      await page.mouse.move(...(end ? [end.x + drop * end.width, end.y + end.height / 2] : [x + to, y]), {
        steps: 6,
      });
    },
    feedback: () => textOf(page.getByRole('tooltip')),
  };
}
