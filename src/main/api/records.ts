import { Hono } from 'hono';
import { z } from 'zod';
import {
  dateSchema,
  keySchema,
  patientSchema,
  prescriptionEntrySchema,
  seriesSchema,
} from '../../shared/record-schemas';
import { Refusal } from '../../shared/refusal';
import { WARNING_KINDS } from '../../shared/rules/requisition';
import { latestPrescription } from '../records/latest-prescription';
import { requirePatient, savePatient } from '../records/patients';
import { acceptWarning, requireRecord, savePrescription, setCancelled } from '../records/prescriptions';
import { saveSeries } from '../records/series';
import { searchPatients } from '../store/patients';
import { readRecordsOfSeries, searchRecords } from '../store/prescriptions';
import { readSeries, searchSeries } from '../store/series';
import { type AppContext, checked, found, idParam, MOST_FOUND } from './context';

const search = z.object({ query: z.string() });
const byPatient = z.object({ number: z.string() });
const acceptance = keySchema.extend({
  kind: z.enum(WARNING_KINDS),
  reason: z.string().trim().min(1).max(500),
});

export function patientRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/', checked('query', search), (c) =>
      c.json(found(searchPatients(workspace.store, c.req.valid('query').query, MOST_FOUND + 1))),
    )
    .get('/one', checked('query', byPatient), (c) =>
      c.json(requirePatient(workspace.store, c.req.valid('query').number)),
    )
    .put('/', checked('json', z.object({ patient: patientSchema, isNew: z.boolean() })), (c) => {
      const { patient, isNew } = c.req.valid('json');
      savePatient(workspace.store, workspace.locator(), patient, isNew);
      return c.json({});
    });
}

export function prescriptionRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/', checked('query', search.extend({ from: dateSchema })), (c) => {
      const { query, from } = c.req.valid('query');
      return c.json(found(searchRecords(workspace.store, query, from, MOST_FOUND + 1)));
    })
    .get('/one', checked('query', keySchema), (c) =>
      c.json(requireRecord(workspace.store, c.req.valid('query'))),
    )
    .get('/latest', checked('query', byPatient), (c) =>
      c.json(latestPrescription(workspace.store, c.req.valid('query').number)),
    )
    .put('/', checked('json', prescriptionEntrySchema), (c) => {
      savePrescription(workspace.store, workspace.locator(), c.req.valid('json'));
      return c.json({});
    })
    .put('/cancelled', checked('json', keySchema.extend({ cancelled: z.boolean() })), (c) => {
      setCancelled(workspace.store, c.req.valid('json'), c.req.valid('json').cancelled);
      return c.json({});
    })
    .put('/accepted', checked('json', acceptance), (c) => {
      const { kind, reason, ...key } = c.req.valid('json');
      acceptWarning(workspace.store, key, kind, reason);
      return c.json({});
    });
}

export function seriesRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/', checked('query', search), (c) => {
      const all = searchSeries(workspace.store, c.req.valid('query').query, MOST_FOUND + 1);
      return c.json(
        found(
          all.map((series) => ({
            ...series,
            name: requirePatient(workspace.store, series.patientNumber).name,
          })),
        ),
      );
    })
    .get('/:id', idParam, (c) => {
      const { id } = c.req.valid('param');
      const series = readSeries(workspace.store, id);
      if (!series) throw new Refusal('record.gone');
      return c.json({
        series,
        patient: requirePatient(workspace.store, series.patientNumber),
        dates: readRecordsOfSeries(workspace.store, id),
      });
    })
    .put('/', checked('json', z.object({ series: seriesSchema, changesFrom: dateSchema })), (c) => {
      const { series, changesFrom } = c.req.valid('json');
      return c.json({ id: saveSeries(workspace.store, workspace.locator(), series, changesFrom) });
    });
}
