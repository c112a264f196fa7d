import { Hono } from 'hono';
import { z } from 'zod';
import { LANGUAGES } from '../../shared/messages';
import { isUnusable } from '../../shared/plan-view';
import { Refusal } from '../../shared/refusal';
import { writeManifests } from '../documents/manifests';
import { viewDay } from '../planning/day-view';
import { type AppContext, checked, dateParam } from './context';

export function dayRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/:date', dateParam, (c) => {
      workspace.roads.map?.prepare();
      return c.json(viewDay(workspace.store, c.req.valid('param').date, workspace.distances));
    })
    .get(
      '/:date/manifests',
      dateParam,
      checked('query', z.object({ language: z.enum(LANGUAGES) })),
      async (c) => {
        const { plan, outdatedBy, held } = viewDay(
          workspace.store,
          c.req.valid('param').date,
          workspace.distances,
        );
        if (!plan) throw new Refusal('manifests.noPlan');
        if (isUnusable(outdatedBy)) throw new Refusal(`day.outdated.${outdatedBy}`);
        const pdf = await writeManifests(plan, {
          ...c.req.valid('query'),
          isSample: workspace.usingSample,
          roads: workspace.roads.map,
          inDoubt: held.map((row) => row.requisition),
        });
        return c.body(pdf, 200, { 'Content-Type': 'application/pdf' });
      },
    );
}
