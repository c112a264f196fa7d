import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { roughHomes } from '../../../../src/main/features/records/locations';
import { savePatient } from '../../../../src/main/features/records/patients';
import { saveInvented } from '../../../../src/main/features/sample/fill-sample';
import { Workspace } from '../../../../src/main/features/workspace/workspace';
import { Atlas } from '../../../../src/main/platform/places/atlas';
import { readBoundaries } from '../../../../src/main/platform/places/boundaries';
import { addressKey, Locator } from '../../../../src/main/platform/places/locator';
import { readPostcodes } from '../../../../src/main/platform/places/postcode-file';
import { readPrescriptions } from '../../../../src/main/platform/store/prescriptions';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { buildDay } from '../../../../src/shared/model/day';
import { patientOf } from '../../../../src/shared/records/prescription';
import { contextOf } from '../../../support/context';
import { SETUP } from '../../../support/exports';
import { inventedDay, MONDAY } from '../../../support/invented';
import { boundariesFile, POSTCODES_CSV, POSTCODES_TXT } from '../../../support/map-files';
import { scratchFolder } from '../../../support/scratch';

const HOME = {
  address: 'Rua do Moinho, 4',
  postcode: '4730-001',
  locality: 'Lugar do Monte',
  municipality: 'Vila Verde',
  coordinates: null,
};
const postcodes = await readPostcodes(Buffer.from(POSTCODES_TXT));
const [bare, loaded] = [new Atlas(), new Atlas(postcodes)];
const locate = (changes, atlas = loaded, pins = new Map()) =>
  new Locator(atlas, pins).locate({ ...HOME, ...changes }, SETUP.sites);

test('postcodes read the same from GeoNames’ text, its zip, and the republished CSV', async () => {
  const zip = zipSync({
    'readme.txt': Buffer.from('About '.repeat(999)),
    'PT.txt': Buffer.from(POSTCODES_TXT),
  });
  for (const file of [zip, Buffer.from(POSTCODES_CSV), zipSync({ 'codes.csv': Buffer.from(POSTCODES_CSV) })])
    expect(await readPostcodes(file)).toEqual(postcodes);
  await expect(readPostcodes(Buffer.from(POSTCODES_TXT.replaceAll('PT', 'ES')))).rejects.toThrow(
    'postcodes.none',
  );
});

test('a home is placed by its pin, else its coordinates, else its postcode, else its locality', () => {
  const coordinates = { lat: 41.7, lon: -8.5 };
  const pins = new Map([[addressKey({ ...HOME, address: 'RUA DO MOINHO 4' }), { lat: 41.65, lon: -8.45 }]]);
  expect(locate({ coordinates }, loaded, pins)).toMatchObject({ precision: 'pin', lat: 41.65 });
  expect(locate({ coordinates })).toMatchObject({ precision: 'coordinates', lat: 41.7 });
  expect(locate({})).toMatchObject({ precision: 'postcode', lat: 41.601 });
  expect(locate({ postcode: '4730-999', locality: 'lugar do monte' })).toMatchObject({
    precision: 'locality',
    lat: 41.62,
  });
  expect(locate({ postcode: '4730-999', locality: 'Aldeia' })).toMatchObject({ precision: 'area' });
  expect(locate({ postcode: '', locality: 'Aldeia' })).toMatchObject({ precision: 'municipality' });
});

test('a locality is looked for within its municipality, and is not guessed among namesakes', () => {
  const church = (municipality) => locate({ postcode: '', locality: 'Igreja', municipality });
  expect([church('Amares').lat, church('Vila Verde').lat, church('').reason.key]).toEqual([
    41.61,
    41.63,
    'row.namesakes',
  ]);
});

test('a postcode that its file puts far outside its municipality is not believed', () => {
  expect(locate({ postcode: '4730-004' })).toMatchObject({ precision: 'locality', lat: 41.62 });
});

