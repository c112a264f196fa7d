import { Hono } from 'hono';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { Refusal } from '../../shared/refusal';
import { commitImport, type ImportPreview, previewImport } from '../intake/preview';
import { writeTemplate } from '../intake/template';
import { dismissHeldRow } from '../store/held-rows';
import { type AppContext, checked } from './context';

export function importRoutes({ workspace }: AppContext) {
  /** Kept here, so that what is saved is exactly what was shown. */
  let shown: { id: string; preview: ImportPreview } | null = null;

  return new Hono()
    .get('/template', (c) =>
      c.body(writeTemplate([], []), 200, { 'Content-Type': 'text/csv; charset=utf-8' }),
    )
    .post('/preview', checked('query', z.object({ fileName: z.string() })), async (c) => {
      const bytes = new Uint8Array(await c.req.arrayBuffer());
      if (workspace.usingSample) throw new Refusal('import.inSample');
      shown = {
        id: randomUUID(),
        preview: previewImport(workspace.own, c.req.valid('query').fileName, bytes),
      };
      return c.json(shown);
    })
    .post('/:id/commit', (c) => {
      if (shown?.id !== c.req.param('id')) throw new Refusal('import.expired');
      commitImport(workspace.own, shown.preview);
      shown = null;
      return c.json({});
    })
    .delete('/held/:id', (c) => {
      dismissHeldRow(workspace.store, Number(c.req.param('id')));
      return c.json({});
    });
}
