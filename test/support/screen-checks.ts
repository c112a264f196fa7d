// BOLEIA_SHOTS names a folder to keep a picture of each screen in.
import axe from 'axe-core';
import { join } from 'node:path';

const USUAL = { width: 1366, height: 768 };
/** The same window at 200%. */
const ZOOMED = { width: 683, height: 384 };

/** What is wrong with the screen as it stands: by axe, when zoomed in, and through markup in someone's name. */
export async function faultsOfScreen(page, name) {
  await page.waitForFunction(() => !document.querySelector('.turning'));
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const faults = await page.evaluate(seriousViolations);
  await keepPicture(page, name);
  await page.setViewportSize(ZOOMED);
  faults.push(...(await page.evaluate(outOfReach)));
  await keepPicture(page, `${name} zoomed`, true);
  await page.setViewportSize(USUAL);
  if (await page.locator('marquee, img[src=x]').count()) faults.push('a name was taken for markup');
  return faults.map((fault) => `${name}: ${fault}`);
}

async function keepPicture(page, name, fullPage = false) {
  if (!process.env.BOLEIA_SHOTS) return;
  await page.waitForTimeout(500);
  await page.screenshot({ path: join(process.env.BOLEIA_SHOTS, `${name}.png`), fullPage });
}

async function seriousViolations() {
  const { violations } = await window.axe.run({ resultTypes: ['violations'] });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} ${nodes[0].html.slice(0, 160)}`);
}

/** The page must not scroll sideways, and each control must come into view uncovered. */
async function outOfReach() {
  await new Promise(requestAnimationFrame);
  const front = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.documentElement;
  const scrollers = [front, ...front.querySelectorAll('*')].map((each) => [
    each,
    each.scrollLeft,
    each.scrollTop,
  ]);
  const faults = [front, ...front.querySelectorAll('.body, .scroller')]
    .filter((each) => each.scrollWidth > each.clientWidth + 1)
    .map((each) => `zoomed, ${each.tagName}.${each.className} scrolls sideways`);
  // Those left out have another way in: the map's markers, and what shows only under the pointer.
  for (const control of front.querySelectorAll(
    ':is(button, input, select):not([tabindex="-1"]:not([role=tab]))',
  )) {
    if (!control.checkVisibility()) continue;
    control.scrollIntoView({ block: 'center', inline: 'center' });
    const { x, y, width, height } = control.getBoundingClientRect();
    const found = document.elementFromPoint(x + width / 2, y + height / 2);
    if (!control.contains(found) || (control.matches('input:not([type])') && width < 28))
      faults.push(`zoomed, out of reach: ${control.outerHTML.slice(0, 120)}`);
  }
  for (const [each, left, top] of scrollers) each.scrollTo(left, top);
  return faults;
}
