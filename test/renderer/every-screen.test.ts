// Each screen and dialog is reached by the keyboard alone, and then checked by axe, at 200% and for markup in names.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { exportOf, PATIENTS } from '../support/day-window';
import { SETUP } from '../support/exports';
import { keyboardOn } from '../support/keyboard';
import { scratchFile, scratchFolder } from '../support/scratch';
import { faultsOfScreen } from '../support/screen-checks';
import { openWindow, textOf } from '../support/window';

const LANGUAGE = process.env.BOLEIA_LANGUAGE ?? 'pt';
const MARKUP = '<marquee><img src=x onerror=alert(1)>';
const NAMES = [
  `Ana ${MARKUP}`,
  "Bia d'Ávila =1+1 {count}",
  'Cid 王小明 محمد सीता',
  `Dora ${'Comprida'.repeat(20)}`,
];
const HOSTILE = PATIENTS.map((each, at) => ({
  ...each,
  cells: { ...each.cells, name: NAMES[at] ?? each.name },
}));
const like = (number, cells) => ({ number, cells: { ...PATIENTS[4].cells, ...cells } });

async function openTour() {
  const window = await openWindow(scratchFolder(), LANGUAGE);
  const { page } = window;
  const keys = keyboardOn(page, LANGUAGE);
  const faults = [];
  const check = async (name) => faults.push(...(await faultsOfScreen(page, name)));
  return {
    ...window,
    ...keys,
    faults,
    check,
    async checkDialog(name) {
      await page.getByRole('dialog').last().waitFor();
      await check(name);
      await page.keyboard.press('Escape');
    },
    async setUp() {
      const [site, ...sites] = SETUP.sites;
      const vehicles = ['A', 'B', MARKUP].map((id, at) => ({
        ...SETUP.vehicles[0],
        id,
        plate: `AA-00-0${at}`,
        shift: ['06:00', '22:00'],
      }));
      const setup = { ...SETUP, sites: [{ ...site, name: `Sede ${MARKUP}` }, ...sites], vehicles };
      await keys.choose(
        new RegExp(keys.t('welcome.import')),
        scratchFile('setup.json', JSON.stringify(setup)),
      );
    },
  };
}

