import { readFileSync } from 'node:fs';
import { fold } from '../../../shared/basics/folding';
import type { Locality } from '../../../shared/setup/localities';
import { municipalityNamed } from '../../../shared/setup/municipalities';
import { resourceFile } from '../files/app-files';

export type { Locality };

/** The seats that GeoNames' list leaves out for being small, or has under another name. */
const MISSING_SEATS: [municipality: string, lat: number, lon: number][] = [
  ['Almeida', 40.726, -6.906],
  ['Calheta de São Jorge', 38.602, -28.018],
  ['Caminha', 41.875, -8.838],
  ['Carrazeda de Ansiães', 41.242, -7.307],
  ['Chamusca', 39.357, -8.481],
  ['Corvo', 39.673, -31.112],
  ['Crato', 39.286, -7.644],
  ['Gouveia', 40.494, -7.593],
  ['Lajes do Pico', 38.396, -28.254],
  ['Marco de Canaveses', 41.184, -8.149],
  ['Melgaço', 42.114, -8.26],
  ['Penalva do Castelo', 40.677, -7.695],
  ['Porto Santo', 33.06, -16.334],
  ['Santa Maria da Feira', 40.925, -8.543],
  ['Sousel', 38.953, -7.676],
  ['Vila do Porto', 36.95, -25.146],
  ['Vila Nova de Poiares', 40.21, -8.259],
];

/** Portugal's towns and larger villages, as GeoNames has them. */
export function readGeoNames(): Locality[] {
  return JSON.parse(readFileSync(resourceFile('gazetteer.json'), 'utf8')) as Locality[];
}

/** The same, with every municipality under its usual spelling, and with a seat of that name. */
export function readGazetteer(): Locality[] {
  return [
    ...readGeoNames().map((place) => {
      const municipality = municipalityNamed(place.municipality) ?? place.municipality;
      return {
        ...place,
        municipality,
        name: fold(place.name) === fold(municipality) ? municipality : place.name,
      };
    }),
    ...MISSING_SEATS.map(([name, lat, lon]) => ({ name, municipality: name, lat, lon })),
  ];
}
