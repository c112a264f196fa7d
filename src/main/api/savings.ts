import { Hono } from 'hono';
import { z } from 'zod';
import { scenarioSchema } from '../../shared/savings/scenario';
import { Repricer } from '../features/invoices/repricer';
import { offerMoves } from '../features/plans/move-appointment';
import { type AppContext, checked, revisionSchema } from './context';

const trialSchema = z.object({
  date: z.iso.date(),
  scenario: scenarioSchema,
  seconds: z.int().min(1).max(600),
});

const repricingSchema = z.object({ from: z.iso.date(), until: z.iso.date(), carrier: z.string().nullable() });

/** What days would cost: with an appointment moved, under other settings, or under backdated tariffs. */
export function savingRoutes({ workspace, planner, planService, whatIf }: AppContext) {
  const repricer = new Repricer(() => planner.running?.date);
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
    })

    .post('/repricing', checked('json', repricingSchema), async (c) =>
      c.json(await repricer.preview(workspace.context, c.req.valid('json'))),
    )
    .get('/repricing', (c) => c.json(repricer.progress))
    .delete('/repricing', (c) => {
      repricer.stop();
      return c.json({});
    })
    .post('/repricing/apply', checked('json', z.object({ id: z.string() })), (c) => {
      repricer.apply(workspace.context, c.req.valid('json').id);
      return c.json({});
    });
}
