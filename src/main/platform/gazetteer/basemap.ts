import type { FeatureCollection } from 'geojson';
import { readFileSync } from 'node:fs';
import { resourceFile } from '../files/app-files';

/** The outline of Iberia, from Natural Earth. */
export function readLand(): FeatureCollection {
  return JSON.parse(readFileSync(resourceFile('land.json'), 'utf8')) as FeatureCollection;
}
