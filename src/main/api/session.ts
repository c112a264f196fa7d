import { Hono } from 'hono';
import { z } from 'zod';
import { LANGUAGES } from '../../shared/messages';
import { DEFAULT_SEARCH_SECONDS } from '../planning/run-solver';
import { lastImportedFile } from '../store/imports';
import { listDays } from '../store/prescriptions';
import { readSetting, saveSetting } from '../store/settings';
import { readSetup } from '../store/setup';
import { type AppContext, checked } from './context';

const preferences = z.strictObject({
  language: z.enum(LANGUAGES).optional(),
  printsNotes: z.boolean().optional(),
  searchSeconds: z.int().min(1).max(3600).optional(),
});

export function sessionRoutes({ workspace, planner }: AppContext) {
  return new Hono()
    .get('/', (c) =>
      c.json({
        language: readSetting(workspace.own, 'language'),
        searchSeconds: readSetting(workspace.own, 'searchSeconds') ?? DEFAULT_SEARCH_SECONDS,
        printsNotes: readSetting(workspace.own, 'printsNotes') ?? true,
        usingSample: workspace.usingSample,
        setup: readSetup(workspace.store),
        days: listDays(workspace.store),
        lastImport: lastImportedFile(workspace.store),
        search: planner.running,
        roads: workspace.roads.status,
      }),
    )
    .put('/preferences', checked('json', preferences), (c) => {
      const { language, searchSeconds, printsNotes } = c.req.valid('json');
      if (language) saveSetting(workspace.own, 'language', language);
      if (printsNotes !== undefined) saveSetting(workspace.own, 'printsNotes', printsNotes);
      if (searchSeconds) saveSetting(workspace.own, 'searchSeconds', searchSeconds);
      return c.json({});
    })
    .put('/sample', checked('json', z.strictObject({ inUse: z.boolean() })), (c) => {
      planner.stop();
      if (c.req.valid('json').inUse) workspace.enterSample();
      else workspace.leaveSample();
      return c.json({});
    });
}
