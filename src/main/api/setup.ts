import { Hono } from 'hono';
import { setupSchema } from '../../shared/setup';
import { readSetupFile } from '../intake/read-setup';
import { saveSetup } from '../store/setup';
import { type AppContext, bytesOf, checked } from './context';

export function setupRoutes({ workspace }: AppContext) {
  return new Hono()
    .put('/', checked('json', setupSchema), (c) => {
      saveSetup(workspace.store, c.req.valid('json'));
      return c.json({});
    })
    .post('/read', async (c) => c.json(readSetupFile(await bytesOf(c))));
}
