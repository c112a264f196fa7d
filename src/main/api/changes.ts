import { Hono } from 'hono';
import { z } from 'zod';
import { actualsSchema, RIDE_STATUSES } from '../../shared/day-log';
import { DIRECTIONS } from '../../shared/plan';
import { JOURNEYS } from '../../shared/prescription';
import { publish } from '../planning/hand-edits';
import { markRides, putBack, recordActuals } from '../planning/on-the-day';
import { propose } from '../planning/proposals';
import { rescue } from '../planning/rescue';
import { waysHome } from '../planning/way-home';
import { type AppContext, checked, reasonSchema, seenSchema } from './context';

const index = z.int().min(0);
const rideSchema = z.strictObject({ request: index, direction: z.enum(DIRECTIONS) });
const markSchema = rideSchema.extend({ status: z.enum(RIDE_STATUSES).nullable() });

/** Publishing a day, and all that happens to it afterwards. */
export function changeRoutes({ desk, replanner }: AppContext) {
  return new Hono()
    .post('/publish', checked('json', seenSchema), async (c) => {
      publish(desk, await desk.open(c.req.valid('json')));
      return c.json({});
    })
    .post('/proposal', checked('json', seenSchema), async (c) =>
      c.json(await propose(desk, await desk.open(c.req.valid('json')))),
    )
    .post('/replan', checked('json', seenSchema), async (c) =>
      c.json(await replanner.replan(await desk.open(c.req.valid('json')))),
    )
    .delete('/replan', (c) => {
      replanner.stop();
      return c.json({});
    })
    .post(
      '/ways-home',
      checked('json', seenSchema.extend({ request: index, at: z.int().min(0).max(2880) })),
      async (c) => {
        const { request, at, ...seen } = c.req.valid('json');
        return c.json(waysHome(desk, await desk.open(seen), request, at));
      },
    )
    .post(
      '/rescue',
      checked('json', seenSchema.extend({ service: index, done: z.array(rideSchema) })),
      async (c) => {
        const { service, done, ...seen } = c.req.valid('json');
        return c.json(await rescue(desk, await desk.open(seen), service, done));
      },
    )
    .post('/accept', checked('json', z.object({ id: z.string(), reason: reasonSchema })), (c) => {
      desk.accept(c.req.valid('json').id, c.req.valid('json').reason);
      return c.json({});
    })
    .post('/marks', checked('json', seenSchema.extend({ marks: z.array(markSchema) })), async (c) => {
      const { marks, ...seen } = c.req.valid('json');
      markRides(desk, await desk.open(seen), marks);
      return c.json({});
    })
    .post(
      '/put-back',
      checked('json', seenSchema.extend({ requisition: z.string(), journey: z.enum(JOURNEYS) })),
      async (c) => {
        const { requisition, journey, ...seen } = c.req.valid('json');
        putBack(desk, await desk.open(seen), { requisition, journey });
        return c.json({});
      },
    )
    .post(
      '/actuals',
      checked('json', seenSchema.extend({ service: index, actuals: actualsSchema.nullable() })),
      async (c) => {
        const { service, actuals, ...seen } = c.req.valid('json');
        recordActuals(desk, await desk.open(seen), service, actuals);
        return c.json({});
      },
    );
}
