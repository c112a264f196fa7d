import { read, utils } from '@e965/xlsx';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { browserPath } from '../support/chromium';
import { exportOf, openPlannedDay, PATIENTS } from '../support/day-window';
import { readPdf } from '../support/pdf';
import { scratchFile } from '../support/scratch';
import { textOf, untilPlanned } from '../support/window';

const centsIn = (text) => Number(/€([\d,.]+)/.exec(text)[1].replace(/\D/g, ''));
const figure = async (page, label) =>
  centsIn(
    await page
      .locator('dl > div')
      .filter({ has: page.getByText(label, { exact: true }) })
      .first()
      .innerText(),
  );
const onTuesday = ({ number, cells }, changes = {}) => ({
  number,
  cells: { ...cells, date: '04/03/2031', ...changes },
});

describe.skipIf(!browserPath)('in a real browser', () => {
  test('a planned week gives a report, its files, a history and a checked invoice', async () => {
    const { page, button, choose, download, inspector, dialog, selectPatient } = await openPlannedDay();
    const monday = await figure(page, 'Cost');
    await button('Publish').click();
    await selectPatient('Dora');
    await textOf(inspector).toMatch(/the day’s tariff[^]*€0\.60 a km/);
    await inspector.getByRole('group', { name: 'Outward' }).getByRole('switch', { name: 'No-show' }).click();
    await button('Mark it all the same').click();
    await button('Cancel the way home').click();
    const actual = inspector.getByRole('region', { name: /^Actual price/ });
    await textOf(actual).toContain('1 no-show');
    const noShow = centsIn(await actual.innerText());

    await button('Import').click();
    await choose('Choose a file', exportOf(PATIENTS.map((each) => onTuesday(each))));
    await button('Confirm the import').click();
    await button('Week').click();
    await button('Plan all open days').click();
    await expect.poll(() => page.locator('ol .state').allInnerTexts()).toContain('Planned');
    await button('Plan all open days').waitFor();
    await button('Back').click();

    await button('Savings').click();
    await button('Quarter').click();
    await page.locator('canvas').waitFor();
    expect(await figure(page, 'Planned spend')).toBe(2 * monday);
    expect(await figure(page, 'Actual or expected spend')).toBeLessThan(2 * monday);
    await page.getByRole('tab', { name: 'By patient' }).click();
    await page.getByText('Dora').click();
    await textOf(dialog).toMatch(/03\/03\/2031.*No-show[^]*04\/03\/2031/);
    await button('Close').click();
    const sheets = read(readFileSync(await download('Excel'))).Sheets;
    expect(utils.sheet_to_json(sheets.Total, { header: 1 })).toContainEqual([
      'Planned spend',
      (2 * monday) / 100,
    ]);
    await page.getByLabel('Without patient identities').check();
    const printed = (await readPdf(readFileSync(await download('PDF')))).map(({ text }) => text).join(' ');
    expect(printed).toContain(`€${((2 * monday) / 100).toFixed(2)}`);
    expect(printed).not.toContain('Dora');

    await page.getByRole('tab', { name: 'Invoice check' }).click();
    const statement = scratchFile(
      'march.csv',
      ['Dia;Guia;Cobrado;Obs', '03/03/2031;R4;100,00;', '03/03/2031;R4;100,00;', '03/03/2031;R99;7,50;'].join(
        '\n',
      ),
    );
    await choose('Choose a statement', statement);
    await page.getByLabel('Amount').selectOption('<Cobrado');
    await page.getByLabel('Requisitions').selectOption('<Guia');
    await button('Continue').click();
    await textOf(page.locator('table')).toMatch(
      /Billed twice[^]*Overcharge[^]*did not travel[^]*Unknown service[^]*R99/,
    );
    expect(await figure(page, 'Difference')).toBe(20750 - noShow);
    expect(utils.sheet_to_json(read(readFileSync(await download('Excel'))).Sheets.Findings)).toHaveLength(3);
    await button('Keep the statement').click();
    await button('Statements').click();
    await choose('Choose a statement', scratchFile('april.csv', 'Dia;Guia;Cobrado;Obs\n03/04/2031;R1;1,00;'));
    await textOf(page.locator('table')).toContain('That day has no plan');

    await page.getByRole('tab', { name: 'What if' }).click();
    await page.getByLabel('Days to try').selectOption('week');
    await page.getByLabel('VDTDs').fill('0');
    await button('Compare').click();
    await textOf(page.locator('table')).toMatch(
      new RegExp(`${((2 * monday) / 100).toFixed(2)}[^]*−5 VDTDs[^]*\\+€`),
    );
  });

  test('an opportunity is applied in one step, and saves what it promised', async () => {
    const { page, button, choose, groups } = await openPlannedDay();
    await button('Import').click();
    await choose(
      'Choose a file',
      exportOf([onTuesday(PATIENTS[0]), onTuesday(PATIENTS[1], { appointment: '11:20', end: '14:00' })]),
    );
    await button('Confirm the import').click();
    await button('Plan').click();
    await untilPlanned(page);
    const before = await figure(page, 'Cost');
    await page.getByRole('tab', { name: 'Opportunities' }).click();
    const best = page.getByRole('list', { name: 'Opportunities' }).getByRole('listitem').nth(1);
    await textOf(best).toMatch(/\d+ minutes (earlier|later), and this patient joins service \d: €/);
    const promised = centsIn(await best.innerText());
    await best.getByRole('button').click();
    await expect.poll(() => figure(page, 'Cost')).toBe(before - promised);
    await page.getByRole('tab', { name: 'Timeline' }).click();
    await groups().toEqual(['Ana, Bia']);
  });
});
