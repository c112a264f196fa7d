import { Hono } from 'hono';
import { z } from 'zod';
import type { Keeper, Running } from '../features/workspace/store-lifecycle';
import { checked } from './context';

/** Apart from the other routes, since these must work when the store cannot be opened. */
export function backupRoutes(keeper: Keeper<Running>) {
  const { shelf } = keeper;
  return new Hono()
    .get('/', async (c) => {
      const backups = [...Map.groupBy(await shelf.list(), ({ name }) => name).values()].map(
        ([first]) => first,
      );
      return c.json({ backups, folder: shelf.folder, secondFolder: shelf.secondFolder });
    })
    .get('/failure', (c) => c.json({ failure: keeper.failure }))
    .post('/', checked('json', z.object({ deletesEarlier: z.boolean() })), async (c) => {
      await keeper.backUpNow(c.req.valid('json'));
      return c.json({});
    })
    .put('/second-folder', checked('json', z.object({ folder: z.string().trim() })), async (c) => {
      await keeper.setSecondFolder(c.req.valid('json').folder);
      return c.json({});
    })
    .post('/restore', checked('json', z.object({ name: z.string() })), async (c) => {
      await keeper.restore(c.req.valid('json').name);
      return c.json({});
    });
}

export type BackupApi = ReturnType<typeof backupRoutes>;
