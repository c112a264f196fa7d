import { Hono } from 'hono';
import { z } from 'zod';
import { editSchema, subjectSchema } from '../../shared/model/edits';
import { unmetWishes } from '../../shared/model/riding-rules';
import { saveEdit } from '../features/plans/hand-edits';
import { faultsOfWish } from '../planning/advice/unmet';
import { whyAlone } from '../planning/advice/why-alone';
import { tryEdit } from '../planning/editing/apply-edit';
import { targetsFor } from '../planning/editing/targets';
import { SIDES } from '../platform/store/plan-steps';
import { type AppContext, checked, reasonSchema, seenSchema } from './context';

export function editRoutes({ desk }: AppContext) {
  return new Hono()
    .post('/', checked('json', seenSchema.extend({ edit: editSchema, reason: reasonSchema })), async (c) => {
      const { edit, reason, ...seen } = c.req.valid('json');
      saveEdit(desk, await desk.open(seen), edit, reason);
      return c.json({});
    })
    .post('/targets', checked('json', seenSchema.extend({ subject: subjectSchema })), async (c) => {
      const { subject, ...seen } = c.req.valid('json');
      return c.json(targetsFor((await desk.look(seen)).board, subject));
    })
    .post('/verdict', checked('json', seenSchema.extend({ edit: editSchema })), async (c) => {
      const { edit, ...seen } = c.req.valid('json');
      return c.json(tryEdit((await desk.look(seen)).board, edit).verdict);
    })
    .post('/retrace', checked('json', seenSchema.extend({ side: z.enum(SIDES) })), (c) => {
      const { side, ...seen } = c.req.valid('json');
      desk.retrace(seen, side);
      return c.json({});
    })
    .post('/why-alone', checked('json', seenSchema.extend({ request: z.int().min(0) })), async (c) => {
      const { request, ...seen } = c.req.valid('json');
      return c.json(whyAlone((await desk.look(seen)).board, request));
    })
    .post('/unmet', checked('json', seenSchema), async (c) => {
      const { board } = await desk.look(c.req.valid('json'));
      return c.json(
        unmetWishes(board.day, board.all).map((wish) => ({ wish, violations: faultsOfWish(board, wish) })),
      );
    });
}
