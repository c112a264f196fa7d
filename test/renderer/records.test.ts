import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addDays, weekday } from '../../src/shared/basics/calendar';
import { today } from '../../src/shared/basics/system-clock';
import { browserPath } from '../support/chromium';
import { SETUP } from '../support/exports';
import { POSTCODES_TXT } from '../support/map-files';
import { scratchFile, scratchFolder } from '../support/scratch';
import { openHospital, textOf } from '../support/window';
import { workbook } from '../support/workbooks';

const typed = (date) => date.split('-').reverse().join('/');
const TOMORROW = addDays(today(), 1);
const MONDAY = addDays(today(), 14 - ((weekday(today()) + 6) % 7));

const HEADER = ['Ref', 'Ficha', 'Nome do doente', 'Residência', 'Terra', 'Quando', 'Cond', 'Médico'];
const line = (number, time, mobility) => [
  `R${number}`,
  `00${number}`,
  `Doente ${number}`,
  `Rua ${number}, 4730-001 Prado`,
  'Vila Verde',
  `${MONDAY} ${time}`,
  mobility,
  'Dr. Vaz',
];

describe.skipIf(!browserPath)('in a real browser', () => {
  test('an unfamiliar export is mapped, a held row is fixed, and a corrected file shows only the difference', async () => {
    const { page, button, choose } = await openHospital(scratchFolder(), SETUP);
    const first = [
      ['Lista de transportes'],
      HEADER,
      line(1, '09:00', 'A'),
      line(2, '09:00', 'CR'),
      line(3, '9h75', 'A'),
      line(4, '10:00', 'A'),
    ];
    await choose('Choose a file', scratchFile('lista.xlsx', workbook('xlsx', { Folha1: first })));

    const select = (label, option) => page.getByLabel(label, { exact: true }).selectOption(option);
    await page.getByRole('heading', { name: 'Columns and values' }).waitFor();
    expect(await button('Continue').isDisabled()).toBe(true);
    const columns = {
      Requisition: 'Ref',
      'Patient number': 'Ficha',
      Municipality: 'Terra',
      Date: 'Quando',
      Time: 'Quando',
      Mobility: 'Cond',
    };
    for (const [label, header] of Object.entries(columns)) await select(label, `<${header}`);
    const always = {
      Site: 'Hospital Central',
      Journey: 'Ida e volta',
      Transport: 'VDTD',
      Companions: 'Não',
      'Travels alone': 'Não',
      Isolation: 'Não',
      Oxygen: 'Não',
      Ventilator: 'Não',
    };
    for (const [label, word] of Object.entries(always)) await select(label, `=${word}`);
    await select('“A”', 'Autónomo');
    await select('“CR”', 'Cadeira de rodas');
    await textOf(page.getByRole('region', { name: 'Columns' })).toMatch(
      /Monday, \d+[^]*09:00[^]*does not use: Médico/,
    );
    await button('Continue').click();

    await textOf(page.getByRole('tab')).toBe('Held 1\nNew 3\nTo check 3');
    await button('Confirm the import').click();
    await button('See why').click();
    await button('Fix').click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Date', { exact: true }).fill(typed(MONDAY));
    await dialog.getByLabel('Time').fill('9h45');
    await button('Save').click();
    await textOf(page.getByRole('tab')).toBe('Prescriptions 4');

    // Pasted this time, and read with the remembered profile.
    await button('Import').click();
    const corrected = [HEADER, line(1, '09:00', 'A'), line(2, '11:30', 'CR'), line(3, '09:45', 'A')];
    await page.evaluate(
      (text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
      },
      corrected.map((cells) => cells.join('\t')).join('\n'),
    );
    await textOf(page.getByRole('tab')).toBe('Changed 1\nNo longer listed 1\nTo check 3\nUnchanged 2');
    await textOf(page.getByRole('cell')).toMatch(
      /^3\n[\d/]{10}\nR2\nDoente 2\n+Times: Round trip 09:00–~10:30 → Round trip 11:30–~13:00$/,
    );
    await page.getByRole('tab', { name: /No longer listed/ }).click();
    await page.getByLabel('Cancel this trip').check();
    await button('Confirm the import').click();
    await textOf(page.getByRole('tab')).toBe('Prescriptions 3');

    await button('Import').click();
    await button('Undo it').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Undo it' }).click();
    await page.getByText('The import was undone.').waitFor();
    await button('Back').click();
    await textOf(page.getByRole('tab')).toBe('Prescriptions 4');
  });

  test('a file can be dropped, and one with the month first raises the question', async () => {
    const { page, button, download } = await openHospital(scratchFolder(), SETUP);
    const template = readFileSync(await download('Save the template'), 'utf8');
    const dataTransfer = await page.evaluateHandle((text) => {
      const files = new DataTransfer();
      files.items.add(new File([text], 'dropped.csv'));
      return files;
    }, `${template}R1;1;Rosa Vaz;;Rua A;;;Braga;;;Hospital Central;3/14/2031;9h;;Ida;Maca;VDTD;;;;;;`);
    await page.getByRole('region', { name: /Drop/ }).dispatchEvent('drop', { dataTransfer });
    await page.getByLabel(/Month first: Friday, 14 March 2031/).check();
    await button('Continue').click();
    await page.getByText('dropped.csv · Friday, 14 March 2031').waitFor();
  });

  test('a patient and a standing prescription are entered, paused, skipped and pinned', async () => {
    const { page, button, choose } = await openHospital(scratchFolder(), SETUP);
    const fill = async (dialogName, values) => {
      const dialog = page.getByRole('dialog', { name: dialogName });
      for (const [label, value] of Object.entries(values))
        await dialog.getByLabel(label, { exact: true }).fill(value);
      return dialog;
    };
    const save = async (dialog) => {
      await dialog.getByRole('button', { name: 'Save' }).click();
      await dialog.waitFor({ state: 'detached' });
    };
    await button('Settings').click();
    await page.getByRole('tab', { name: 'Places and exports' }).click();
    await choose(
      page.getByRole('group', { name: 'Postcodes' }).getByRole('button'),
      scratchFile('PT.txt', POSTCODES_TXT),
    );
    await page.getByText('4 postcodes (PT.txt)').waitFor();
    expect(await button('Cancel').count()).toBe(0);
    await button('Back').click();

    await button('Records').click();
    await button('New standing prescription').click();
    await page.getByRole('dialog').getByRole('button', { name: 'New patient' }).click();
    const patient = await fill('New patient', {
      Name: 'Inês Gonçalves',
      'Patient number': '007',
      Address: 'Rua da Fonte, 2',
      Postcode: '4730002',
    });
    await patient.getByText('Placed by: Postcode').waitFor();
    await expect.poll(() => patient.getByLabel('Municipality').inputValue()).toBe('Vila Verde');
    await save(patient);
    await page.getByLabel('Mobility').selectOption({ label: 'Wheelchair' });
    await save(
      await fill('New standing', {
        Requisition: 'D1',
        'First day': typed(MONDAY),
        'Last day': typed(addDays(MONDAY, 11)),
        Time: '9h',
      }),
    );

    await page.getByLabel('Search').fill('GONCALVES');
    await page.getByRole('tab', { name: 'Standing' }).click();
    await page.getByRole('gridcell', { name: 'Mon, Wed, Fri' }).click();
    await button(/^Wed \d/)
      .first()
      .click();
    await button('Skip this date').click();
    await button('Add a pause').click();
    await save(
      await fill('Edit standing', {
        'Paused from': typed(addDays(MONDAY, 7)),
        'Paused until, inclusive': typed(addDays(MONDAY, 9)),
      }),
    );
    await page.getByRole('tab', { name: 'Prescriptions' }).click();
    await textOf(page.locator('tbody td:nth-child(8)')).toBe(
      'Standing\nSkipped\nStanding\nPaused\nPaused\nStanding',
    );

    await page.getByRole('tab', { name: 'Rough locations 1' }).click();
    await page.getByRole('row', { name: /Rua da Fonte/ }).press('Enter');
    const pin = page.locator('.maplibregl-marker');
    await pin.hover();
    await page.mouse.down();
    await page.mouse.move(600, 300, { steps: 4 });
    await page.mouse.up();
    await button('Use this spot').click();
    await page.getByRole('tab', { name: 'Prescriptions' }).click();
    await textOf(page.locator('tbody td:nth-child(7)').first()).toBe('Pin');

    // A late request, which warns until it is accepted.
    await button('New prescription').click();
    const prescription = await fill('New prescription', {
      Patient: 'ines',
      Requisition: 'U1',
      Date: typed(TOMORROW),
      Time: '0:30',
      End: '0:15',
    });
    await prescription.getByText('on the next day: a stay of 23 h 45 min').waitFor();
    await fill('New prescription', { End: '' });
    await prescription.getByLabel('Patient', { exact: true }).press('Enter');
    await prescription.getByText(/latest prescription \(D1, .*\): Wheelchair/).waitFor();
    // Saving a patient loads the records again, which must not undo the choice.
    await button('Edit patient').click();
    await save(await fill('Edit patient', { Phone: '200 111 222' }));
    await textOf(prescription.getByLabel('Mobility').locator(':checked')).toBe('Wheelchair');
    await save(prescription);
    await button('Back').click();
    await page.getByRole('combobox', { name: 'Day' }).selectOption(TOMORROW);
    await button('See why').click();
    await button('Accept').first().click();
    await save(await fill('Accept a warning', { Reason: 'Alta imprevista' }));
    await textOf(page.getByRole('table')).toMatch(/48 are required.\s+Accepted: Alta imprevista/);
  });
});
