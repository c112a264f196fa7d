import { Hono } from 'hono';
import { z } from 'zod';
import { LANGUAGES } from '../../shared/messages';
import { audited } from '../platform/store/audit';
import { lastImportInBrief } from '../platform/store/imports';
import { listDays } from '../platform/store/prescriptions';
import { readSetting, saveSetting } from '../platform/store/settings';
import { readSetup } from '../platform/store/setup';
import { DEFAULT_SEARCH_SECONDS } from '../solver/process/run-solver';
import { type AppContext, checked } from './context';

const preferences = z.strictObject({
  language: z.enum(LANGUAGES).optional(),
  printsNotes: z.boolean().optional(),
  asksName: z.boolean().optional(),
  searchSeconds: z.int().min(1).max(3600).optional(),
});

export function sessionRoutes({ workspace, planner, windows, actor }: AppContext) {
  return new Hono()
    .get('/changes', (c) => c.json({ changes: windows.seenBy(c) }))
    .get('/', (c) =>
      c.json({
        language: readSetting(workspace.own, 'language'),
        searchSeconds: readSetting(workspace.own, 'searchSeconds') ?? DEFAULT_SEARCH_SECONDS,
        printsNotes: readSetting(workspace.own, 'printsNotes') ?? true,
        asksName: readSetting(workspace.own, 'asksName') ?? false,
        person: actor.person,
        changes: windows.seenBy(c),
        usingSample: workspace.usingSample,
        setup: readSetup(workspace.store),
        days: listDays(workspace.context),
        lastImport: lastImportInBrief(workspace.store),
        planning: planner.running,
        roads: workspace.roads.status,
      }),
    )
    .put('/preferences', checked('json', preferences), (c) => {
      const { language, searchSeconds, ...switches } = c.req.valid('json');
      if (language) saveSetting(workspace.own, 'language', language);
      for (const action of ['printsNotes', 'asksName'] as const) {
        const isOn = switches[action];
        if (isOn !== undefined)
          audited(workspace.ownContext, { action, values: { isOn: String(isOn) } }, () =>
            saveSetting(workspace.own, action, isOn),
          );
      }
      if (switches.asksName === false) actor.person = '';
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
