import { Hono } from 'hono';
import { z } from 'zod';
import { actualsSchema, RIDE_STATUSES } from '../../shared/model/day-log';
import { legIdSchema, requestIdSchema, vehicleIdSchema } from '../../shared/model/edits';
import { DIRECTIONS } from '../../shared/model/request';
import { acceptUnmet, keepAsItIs, leaveOut } from '../features/live-day/decisions';
import { otherRide, replaceVehicle } from '../features/live-day/other-rides';
import { propose } from '../features/live-day/proposals';
import { markRides, putBack, recordActuals } from '../features/live-day/ride-marks';
import { KEEPABLE_KINDS } from '../features/live-day/trip-questions';
import { addCarrierVehicle, adviseOnUncovered, ridesForUncovered } from '../features/live-day/uncovered';
import { waysHome } from '../features/live-day/way-home';
import { publish } from '../features/plans/hand-edits';
import { type AppContext, checked, reasonSchema, revisionSchema } from './context';

const index = z.int().min(0);
const markSchema = z.strictObject({ leg: legIdSchema, status: z.enum(RIDE_STATUSES).nullable() });

const tripSchema = revisionSchema.extend({ requisition: z.string() });
const waySchema = z.object({ requisition: z.string(), direction: z.enum(DIRECTIONS) });

/** Publishing a day, and all that happens to it afterwards. */
export function changeRoutes({ planService, replanner }: AppContext) {
  return new Hono()
    .post(
      '/publish',
      checked('json', revisionSchema.extend({ acceptsUncovered: z.boolean().optional() })),
      async (c) => {
        const { acceptsUncovered, ...seen } = c.req.valid('json');
        publish(planService, await planService.open(seen), acceptsUncovered);
        return c.json({});
      },
    )
    .post('/proposal', checked('json', revisionSchema), async (c) =>
      c.json(await propose(planService, await planService.look(c.req.valid('json')))),
    )
    .post('/replan', checked('json', revisionSchema), async (c) =>
      c.json(await replanner.replan(await planService.look(c.req.valid('json')))),
    )
    .delete('/replan', (c) => {
      replanner.stop();
      return c.json({});
    })
    .post(
      '/ways-home',
      checked('json', revisionSchema.extend({ request: requestIdSchema, at: z.int().min(0).max(2880) })),
      async (c) => {
        const { request, at, ...seen } = c.req.valid('json');
        return c.json(await waysHome(planService, await planService.look(seen), request, at));
      },
    )
    .post(
      '/replace-vehicle',
      checked('json', revisionSchema.extend({ service: index, done: z.array(legIdSchema) })),
      async (c) => {
        const { service, done, ...seen } = c.req.valid('json');
        return c.json(await replaceVehicle(planService, await planService.look(seen), service, done));
      },
    )
    .post('/other-ride', checked('json', tripSchema), async (c) => {
      const { requisition, ...seen } = c.req.valid('json');
      return c.json(await otherRide(planService, await planService.look(seen), requisition));
    })
    .post(
      '/keep',
      checked(
        'json',
        tripSchema.extend({ kind: z.enum(KEEPABLE_KINDS), direction: z.enum(DIRECTIONS).optional() }),
      ),
      async (c) => {
        const { requisition, kind, direction, ...seen } = c.req.valid('json');
        keepAsItIs(planService, await planService.open(seen), requisition, kind, direction);
        return c.json({});
      },
    )
    .post('/leave-out', checked('json', revisionSchema.extend({ ways: z.array(waySchema) })), async (c) => {
      const { ways, ...seen } = c.req.valid('json');
      leaveOut(planService, await planService.open(seen), ways);
      return c.json({});
    })
    .post('/why-uncovered', checked('json', revisionSchema), async (c) =>
      c.json(await adviseOnUncovered(planService, await planService.look(c.req.valid('json')))),
    )
    .post('/cover', checked('json', revisionSchema.extend({ request: requestIdSchema })), async (c) => {
      const { request, ...seen } = c.req.valid('json');
      return c.json(await ridesForUncovered(planService, await planService.look(seen), request));
    })
    .post('/one-more', checked('json', revisionSchema.extend({ vehicle: vehicleIdSchema })), async (c) => {
      const { vehicle, ...seen } = c.req.valid('json');
      const { date } = await planService.open(seen);
      addCarrierVehicle(planService.workspace.context, date, vehicle);
      return c.json({});
    })
    .post('/accept-unmet', checked('json', revisionSchema), async (c) => {
      acceptUnmet(planService, await planService.open(c.req.valid('json')));
      return c.json({});
    })
    .post('/accept', checked('json', z.object({ id: z.string(), reason: reasonSchema })), (c) => {
      planService.accept(c.req.valid('json').id, c.req.valid('json').reason);
      return c.json({});
    })
    .post('/marks', checked('json', revisionSchema.extend({ marks: z.array(markSchema) })), async (c) => {
      const { marks, ...seen } = c.req.valid('json');
      markRides(planService, await planService.open(seen), marks);
      return c.json({});
    })
    .post('/put-back', checked('json', tripSchema), async (c) => {
      const { requisition, ...seen } = c.req.valid('json');
      putBack(planService, await planService.open(seen), requisition);
      return c.json({});
    })
    .post(
      '/actuals',
      checked('json', revisionSchema.extend({ service: index, actuals: actualsSchema.nullable() })),
      async (c) => {
        const { service, actuals, ...seen } = c.req.valid('json');
        recordActuals(planService, await planService.look(seen), service, actuals);
        return c.json({});
      },
    );
}