describe.skipIf(!browserPath)('by keyboard, under axe and at 200%', { timeout: 300_000 }, () => {
  test('setting up, importing, records and help', async () => {
    const { page, t, press, tab, enter, type, choose, inFront, check, checkDialog, setUp, faults } =
      await openTour();
    await inFront('button', new RegExp(t('welcome.import'))).waitFor();
    await check('welcome');
    await page.keyboard.press('F1');
    await page.locator('article img').first().waitFor();
    await check('guide');
    await tab('help.about');
    await textOf(page.getByRole('dialog')).toMatch(/Boleia \d/);
    const [bundle] = await Promise.all([page.waitForEvent('download'), press('about.support.save')]);
    expect(JSON.parse(readFileSync(await bundle.path(), 'utf8')).log).toHaveLength(1);
    await enter(page.locator('summary').last());
    await textOf(page.locator('pre').last()).toMatch(/maplibre-gl/);
    await enter(page.locator('summary').last());
    await checkDialog('about');

    await setUp();
    await inFront('button', t('import.choose')).waitFor();
    await check('import');
    await choose(
      t('import.choose'),
      scratchFile('odd.csv', `Guia;Quem;${MARKUP};Quando\nG1;Ana;x;01/02/2031\n`),
    );
    await inFront('button', t('mapping.continue')).waitFor();
    await check('mapping');
    await press('action.cancel');
    await choose(
      t('import.choose'),
      exportOf([...HOSTILE, like(8, { name: MARKUP, appointment: '?' }), like(9, { lat: '', lon: '' })]),
    );
    await inFront('button', t('import.commit')).waitFor();
    await check('preview');
    await press('import.commit');
    await inFront('button', t('plan.start')).waitFor();
    await tab('held.tab');
    await check('held');
    await press('held.fix');
    await checkDialog('held row');
    await press('held.dismiss');
    await checkDialog('question');

    await press('records.title');
    for (const key of [
      'tab.prescriptions',
      'series.tab',
      'ridingRule.title',
      'location.tab',
      'audit.title',
      'tab.patients',
    ]) {
      await tab(key);
      await check(key);
    }
    for (const key of ['prescription.new', 'series.new']) {
      await press(key);
      await type(inFront('textbox', t('column.patient')), key === 'series.new' ? 'dora' : '0000');
      await page.keyboard.press('Enter');
      await inFront('button', key === 'series.new' ? t('patient.change') : /^Ana/).waitFor();
      await checkDialog(key);
    }
    await enter(page.getByRole('row', { name: /^Bia/ }));
    await check('patient');
    const [file] = await Promise.all([page.waitForEvent('download'), press('privacy.export')]);
    expect(file.suggestedFilename()).toBe(`${t('privacy.patientFile')}.xlsx`);
    await press('erase.open');
    await type(inFront('textbox', /000000002/), '000000002');
    await check('erase');
    await page.keyboard.press('Enter');
    await textOf(page.getByRole('grid')).toMatch(/^(?![^]*Bia)[^]*Ana <marquee>/);
    await press('action.back');

    await press('setup.title');
    await press('place.pick');
    await checkDialog('place');
    for (const name of [
      'hospital',
      'fleet',
      'rules',
      'tariffs',
      'distances',
      'files',
      'backups',
      'privacy',
    ]) {
      await tab(`setup.tab.${name}`);
      await check(name);
    }
    await enter(inFront('checkbox', t('audit.askName')));
    await page.keyboard.press('Space');
    await type(inFront('textbox', t('audit.who.name')), MARKUP);
    await check('person');
    await page.keyboard.press('Enter');
    await inFront('button', t('audit.who.change', { person: MARKUP })).waitFor();
    expect(faults).toEqual([]);
  });

  test('planning, changing, printing and accounting', async () => {
    const { page, t, press, tab, enter, type, choose, inFront, check, checkDialog, setUp, faults } =
      await openTour();
    await setUp();
    await choose(t('import.choose'), exportOf(HOSTILE));
    await press('import.commit');
    await inFront('button', t('plan.start')).waitFor();
    await check('unplanned');
    await press('plan.start');
    await inFront('button', t('publish.action')).waitFor();
    for (const key of ['tab.patients', 'opportunity.tab', 'tab.timeline']) {
      await tab(key);
      await check(key);
    }
    await enter(page.locator('[data-service][tabindex="0"]'));
    await enter(page.getByRole('complementary').locator('ol button').first());
    await check('inspector');
    for (const key of ['edit.move', 'edit.change', 'ridingRule.open']) {
      await press(key);
      await checkDialog(key);
    }
    await press('publish.action');
    for (const key of ['actuals.open', 'ready.open']) {
      await press(key);
      await checkDialog(key);
    }
    await tab('calls.tab');
    await check('calls');
    await press('proposal.replan');
    await checkDialog('proposal');
    await enter(inFront('switch', t('status.done')));
    await press('status.early.action');
    await press('edit.change');
    await press('fleet.takeOut', { vehicle: 'A' });
    await press('rescue.open');
    await inFront('radio', new RegExp(t('proposal.fewest'))).waitFor();
    await check('rescue');
    await press('proposal.accept');
    await inFront('button', t('rescue.open')).waitFor({ state: 'detached' });
    await tab('tab.timeline');
    await check('rescued');

    await press('paper.title');
    await page.locator('.pages img').first().waitFor();
    await check('paper');
    await press('action.back');
    await press('week.title');
    await check('week');
    await press('action.back');
    await press('savings.title');
    await tab('breakdown.patient.title');
    await page.locator('canvas').waitFor();
    await check('report');
    await enter(page.getByRole('row', { name: /^Ana/ }));
    await checkDialog('history');
    await tab('whatIf.tab');
    await type(page.locator('[role=tabpanel] input:not([type])').first(), '0');
    await press('whatIf.compare');
    await textOf(page.locator('table')).toMatch(/\+/);
    await check('what if');
    await tab('invoice.tab');
    await check('invoice');
    await choose(
      t('invoice.choose'),
      scratchFile('march.csv', `Data;Requisição;Valor\n03/03/2031;${MARKUP};7,50\n`),
    );
    await inFront('button', t('mapping.continue')).waitFor();
    await check('statement');
    await press('mapping.continue');
    await page.locator('table').waitFor();
    await check('findings');
    expect(faults).toEqual([]);
  });
});
