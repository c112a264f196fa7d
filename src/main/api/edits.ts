import { Hono } from 'hono';
import { z } from 'zod';
import { editSchema, requestIdSchema, subjectSchema } from '../../shared/model/edits';
import { unmetRidingRules } from '../../shared/model/riding-rules';
import { saveEdit } from '../features/plans/hand-edits';
import { faultsOfRidingRule } from '../planning/advice/unmet';
import { whyAlone } from '../planning/advice/why-alone';
import { tryEdit } from '../planning/editing/apply-edit';
import { targetsFor } from '../planning/editing/targets';
import { SIDES } from '../platform/store/plan-steps';
import { type AppContext, checked, reasonSchema, revisionSchema } from './context';

export function editRoutes({ planService }: AppContext) {
  return new Hono()
    .post(
      '/',
      checked('json', revisionSchema.extend({ edit: editSchema, reason: reasonSchema })),
      async (c) => {
        const { edit, reason, ...seen } = c.req.valid('json');
        saveEdit(planService, await planService.open(seen), edit, reason);
        return c.json({});
      },
    )
    .post('/targets', checked('json', revisionSchema.extend({ subject: subjectSchema })), async (c) => {
      const { subject, ...seen } = c.req.valid('json');
      return c.json(targetsFor((await planService.look(seen)).working, subject));
    })
    .post('/verdict', checked('json', revisionSchema.extend({ edit: editSchema })), async (c) => {
      const { edit, ...seen } = c.req.valid('json');
      return c.json(tryEdit((await planService.look(seen)).working, edit).verdict);
    })
    .post('/undo-or-redo', checked('json', revisionSchema.extend({ side: z.enum(SIDES) })), (c) => {
      const { side, ...seen } = c.req.valid('json');
      planService.undoOrRedo(seen, side);
      return c.json({});
    })
    .post('/why-alone', checked('json', revisionSchema.extend({ request: requestIdSchema })), async (c) => {
      const { request, ...seen } = c.req.valid('json');
      return c.json(whyAlone((await planService.look(seen)).working, request));
    })
    .post('/unmet', checked('json', revisionSchema), async (c) => {
      const { working } = await planService.look(c.req.valid('json'));
      return c.json(
        unmetRidingRules(working.day, working.all).map((ridingRule) => ({
          ridingRule,
          violations: faultsOfRidingRule(working, ridingRule),
        })),
      );
    });
}
