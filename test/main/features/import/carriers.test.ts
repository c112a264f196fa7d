import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readCarrierTable, writeCarrierTemplate } from '../../../../src/main/features/import/read-carriers';
import { readGazetteer } from '../../../../src/main/platform/gazetteer/gazetteer';
import { previewCarriers, withImported } from '../../../../src/shared/import/carrier-import';
import { setupSchema } from '../../../../src/shared/setup/setup';
import { Wording } from '../../../../src/shared/text/wording';
import { ambulances, carrierIn, setupWith, vans } from '../../../support/carriers';
import { SETUP } from '../../../support/exports';
import { workbook } from '../../../support/workbooks';

const TOWNS = readGazetteer();

async function preview(file, carriers = [], site = SETUP.sites[0]) {
  const { rows } = await readCarrierTable(Buffer.from(file));
  return previewCarriers(rows, carriers, TOWNS, site);
}

test('the template’s columns make a whole carrier', async () => {
  const row =
    'Bombeiros A;Amares;;"amares; Terras do Bouro";Sim;3;1;7h30;01:00;Ana;253 000 000;a@example.org;41,63;-8,35';
  const outcomes = await preview(writeCarrierTemplate() + row);
  const shift = ['07:30', '25:00'];
  expect(setupSchema.parse(setupWith(...withImported([], outcomes))).carriers).toMatchObject([
    {
      ...{
        name: 'Bombeiros A',
        lat: 41.63,
        lon: -8.35,
        areas: ['Amares', 'Terras de Bouro'],
        ownAreaOnly: true,
      },
      ...{ contact: 'Ana', phone: '253 000 000', email: 'a@example.org' },
      vehicles: [
        { class: 'vdtd', atOnce: 3, shift },
        { class: 'ambulance', atOnce: 1, shift },
      ],
    },
  ]);
});

const TITLED = [
  ['Transportadores 2031'],
  [],
  ['Entidade', 'NIF', 'Concelho'],
  ['Irmãos Sá, Lda.', 1, 'Guimarães'],
];

test.each([
  ['pasted with no header', 'Irmãos Sá, Lda.\tguimaraes\r\n'],
  ['with commas', 'Carrier,Town\n"Irmãos Sá, Lda.",Guimarães'],
  ['from Excel on Windows', iconv.encode(TITLED.map((row) => row.join(';')).join('\r\n'), 'win1252')],
  ['as a workbook with other sheets', workbook('xlsx', { Notas: [['Rever']], Lista: TITLED })],
])('a name and a town are enough, %s', async (_, file) => {
  expect(await preview(file)).toMatchObject([
    {
      outcome: 'new',
      carrier: {
        name: 'Irmãos Sá, Lda.',
        areas: ['Guimarães'],
        lat: expect.closeTo(41.44, 1),
        vehicles: [{}, {}],
      },
    },
  ]);
});

test('a small village goes to its municipality’s seat, and of namesakes the nearest is taken', async () => {
  const [village] = await preview('Nome;Localidade;Concelho\nA;Lugarejo;Gouveia');
  expect(village.carrier).toMatchObject({ areas: ['Gouveia'], lat: expect.closeTo(40.49, 1) });
  const [island] = await preview('A\tLagoa', [], { lat: 37.74, lon: -25.67 });
  expect(island.carrier.lon).toBeCloseTo(-25.57, 1);
});

test.each([
  ['B;Nenhures', 'The town “Nenhures” is not known.'],
  ['B', 'A new carrier needs a town.'],
  [';Fafe', 'It has no name.'],
  ['á;Fafe', 'Line 2 has the same name.'],
  ['B;Fafe;Faffe', '“Faffe” is not a municipality.'],
  ['B;Fafe;;0;0', 'A carrier needs at least one kind of vehicle.'],
  ['B;Fafe;;2,5', 'VDTD must be a whole number or “sem limite”, not “2,5”.'],
  ['B;Fafe;;;;cedo', 'Início do Turno must be a time such as 07:30, not “cedo”.'],
  ['B;Fafe;;;;;b@example', 'Write an email address'],
  ['B;Fafe;Fafe;Vizela;1;1;7:00;b@example.org', 'Line 3 has more cells than the header.'],
  ['B;Funchal', 'Too far from the first site.'],
])('the row %s is refused with its cause, and the others are kept', async (row, cause) => {
  const outcomes = await preview(`Nome;Sede;Concelhos;VDTD;Ambulâncias;Início;E-mail\nA;Amares\n${row}`);
  expect(new Wording('en').say(outcomes[1].reason)).toContain(cause);
  expect(withImported([], outcomes)).toMatchObject([{ name: 'A' }]);
});

test('importing again updates by name, and keeps the id, the order and what the table does not say', async () => {
  const atOnceOn = [{ date: '2031-03-03', atOnce: 1 }];
  const amares = carrierIn('Amares', {
    tariff: SETUP.tariff,
    contact: 'Ana',
    vehicles: [vans({ atOnce: 2, atOnceOn }), ambulances()],
  });
  const before = [carrierIn('Braga'), amares];
  const file = 'Nome;Concelho;VDTD;Contacto\nNovo;Fafe\nBOMBEIROS DE AMARES;Amares;5;253 000 000';
  const outcomes = await preview(file, before);
  expect(outcomes[1]).toMatchObject({ outcome: 'changed', changes: ['vehicles', 'contacts'] });
  const after = withImported(before, outcomes);
  expect(after).toMatchObject([
    before[0],
    { ...amares, phone: '253 000 000', vehicles: [{ atOnce: 5, atOnceOn }, amares.vehicles[1]] },
    { name: 'Novo' },
  ]);
  expect((await preview(file, after)).map(({ outcome }) => outcome)).toEqual(['same', 'same']);
});

test('one number is not shared out among several kinds of van', async () => {
  const carrier = carrierIn('Amares', { vehicles: [vans({ atOnce: 2 }), vans({ id: 'small', atOnce: 1 })] });
  const outcome = async (count) => (await preview(`Nome;VDTD\n${carrier.name};${count}`, [carrier]))[0];
  expect(await outcome(3)).toMatchObject({ outcome: 'same' });
  expect(await outcome(4)).toMatchObject({ reason: { key: 'carrierImport.severalKinds' } });
});

test.each([
  ['A;Amares;3', 'carrierImport.noHeader'],
  ['Nome;Localidade\n', 'table.empty'],
  [`Nome;Localidade\n${'A;Amares\n'.repeat(501)}`, 'carrierImport.tooMany'],
])('a table that is no list of carriers is refused whole (%#)', async (file, key) => {
  await expect(preview(file)).rejects.toThrow(key);
});
