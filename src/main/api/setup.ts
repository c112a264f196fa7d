import { Hono } from 'hono';
import { z } from 'zod';
import { parseOrRefuse } from '../../shared/messages/field-faults';
import { Refusal } from '../../shared/messages/refusal';
import { dateSchema } from '../../shared/records/record-schemas';
import { setupSchema } from '../../shared/setup/setup';
import { readSetupFile } from '../features/import/read-setup';
import { mergeEdits } from '../features/records/stale-saves';
import { audited } from '../platform/store/audit';
import { changeSetup, readSetup, requireSetup, saveSetup } from '../platform/store/setup';
import { type AppContext, bytesOf, checked } from './context';

export function setupRoutes({ workspace }: AppContext) {
  return new Hono()
    .put('/', checked('json', z.object({ setup: setupSchema, seen: setupSchema.nullable() })), (c) => {
      const { setup, seen } = c.req.valid('json');
      const merged = mergeEdits(seen, setup, readSetup(workspace.store));
      changeSetup(workspace.context, parseOrRefuse(setupSchema, merged));
      return c.json({});
    })
    .put(
      '/out-of-service',
      checked('json', z.object({ date: dateSchema, vehicle: z.string(), isOut: z.boolean() })),
      (c) => {
        const { date, vehicle: id, isOut } = c.req.valid('json');
        const setup = requireSetup(workspace.store);
        const vehicle = setup.vehicles.find((each) => each.id === id);
        if (!vehicle) throw new Refusal('record.gone');
        vehicle.datesOff = [
          ...vehicle.datesOff.filter((other) => other !== date),
          ...(isOut ? [date] : []),
        ].sort();
        audited(
          workspace.context,
          { action: 'outOfService', date, values: { vehicle: id, isOut: String(isOut) } },
          () => saveSetup(workspace.store, setup),
        );
        return c.json({});
      },
    )
    .post('/read', async (c) => c.json(readSetupFile(await bytesOf(c))));
}
