import { Hono } from 'hono';
import { z } from 'zod';
import { LANGUAGES } from '../../shared/messages';
import { Refusal } from '../../shared/messages/refusal';
import { legIdSchema } from '../../shared/model/edits';
import { answerSchema } from '../../shared/model/orders';
import { senderOf } from '../../shared/setup/setup';
import { Wording } from '../../shared/text/wording';
import { acceptServices, recordMiss, refuseServices, takeBackRefusals } from '../features/orders/answers';
import { noteSent, ordersToSend } from '../features/orders/sending';
import { viewDayAsSeen } from '../features/overview/day-view';
import { readSetting } from '../platform/store/settings';
import { requireSetup } from '../platform/store/setup';
import { type AppContext, asFile, checked, revisionSchema } from './context';

const index = z.int().min(0);
const sendSchema = revisionSchema.extend({
  language: z.enum(LANGUAGES),
  carriers: z.array(z.string()).optional(),
});

export function orderRoutes({ workspace, planService }: AppContext) {
  return new Hono()
    .post('/send', checked('json', sendSchema), async (c) => {
      // The PDF library is slow to load, and the start does not wait for it.
      const { orderFiles, zipOf } = await import('../features/orders/order-files');
      const { language, carriers, ...seen } = c.req.valid('json');
      const look = () => viewDayAsSeen(workspace.context, seen, workspace.distances);
      const view = look();
      const orders = ordersToSend(view, carriers);
      const printing = {
        ...{ date: view.date, plan: view.plan, log: view.logInForce },
        prescriptions: [...view.prescriptions, ...view.cancelled],
        noticeHours: requireSetup(workspace.store).requisitions.noticeHours,
        sender: senderOf(requireSetup(workspace.store)),
        omitsNotes: readSetting(workspace.own, 'printsNotes') === false,
        words: new Wording(language),
        isSample: workspace.usingSample,
      };
      const files = await orderFiles(
        printing,
        orders,
        view.orders.map(({ carrier }) => carrier),
      );
      // Another window may have changed the day, or sent these orders, while the files were being written.
      const held = ({ orders }: typeof view) => orders.map((order) => order.held?.version).join();
      if (held(look()) !== held(view)) throw new Refusal('edit.stale');
      noteSent(workspace.context, view, orders);
      return asFile(c, zipOf(files));
    })
    .post(
      '/accept',
      checked('json', revisionSchema.extend({ answers: z.array(answerSchema).min(1) })),
      async (c) => {
        const { answers, ...seen } = c.req.valid('json');
        acceptServices(planService, await planService.open(seen), answers);
        return c.json({});
      },
    )
    .post(
      '/refuse',
      checked('json', revisionSchema.extend({ services: z.array(index).min(1) })),
      async (c) => {
        const { services, ...seen } = c.req.valid('json');
        refuseServices(planService, await planService.open(seen), services);
        return c.json({});
      },
    )
    .post(
      '/take-back',
      checked('json', revisionSchema.extend({ failures: z.array(index).min(1) })),
      async (c) => {
        const { failures, ...seen } = c.req.valid('json');
        takeBackRefusals(planService, await planService.open(seen), failures);
        return c.json({});
      },
    )
    .post(
      '/miss',
      checked('json', revisionSchema.extend({ service: index, legs: z.array(legIdSchema).min(1) })),
      async (c) => {
        const { service, legs, ...seen } = c.req.valid('json');
        recordMiss(planService, await planService.open(seen), service, legs);
        return c.json({});
      },
    );
}
