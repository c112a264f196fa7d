import { expect, test } from 'vitest';
import { readSetupFile } from '../../../../src/main/features/import/read-setup';
import { reasonOf } from '../../../../src/shared/messages/refusal';
import { Wording } from '../../../../src/shared/text/wording';
import { SETUP } from '../../../support/exports';

function complaintAbout(text) {
  try {
    return readSetupFile(Buffer.from(text));
  } catch (error) {
    return new Wording('en').say(reasonOf(error));
  }
}

test('a setup saved by Notepad, with a byte-order mark, is read whole', () => {
  expect(readSetupFile(Buffer.from(`\ufeff${JSON.stringify(SETUP)}`, 'utf16le'))).toEqual(SETUP);
});

test('a setup that is all abroad is read', () => {
  const moved = (places) => places.map((place) => ({ ...place, lon: -place.lon }));
  const setup = { ...SETUP, sites: moved(SETUP.sites), bases: moved(SETUP.bases) };
  expect(readSetupFile(Buffer.from(JSON.stringify(setup)))).toEqual(setup);
});

test.each([
  [
    (setup) => Object.assign(setup.rules, { maxDetourKm: undefined, maxDetourKM: 10 }),
    'rules.maxDetourKM: Unknown key.',
  ],
  [(setup) => delete setup.tariff, 'tariff: Must be filled in.'],
  [(setup) => (setup.sites = []), 'sites: Too few items: at least 1.'],
  [(setup) => (setup.sites[0].lat = '41,5'), 'sites[0].lat: Must be a number.'],
  [(setup) => (setup.sites[1].name = 'HOSPITAL  central'), 'sites[1].name: This name is already in use.'],
  [(setup) => (setup.vehicles[1].plate = 'xx 01 xx'), 'vehicles[1].plate: This plate is already in use.'],
  [
    (setup) => (setup.vehicles[2].base = 'moon'),
    'vehicles[2].base: The vehicle’s base is not one of the bases.',
  ],
  [(setup) => (setup.bases[0].lon *= -1), expect.stringMatching(/^bases\[0\].lon: Too far/)],
  [(setup) => (setup.sites[0].lon *= -1), expect.stringMatching(/^sites\[0\].lon: Too far from the other/)],
  [(setup) => (setup.sites[0].lat *= -1), expect.stringMatching(/^sites\[0\].lat: Too far from the other/)],
  [(setup) => (setup.vehicles[0].class = 'bus'), 'vehicles[0].class: Must be one of: vdtd, ambulance.'],
  [(setup) => (setup.vehicles[0].shift = ['8h', '20:00']), 'vehicles[0].shift[0]: Write it as HH:MM.'],
  [(setup) => (setup.vehicles[0].shift = ['20:00', '01:00']), expect.stringContaining('write 25:00')],
  [(setup) => (setup.tariff.vdtd.kmCents = 0.6), 'tariff.vdtd.kmCents: Must be a whole number.'],
  [(setup) => setup.tariff.extraPatient.pop(), expect.stringMatching(/^tariff.extraPatient: Bands/)],
  [(setup) => (setup.rules.maxEarlyMinutes = 5), 'rules.maxEarlyMinutes: Cannot be less than the minimum.'],
])('a faulty setup is refused with the field named: case %#', (spoil, complaint) => {
  const setup = JSON.parse(JSON.stringify(SETUP));
  spoil(setup);
  expect(complaintAbout(JSON.stringify(setup))).toEqual(complaint);
});

test('a file that is not a JSON object says so', () => {
  expect(complaintAbout('{"sites": [}')).toMatch(/^This is not valid JSON/);
  expect(complaintAbout('[]')).toBe('The file must hold one JSON object.');
});
