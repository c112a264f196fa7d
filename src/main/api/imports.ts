import { Hono } from 'hono';
import { z } from 'zod';
import { mappingSchema } from '../../shared/import/mapping';
import { undoImport } from '../features/import/commit';
import { Importer } from '../features/import/importer';
import { writeTemplate } from '../features/import/template';
import { audited } from '../platform/store/audit';
import { deleteProfile, readProfiles } from '../platform/store/profiles';
import { type AppContext, bytesOf, checked, fileNameQuery, idParam } from './context';

const choices = z.strictObject({
  preferExport: z.array(z.string()),
  cancel: z.array(z.string()),
  keepHome: z.array(z.string()).default([]),
});

export function importRoutes({ workspace }: AppContext) {
  const importer = new Importer(workspace);
  return new Hono()
    .get('/template', (c) =>
      c.body(writeTemplate([], []), 200, { 'Content-Type': 'text/csv; charset=utf-8' }),
    )
    .post('/', fileNameQuery, async (c) =>
      c.json(await importer.upload(c.req.valid('query').fileName, await bytesOf(c))),
    )
    .post('/undo', checked('json', z.object({ id: z.int() })), (c) =>
      c.json({
        keptEdits: undoImport(workspace.ownContext, workspace.locator(workspace.own), c.req.valid('json').id),
      }),
    )
    .put('/:id/mapping', checked('json', mappingSchema), async (c) =>
      c.json(await importer.remap(c.req.param('id'), c.req.valid('json'))),
    )
    .post('/:id/commit', checked('json', choices), (c) => {
      importer.commit(c.req.param('id'), c.req.valid('json'));
      return c.json({});
    })
    .get('/profiles', (c) => c.json(readProfiles(workspace.own)))
    .delete('/profiles/:id', idParam, (c) => {
      audited(workspace.ownContext, { action: 'fileRemoved', values: { kind: 'profiles.title' } }, () =>
        deleteProfile(workspace.own, c.req.valid('param').id),
      );
      return c.json({});
    });
}
