import { Hono } from 'hono';
import { z } from 'zod';
import { scenarioSchema } from '../../shared/savings/scenario';
import { offerMoves } from '../features/plans/move-appointment';
import { type AppContext, checked, revisionSchema } from './context';

const trialSchema = z.object({
  date: z.iso.date(),
  scenario: scenarioSchema,
  seconds: z.int().min(1).max(600),
});

/** Where more could be saved: by moving an appointment, or under other settings. */
export function savingRoutes({ planService, whatIf }: AppContext) {
  return new Hono()
    .post('/opportunities', checked('json', revisionSchema), async (c) =>
      c.json(await offerMoves(planService, await planService.look(c.req.valid('json')))),
    )

    .post('/trial', checked('json', trialSchema), async (c) => {
      const { date, scenario, seconds } = c.req.valid('json');
      return c.json({ trial: await whatIf.try(date, scenario, seconds) });
    })
    .delete('/trial', (c) => {
      whatIf.stop();
      return c.json({});
    });
}
