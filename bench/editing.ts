import type { Locator, Page } from 'playwright-core';
import {
  buttonOn,
  chooseOn,
  clickUntilShown,
  dayFiles,
  type Files,
  inFreshApp,
  openDay,
  printTimes,
} from './app';

const DRAGS = 8;
const HOVERS = 6;
const PROPOSALS = 5;
/** Between pressing the button and moving the mouse. */
const PRESS_MS = 80;

/** Drags with the real mouse, and asks for proposals. Given folders, it takes the two days from there. */
export async function benchEditing(small?: string, large?: string): Promise<void> {
  for (const [name, files] of [
    ['300', dayFiles(small, 300, 45)],
    ['3,000', dayFiles(large, 3000, 320)],
  ] as const)
    printTimes(`Milliseconds, among ${name} requests`, await inFreshApp((page) => measure(page, files)));
}

async function measure(page: Page, files: Files): Promise<Record<string, number[]>> {
  await openDay(page, files, 10);
  await buttonOn(page, 'Plan').click();
  await buttonOn(page, 'Publish').click();
  await buttonOn(page, 'Replan').waitFor();
  await page.waitForTimeout(3000);
  const scrolling = await page.locator('[data-scrolls]').evaluate(framesWhileScrolling);

  const [lighting, verdicts]: number[][] = [[], []];
  const bars = page.locator('.track button');
  for (let drag = 0; drag < DRAGS; drag++) {
    await bars.nth(drag).click();
    await page.waitForTimeout(2000);
    const [x, y] = await middleOf(page.locator('aside ol button[aria-pressed]').first());
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.waitForTimeout(PRESS_MS);
    lighting.push(await moveUntilShown(page, [x - 20, y], '.isAiming'));
    for (let hover = 1; hover <= HOVERS; hover++) {
      await page.mouse.move(x - 20, y);
      await page.waitForTimeout(150);
      verdicts.push(await moveUntilShown(page, await middleOf(bars.nth(DRAGS + hover)), '[role=tooltip] ul'));
    }
    await page.keyboard.press('Escape');
    await page.mouse.up();
  }

  const proposals = [];
  const [header, ...rows] = files.csv.toString().trim().split(/\r?\n/);
  for (let turn = 0; turn < PROPOSALS; turn++) {
    const [cancelled, late] = [`${rows[turn]};Anulada`, `LATE${turn}${rows[20 + turn]};`];
    await buttonOn(page, 'Import').click();
    await chooseOn(page, 'Choose a file', Buffer.from([`${header};Estado`, cancelled, late].join('\n')));
    await buttonOn(page, 'Confirm the import').click();
    await buttonOn(page, 'See the proposal').waitFor();
    await page.waitForTimeout(2500);
    proposals.push(await buttonOn(page, 'See the proposal').evaluate(clickUntilShown, 'dialog [type=radio]'));
    await buttonOn(page, 'Accept').click();
    await buttonOn(page, 'Replan').waitFor();
  }
  return {
    'From picking a patient up to the legal places lit': lighting,
    'From reaching a service to the verdict': verdicts,
    'From the click to a proposal, for a cancellation and a late request': proposals,
    'A frame, scrolling the timeline': scrolling,
  };
}

async function middleOf(element: Locator): Promise<number[]> {
  const { x, y, width, height } = await element.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** From the browser's own time for a move of the mouse until the frame after something matches. */
async function moveUntilShown(page: Page, [x, y]: number[], selector: string): Promise<number> {
  const timer = await page.evaluateHandle(
    (shown) => ({
      taken: new Promise<PointerEvent>((resolve) =>
        addEventListener('pointermove', resolve, { once: true, capture: true }),
      ).then(async ({ timeStamp }) => {
        do await new Promise(requestAnimationFrame);
        while (!document.querySelector(shown));
        await new Promise((resolve) => setTimeout(resolve));
        return performance.now() - timeStamp;
      }),
    }),
    selector,
  );
  await page.mouse.move(x, y);
  return timer.evaluate(({ taken }) => taken);
}

async function framesWhileScrolling(timeline: HTMLElement): Promise<number[]> {
  const frames = [];
  for (let last = await new Promise(requestAnimationFrame); frames.length < 240;) {
    timeline.scrollTop += frames.length < 120 ? 40 : -40;
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  timeline.scrollTop = 0;
  return frames;
}
