import { Hono } from 'hono';
import { z } from 'zod';
import { homeSchema, pointSchema } from '../../shared/records/record-schemas';
import { readInBackground } from '../features/import/reader-thread';
import { roughHomes } from '../features/records/locations';
import { readLand } from '../platform/gazetteer/basemap';
import { readGazetteer } from '../platform/gazetteer/gazetteer';
import { BOUNDARY_LEVELS } from '../platform/places/boundaries';
import { municipalityShapes } from '../platform/places/municipality-shapes';
import { withPostcodeApart } from '../platform/places/postcode';
import { listMapData, readMapData } from '../platform/store/map-data';
import { requireSetup } from '../platform/store/setup';
import { type AppContext, bytesOf, checked, fileNameQuery } from './context';

export function mapRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/localities', (c) => c.json(readGazetteer()))
    .get('/land', (c) => c.json(readLand()))
    .get('/boundaries/:level', checked('param', z.object({ level: z.enum(BOUNDARY_LEVELS) })), (c) =>
      c.json({
        type: 'FeatureCollection',
        features: readMapData(workspace.own, c.req.valid('param').level) ?? [],
      }),
    )
    .get('/municipalities', (c) => c.json(municipalityShapes(readMapData(workspace.own, 'municipalities'))))
    .get('/data', (c) => c.json(listMapData(workspace.own)))
    .put(
      '/data/:kind',
      checked('param', z.object({ kind: z.enum(['postcodes', ...BOUNDARY_LEVELS]) })),
      fileNameQuery,
      async (c) => {
        const [{ kind }, bytes] = [c.req.valid('param'), await bytesOf(c)];
        const data =
          kind === 'postcodes'
            ? await readInBackground(kind, bytes)
            : await readInBackground('boundaries', bytes, kind);
        workspace.loadMapData(kind, c.req.valid('query').fileName, data);
        return c.json({});
      },
    )
    .get('/rough', (c) => c.json(roughHomes(workspace.context)))
    .post('/names', checked('json', homeSchema.pick({ postcode: true })), (c) => {
      const home = { ...c.req.valid('json'), address: '', locality: '', municipality: '', coordinates: null };
      const { postcode, locality } = withPostcodeApart(home);
      const names = workspace.atlas.namesOf(postcode);
      // A town typed after the code is surer than ours.
      return c.json({ ...names, locality: locality || names.locality });
    })
    .post('/locate', checked('json', homeSchema), (c) =>
      c.json(
        workspace
          .locator()
          .locate(withPostcodeApart(c.req.valid('json')), requireSetup(workspace.store).sites),
      ),
    )
    .put('/pin', checked('json', z.object({ home: homeSchema, point: pointSchema.nullable() })), (c) => {
      const { home, point } = c.req.valid('json');
      workspace.setPin(withPostcodeApart(home), point);
      return c.json({});
    });
}
