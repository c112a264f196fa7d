import { expect, test } from 'vitest';
import { readSetupFile } from '../../../../src/main/features/import/read-setup';
import { saveEditedSetup } from '../../../../src/main/features/records/edited-setup';
import { saveInvented } from '../../../../src/main/features/sample/fill-sample';
import { openStore } from '../../../../src/main/platform/store/database';
import { countPatientsByMunicipality } from '../../../../src/main/platform/store/patient-counts';
import { readSetup, saveSetup } from '../../../../src/main/platform/store/setup';
import { reasonOf } from '../../../../src/shared/messages/refusal';
import { areaGaps } from '../../../../src/shared/setup/area-gaps';
import { newCarrier } from '../../../../src/shared/setup/new-carrier';
import { Wording } from '../../../../src/shared/text/wording';
import { boleia } from '../../../support/app-process';
import { carrierIn, setupWith, vans } from '../../../support/carriers';
import { contextOf } from '../../../support/context';
import { csv, row, SETUP } from '../../../support/exports';
import { inventedDay } from '../../../support/invented';
import { openRoutes } from '../../../support/routes';
import { scratchFile, scratchFolder } from '../../../support/scratch';

const [AMARES, BRAGA, BARCELOS] = ['Amares', 'Braga', 'Barcelos'].map((town) => carrierIn(town));
const SEEN = setupWith(AMARES, BRAGA, BARCELOS);

function settings() {
  const store = openStore(':memory:');
  saveSetup(store, SEEN);
  return {
    store,
    save: (...carriers) => saveEditedSetup(contextOf(store), SEEN, setupWith(...carriers)),
    carriers: () => readSetup(store).carriers,
    audited: () => JSON.stringify(store.prepare('SELECT * FROM audit').all()),
  };
}

test.each([
  [{ areas: ['Braga', 'Gondor'] }, 'areas[1]: “Gondor” is not a municipality.'],
  [
    { areas: ['Famalicão'] },
    'areas[0]: “Famalicão” is not a municipality’s full name. Write “Vila Nova de Famalicão”.',
  ],
  [{ vehicles: [] }, 'vehicles: A carrier needs at least one kind of vehicle.'],
  [{ vehicles: [vans(), vans()] }, 'vehicles[1].id: This name or id is already in use.'],
  [{ tariff: { ...SETUP.tariff, vdtd: undefined } }, 'tariff.vdtd: Must be filled in.'],
  [
    { laterTariffs: [{ ...SETUP.tariff, from: '2031-01-01', oxygenCents: -1 }] },
    'laterTariffs[0].oxygenCents: Must be at least 0.',
  ],
  [
    { email: 'a@example.org, b.example.org' },
    'email: Write an email address such as name@example.org, or several with semicolons between them.',
  ],
  [{ tarif: {} }, 'tarif: Unknown key.'],
])('a setup.json is refused by the name of its faulty carrier (%#)', (changes, text) => {
  let said = '';
  try {
    readSetupFile(Buffer.from(JSON.stringify(setupWith(AMARES, { ...BRAGA, ...changes }))));
  } catch (error) {
    said = new Wording('en').say(reasonOf(error));
  }
  expect(said).toBe(`Carrier “Bombeiros de Braga”, carriers[1].${text}`);
});

test('the command line names the carrier too', () => {
  const setup = scratchFile('setup.json', JSON.stringify(setupWith({ ...BRAGA, areas: ['Gondor'] })));
  const { status, stderr } = boleia(['plan', scratchFile('day.csv', csv(row(1))), '--setup', setup]);
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/Bombeiros de Braga.*Gondor/);
});

test('a refused save changes nothing, and what is saved comes back whole from its setup.json', async () => {
  const routes = openRoutes(scratchFolder());
  const full = carrierIn('Amares', {
    ...{
      ownAreaOnly: true,
      email: 'a@example.org; b@example.org',
      weekdaysOff: [0],
      datesOff: ['2031-12-25'],
    },
    vehicles: [vans({ atOnce: 2, atOnceOn: [{ date: '2031-03-03', atOnce: 0 }] })],
    laterTariffs: [{ ...SETUP.tariff, from: '2031-01-01' }],
    ceiling: { cents: 5_000_000, from: '2031-01-01', until: '2031-12-31' },
  });
  const setup = { ...setupWith(full), answerBy: '16:00' };
  await routes.saveSetup(setup);
  await expect(routes.saveSetup(setupWith({ ...full, vehicles: [] }))).rejects.toThrow('carrier.fault.field');
  expect(
    await routes.ask('POST setup/read', JSON.stringify((await routes.ask('GET session')).setup)),
  ).toEqual(setup);
});

test('one window’s new order and another’s edit are both kept, and both audited', () => {
  const { save, carriers, audited } = settings();
  save(BRAGA, AMARES, BARCELOS);
  const added = carrierIn('Vila Verde');
  save({ ...AMARES, phone: '253' }, BRAGA, added);
  expect(carriers()).toEqual([BRAGA, { ...AMARES, phone: '253' }, added]);
  expect(audited()).toContain('Bombeiros de Barcelos → Bombeiros de Braga, Bombeiros de Amares');
  for (const change of ['carriers.amares.phone', '+ carriers.vila-verde', '− carriers.barcelos'])
    expect(audited()).toContain(change);
});

test('two windows that give different orders, or remove and edit one carrier, conflict', () => {
  const { save, carriers } = settings();
  save(BRAGA, AMARES);
  expect(() => save(AMARES, BRAGA, { ...BARCELOS, phone: '253' })).toThrow('save.conflict');
  expect(() => save(BARCELOS, AMARES, BRAGA)).toThrow('save.conflict');
  expect(carriers()).toEqual([BRAGA, AMARES]);
});

test('a new carrier does not get the id of an earlier one of its name', () => {
  const town = { lat: 41.6, lon: -8.3, municipality: 'Amares' };
  expect(newCarrier('Bombeiros', town).id).not.toBe(newCarrier('Bombeiros', town).id);
});

test('the gaps are the municipalities with live trips and no carrier, however they are spelt', () => {
  const { store } = settings();
  const homes = [
    { municipality: 'AMARES' },
    { municipality: 'guimaraes' },
    { municipality: '', mappedMunicipality: 'Guimarães' },
    { municipality: '' },
    { municipality: 'Fafe', cancelled: true },
    { municipality: 'Vizela', date: '2020-01-01' },
  ];
  saveInvented(
    store,
    inventedDay(6, 0).prescriptions.map((each, index) => ({ ...each, ...homes[index] })),
  );
  expect(areaGaps(SEEN.carriers, countPatientsByMunicipality(contextOf(store)))).toEqual([
    { municipality: 'Guimarães', patients: 2 },
    { municipality: '', patients: 1 },
  ]);
});
