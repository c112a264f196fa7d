import { Hono } from 'hono';
import { z } from 'zod';
import { dateOf } from '../../shared/basics/calendar';
import { LANGUAGES } from '../../shared/messages';
import { Refusal } from '../../shared/messages/refusal';
import { RETENTION_MONTHS } from '../../shared/setup/setup-defaults';
import { Wording } from '../../shared/text/wording';
import type { Erasure } from '../features/privacy/erase';
import { holdingsOf } from '../features/privacy/holdings';
import { auditTable, patientTables } from '../features/privacy/patient-file';
import { datesPast, setRetention } from '../features/privacy/retention';
import { audit, readPeople, searchAudit } from '../platform/store/audit';
import { readSetting } from '../platform/store/settings';
import { requireSetup } from '../platform/store/setup';
import { writeWorkbook } from '../platform/table-files/spreadsheet';
import { type AppContext, asFile, checked, found, MOST_FOUND } from './context';

const language = z.enum(LANGUAGES);
const patient = z.object({ patientNumber: z.string() });
const months = z.literal(RETENTION_MONTHS);
const auditQuery = z.object({ from: z.iso.date(), until: z.iso.date(), query: z.string() });

export function privacyRoutes({ workspace, actor, erase }: AppContext) {
  const eraseInStore = (what: Erasure): Promise<void> => {
    // The store is closed meanwhile, which would end the loading.
    if (workspace.roads.status.loading) throw new Refusal('roads.busy');
    return erase(workspace.store.name, what);
  };

  return new Hono()
    .post('/audit', checked('json', auditQuery), (c) =>
      c.json(found(searchAudit(workspace.store, c.req.valid('json'), MOST_FOUND + 1))),
    )
    .post('/audit/file', checked('json', auditQuery.extend({ language })), async (c) => {
      const [{ store }, asked] = [workspace, c.req.valid('json')];
      const table = auditTable(searchAudit(store, asked), requireSetup(store), new Wording(asked.language));
      return asFile(c, await writeWorkbook([table]));
    })
    .get('/people', (c) => c.json(readPeople(workspace.own)))
    .put('/person', checked('json', z.object({ person: z.string().trim().min(1).max(60) })), (c) => {
      actor.person = c.req.valid('json').person;
      return c.json({});
    })
    .post('/patient/file', checked('json', patient.extend({ language })), async (c) => {
      const [{ store }, { patientNumber, language }] = [workspace, c.req.valid('json')];
      const tables = patientTables(store, patientNumber, new Wording(language));
      audit(workspace.context, { action: 'patientExported', patientNumber });
      return asFile(c, await writeWorkbook(tables));
    })
    .post('/patient/holdings', checked('json', patient), (c) => {
      const { prescriptions } = holdingsOf(workspace.store, c.req.valid('json').patientNumber);
      const coming = prescriptions.filter(
        ({ date, cancelled }) => date >= dateOf(workspace.context.now) && !cancelled,
      );
      return c.json({ prescriptions: prescriptions.length, coming: coming.length });
    })
    .post('/patient/erase', checked('json', patient), async (c) => {
      await eraseInStore(c.req.valid('json'));
      return c.json({});
    })
    .get('/retention', (c) => c.json({ months: readSetting(workspace.store, 'retention')?.months ?? null }))
    .post('/retention/due', checked('json', z.object({ months })), (c) =>
      c.json({ days: datesPast(workspace.context, c.req.valid('json').months).length }),
    )
    .put('/retention', checked('json', z.object({ months: months.nullable() })), async (c) => {
      const { months } = c.req.valid('json');
      if (months === null) setRetention(workspace.context, null);
      else await eraseInStore({ months });
      return c.json({});
    });
}
