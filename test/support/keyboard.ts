import { Wording } from '../../src/shared/text/wording';

const MOST_TABS = 150;

/** Works a window with the keyboard alone, finding things by their messages in its language. */
export function keyboardOn(page, language) {
  const { t } = new Wording(language);
  /** A modal dialog hides the rest. */
  const inFront = (role, name) =>
    page
      .locator('dialog:modal, body:not(:has(dialog:modal))')
      .last()
      .getByRole(role, { name, exact: typeof name === 'string' })
      .first();

  /** With Tab, and with an arrow key once inside the group that has one tab stop. */
  async function reach(target) {
    await target.and(page.locator(':not(:disabled)')).waitFor();
    for (let presses = 0; presses < MOST_TABS; presses++) {
      const key = await target.evaluate((element) => {
        const { activeElement: focused } = document;
        if (element === focused) return null;
        const isBeside = (group) => element.closest(group)?.contains(focused);
        if (isBeside('[role=tablist]')) return 'ArrowRight';
        if (element.matches('tr') && isBeside('tbody')) return 'ArrowDown';
        const isBefore = element.compareDocumentPosition(focused) & Node.DOCUMENT_POSITION_FOLLOWING;
        return isBefore ? 'Shift+Tab' : 'Tab';
      });
      if (!key) return;
      await page.keyboard.press(key);
    }
    throw new Error(`The keyboard cannot reach ${target}`);
  }

  async function enter(target) {
    await reach(target);
    await page.keyboard.press('Enter');
  }

  return {
    t,
    reach,
    enter,
    inFront,
    press: (key, values) => enter(inFront('button', t(key, values))),
    tab: (key) => reach(inFront('tab', new RegExp(`^${t(key)}`))),
    async type(target, text) {
      await reach(target);
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.type(text);
    },
    async choose(name, file) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), enter(inFront('button', name))]);
      await chooser.setFiles(file);
    },
  };
}
