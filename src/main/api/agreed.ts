import { Hono } from 'hono';
import { readInBackground } from '../features/import/reader-thread';
import { unknownNames } from '../platform/places/agreed';
import { listMapData } from '../platform/store/map-data';
import { readSetup } from '../platform/store/setup';
import { type AppContext, bytesOf, fileNameQuery } from './context';

export function agreedRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/', (c) => {
      const [{ agreed }, setup] = [workspace.distances, readSetup(workspace.store)];
      return c.json({
        file: listMapData(workspace.own).find(({ kind }) => kind === 'agreed') ?? null,
        warning: agreed && setup && unknownNames(agreed, setup, workspace.atlas),
      });
    })
    .put('/', fileNameQuery, async (c) => {
      workspace.setAgreed({
        ...c.req.valid('query'),
        table: await readInBackground('agreed', await bytesOf(c)),
      });
      return c.json({});
    })
    .delete('/', (c) => {
      workspace.setAgreed(null);
      return c.json({});
    });
}
