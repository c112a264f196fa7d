import { Hono } from 'hono';
import { z } from 'zod';
import type { Running, StoreLifecycle } from '../features/workspace/store-lifecycle';
import { checked } from './context';

/** Apart from the other routes, since these must work when the store cannot be opened. */
export function backupRoutes(lifecycle: StoreLifecycle<Running>) {
  const folders = lifecycle.backups;
  return new Hono()
    .get('/', async (c) => {
      const backups = [...Map.groupBy(await folders.list(), ({ name }) => name).values()].map(
        ([first]) => first,
      );
      return c.json({ backups, folder: folders.folder, secondFolder: folders.secondFolder });
    })
    .get('/upgrade', (c) => c.json({ share: lifecycle.upgraded }))
    .get('/failure', (c) => c.json({ failure: lifecycle.failure }))
    .post('/', checked('json', z.object({ deletesEarlier: z.boolean() })), async (c) => {
      await lifecycle.backUpNow(c.req.valid('json'));
      return c.json({});
    })
    .put('/second-folder', checked('json', z.object({ folder: z.string().trim() })), async (c) => {
      await lifecycle.setSecondFolder(c.req.valid('json').folder);
      return c.json({});
    })
    .post('/restore', checked('json', z.object({ name: z.string() })), async (c) => {
      await lifecycle.restore(c.req.valid('json').name);
      return c.json({});
    });
}

export type BackupApi = ReturnType<typeof backupRoutes>;
