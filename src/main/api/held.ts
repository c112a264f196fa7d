import { Hono } from 'hono';
import { z } from 'zod';
import { COLUMNS } from '../../shared/import/columns';
import { dismissHeldRow, fixHeldRow } from '../features/import/held-rows';
import { readHeldRows } from '../platform/store/held-rows';
import { type AppContext, checked, idParam } from './context';

export function heldRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/', (c) => c.json(readHeldRows(workspace.store)))
    .put('/:id', idParam, checked('json', z.record(z.enum(COLUMNS), z.string())), (c) => {
      fixHeldRow(workspace.context, workspace.locator(), c.req.valid('param').id, c.req.valid('json'));
      return c.json({});
    })
    .delete('/:id', idParam, (c) => {
      dismissHeldRow(workspace.context, c.req.valid('param').id);
      return c.json({});
    });
}