test('the bundled gazetteer works with nothing loaded', () => {
  expect(locate({ locality: 'Prado' }, bare)).toMatchObject({
    precision: 'locality',
    lat: expect.closeTo(41.6, 1),
    lon: expect.closeTo(-8.46, 1),
  });
  expect(locate({ locality: 'Nenhures', municipality: 'Terra do Nunca' }, bare).reason.key).toBe(
    'row.unplaced',
  );
});

test.each([
  [{ lat: -8.46, lon: 41.6 }, 'row.swapped', { lat: 41.6, lon: -8.46 }],
  [{ lat: 41.6, lon: 8.46 }, 'row.sign', { lat: 41.6, lon: -8.46 }],
  [{ lat: 0, lon: 0 }, 'row.zero', null],
  [{ lat: 38.72, lon: -9.14 }, 'row.far', null],
])('coordinates %o are held as %s, with the likely fix', (coordinates, key, fixed) => {
  expect(locate({ coordinates })).toMatchObject({ reason: { key }, fix: { coordinates: fixed } });
});

test('a distant home is believed where its municipality is there too', () => {
  expect(locate({ municipality: 'Lisboa', coordinates: { lat: 38.72, lon: -9.14 } }).precision).toBe(
    'coordinates',
  );
});

describe('boundaries', () => {
  const read = (text) => readBoundaries(Buffer.from(text), 'municipalities');

  test('tell the same-municipality rule where a home is', async () => {
    const atlas = new Atlas(null, await read(boundariesFile('Concelho', 'BRAGA', [-8.5, 41.5, -8.35, 41.6])));
    const livesThere = (lat) => {
      const home = {
        ...inventedDay(1, 1).prescriptions[0],
        municipality: 'Amares',
        coordinates: { lat, lon: -8.4 },
      };
      return buildDay(SETUP, MONDAY, [{ ...home, ...new Locator(atlas).locate(home, SETUP.sites) }])
        .requests[0].livesInSiteMunicipality;
    };
    expect([livesThere(41.59), livesThere(41.61)]).toEqual([true, false]);
  });

  test.each([
    [boundariesFile('municipio', 'Braga', [-30000, 200000, -20000, 210000]), 'boundaries.projected'],
    [boundariesFile('codigo', '0303', [-8.5, 41.5, -8.35, 41.6]), 'boundaries.noNames'],
    ['{"features": [null]}', 'boundaries.none'],
  ])('that cannot be used are refused: case %#', async (text, key) => {
    await expect(read(text)).rejects.toThrow(key);
  });
});

test('loading postcodes refines coming trips, and a pin serves an address until it changes', () => {
  const workspace = new Workspace(scratchFolder());
  onTestFinished(() => workspace.close());
  const { own: store } = workspace;
  saveSetup(store, SETUP);
  saveInvented(
    store,
    inventedDay(2, 1).prescriptions.map((each) => ({ ...each, ...HOME, ...locate({}, bare) })),
  );
  const precisions = () => readPrescriptions(store, MONDAY).map((each) => each.precision);
  expect(precisions()).toEqual(['municipality', 'municipality']);

  workspace.loadMapData('postcodes', 'PT.txt', postcodes);
  expect(roughHomes(contextOf(store))).toMatchObject([
    { location: { precision: 'postcode' }, names: [expect.any(String), expect.any(String)] },
  ]);
  workspace.setPin(HOME, { lat: 41.61, lon: -8.45 });
  expect([precisions(), roughHomes(contextOf(store))]).toEqual([['pin', 'pin'], []]);
  expect(() => workspace.setPin(HOME, { lat: 41.61, lon: 8.45 })).toThrow('row.far');

  savePatient(
    contextOf(store),
    workspace.locator(),
    { ...patientOf(readPrescriptions(store, MONDAY)[0]), address: 'Rua do Moinho, 44' },
    false,
  );
  expect(precisions()).toEqual(['postcode', 'pin']);
});
