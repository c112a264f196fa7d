import { Hono } from 'hono';
import { readLand } from '../geo/basemap';
import { readGazetteer } from '../geo/gazetteer';

export function mapRoutes() {
  return new Hono()
    .get('/localities', (c) => c.json(readGazetteer()))
    .get('/land', (c) => c.json(readLand()));
}
