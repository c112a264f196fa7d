import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../../shared/messages/refusal';
import { dateSchema } from '../../shared/records/record-schemas';
import { setupSchema } from '../../shared/setup/setup';
import { writeCarrierTemplate } from '../features/import/read-carriers';
import { readSetupFile } from '../features/import/read-setup';
import { readInBackground } from '../features/import/reader-thread';
import { saveEditedSetup } from '../features/records/edited-setup';
import { audited } from '../platform/store/audit';
import { countPatientsByMunicipality } from '../platform/store/patient-counts';
import { requireSetup, saveSetup } from '../platform/store/setup';
import { type AppContext, asFile, bytesOf, checked } from './context';

export function setupRoutes({ workspace }: AppContext) {
  return new Hono()
    .put('/', checked('json', z.object({ setup: setupSchema, seen: setupSchema.nullable() })), (c) => {
      const { setup, seen } = c.req.valid('json');
      saveEditedSetup(workspace.context, seen, setup);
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
    .get('/municipalities', (c) => c.json(countPatientsByMunicipality(workspace.context)))
    .get('/carriers/template', (c) => asFile(c, writeCarrierTemplate()))
    .post('/carriers/read', async (c) => c.json(await readInBackground('carriers', await bytesOf(c))))
    .post('/read', async (c) => c.json(readSetupFile(await bytesOf(c))));
}
