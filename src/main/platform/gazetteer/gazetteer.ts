import { readFileSync } from 'node:fs';
import type { Point } from '../../../shared/basics/units';
import { resourceFile } from '../files/app-files';

export interface Locality extends Point {
  name: string;
  municipality: string;
}

/** Portugal's towns and larger villages, from GeoNames. */
export function readGazetteer(): Locality[] {
  return JSON.parse(readFileSync(resourceFile('gazetteer.json'), 'utf8')) as Locality[];
}
