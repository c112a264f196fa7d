import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { billing, BY_REQUISITION, dearerFrom, DORAS, EVAS, openBilling } from '../support/billing';
import { browserPath } from '../support/chromium';
import { pdfText } from '../support/ordering';
import { scratchFile } from '../support/scratch';
import { faultsOfScreen } from '../support/screen-checks';
import { openWindow, textOf } from '../support/window';

describe.skipIf(!browserPath)('in a real browser', () => {
  test('a statement is kept, disputed, checked against new prices, corrected and deleted', async () => {
    const week = await openBilling();
    const evas = await week.costOf('Eva Esteves');
    await week.editSetup((setup) => {
      setup.laterTariffs.push(dearerFrom('2031-01-01', setup.tariff));
      setup.carriers[0].ceiling = { cents: 100, from: '2031-01-01', until: '2031-12-31' };
    });
    const [{ after }] = (await week.preview('barcelos')).rows;
    week.close();
    vi.useRealTimers();
    const { page, button, choose, download, agree } = await openWindow(week.folder, 'en-GB', {
      drawsMap: false,
    });
    const tab = (name) => page.getByRole('tab', { name }).click();
    const table = page.locator('table');
    const file = (...lines) => scratchFile('march.csv', [BY_REQUISITION, ...lines].join('\n'));

    await button('Savings').click();
    await textOf(page.getByRole('status')).toMatch(/Vila Verde is €[\d.]+ over the contract’s ceiling/);
    await tab('By carrier');
    await textOf(table).toMatch(/Barcelos[^]*25\.0%[^]*Vila Verde[^]*75\.0%[^]*of €1 /);

    expect(await faultsOfScreen(page, 'by carrier')).toEqual([]);

    await tab('Invoice check');
    await choose('Choose a statement', file(billing(DORAS, after), billing(EVAS, evas)));
    await button('Continue').click();
    await page.getByLabel('Sent by').selectOption({ label: 'Bombeiros de Vila Verde' });
    await textOf(table).toMatch(/Another’s trip[^]*by Bombeiros de Barcelos/);
    await page.getByLabel('Sent by').selectOption({ label: 'Bombeiros de Barcelos' });
    await textOf(table).toMatch(/Another’s trip[^]*by Bombeiros de Vila Verde[^]*Overcharge/);
    await button('Keep the statement').click();
    await button('Dispute the open ones (2)').click();
    await textOf(table).toMatch(/Disputed[^]*Disputed/);
    expect(await pdfText(readFileSync(await download('Letter')))).toContain('2 findings remain');

    expect(await faultsOfScreen(page, 'a kept statement')).toEqual([]);

    await tab('Reprice');
    await button('Preview').click();
    await button('Apply the new prices').waitFor();
    expect(await faultsOfScreen(page, 'repricing')).toEqual([]);
    await button('Apply the new prices').click();
    await page.getByText(/^One day was repriced: \+€/).waitFor();

    await tab('Invoice check');
    await page.getByRole('row', { name: /No longer differs/ }).press('Enter');
    await page.getByLabel('Settled').check();
    await page.getByLabel('Note').fill('<b>New tariff</b>');
    await page.keyboard.press('Enter');
    await textOf(table).toMatch(/Settled[^]*<b>New tariff<\/b>/);

    await choose('Corrected file…', file(billing(DORAS, after)));
    await button('Replace the statement').click();
    await button('Statements').click();
    await page.getByRole('row', { name: /March 2031.*Barcelos/ }).press('Enter');
    await page.getByText('Every line matches').waitFor();
    await button('Delete').click();
    await agree();
    await page.getByText('Check a carrier’s statement').waitFor();
  });
});
