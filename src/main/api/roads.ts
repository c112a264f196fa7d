import { Hono } from 'hono';
import { z } from 'zod';
import { metresFromKm } from '../../shared/basics/units';
import { pointSchema } from '../../shared/records/record-schemas';
import { MAP_RADIUS_KM } from '../../shared/setup/setup-defaults';
import { audit } from '../platform/store/audit';
import { requireSetup } from '../platform/store/setup';
import { type AppContext, bytesOf, checked } from './context';

const whole = z.coerce.number().int().min(0);
const loadSchema = z.strictObject({ fileName: z.string(), radiusKm: z.literal(MAP_RADIUS_KM.choices) });

export function roadRoutes({ workspace, startProcess }: AppContext) {
  const { roads } = workspace;
  return new Hono()
    .get('/', (c) => c.json(roads.status))
    .delete('/', async (c) => {
      await roads.remove();
      audit(workspace.ownContext, { action: 'fileRemoved', values: { kind: 'roads.title' } });
      return c.json({});
    })
    .put('/upload', checked('query', z.object({ offset: whole })), async (c) => {
      requireSetup(workspace.store);
      await roads.receive(c.req.valid('query').offset, await bytesOf(c));
      return c.json({});
    })
    .post('/load', checked('json', loadSchema), (c) => {
      const { fileName, radiusKm } = c.req.valid('json');
      roads.load(startProcess, fileName, metresFromKm(radiusKm), requireSetup(workspace.store).sites);
      audit(workspace.ownContext, {
        action: 'fileLoaded',
        values: { kind: 'roads.title', details: fileName },
      });
      return c.json(roads.status);
    })
    .delete('/load', (c) => {
      roads.cancel();
      return c.json({});
    })
    .get('/tiles/:zoom/:x/:y', checked('param', z.object({ zoom: whole, x: whole, y: whole })), (c) => {
      const tile = roads.map?.tile(c.req.valid('param'));
      return tile ? c.body(tile, 200, { 'Content-Type': 'application/x-protobuf' }) : c.body(null, 204);
    })
    .post(
      '/paths',
      checked('json', z.object({ drives: z.array(z.tuple([pointSchema, pointSchema])).max(500) })),
      async (c) => {
        const { drives } = c.req.valid('json');
        return c.json((await roads.map?.paths(drives)) ?? drives.map(() => null));
      },
    )
    .post('/streets', checked('json', z.object({ query: z.string(), near: pointSchema })), (c) => {
      const { query, near } = c.req.valid('json');
      return c.json(roads.map?.streets.search(query, near) ?? []);
    });
}
