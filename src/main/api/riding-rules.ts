import { Hono } from 'hono';
import { wishSchema } from '../../shared/model/riding-rules';
import { deleteWish, readNamedWishes, saveWish } from '../platform/store/wishes';
import { type AppContext, checked } from './context';

export function wishRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/', (c) => c.json(readNamedWishes(workspace.store)))
    .put('/', checked('json', wishSchema), (c) => {
      saveWish(workspace.store, c.req.valid('json'));
      return c.json({});
    })
    .post('/remove', checked('json', wishSchema), (c) => {
      deleteWish(workspace.store, c.req.valid('json'));
      return c.json({});
    });
}
