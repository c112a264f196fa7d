import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../../shared/messages/refusal';
import { patientOf, type PrescriptionKey } from '../../shared/records/prescription';
import {
  dateSchema,
  keySchema,
  patientSchema,
  prescriptionEntrySchema,
  seriesSchema,
} from '../../shared/records/record-schemas';
import { WARNING_KINDS } from '../../shared/warnings/requisition';
import { readDayState } from '../features/plans/day-state';
import { latestPrescription } from '../features/records/latest-prescription';
import { requirePatient, savePatient } from '../features/records/patients';
import {
  acceptWarning,
  keepCancelled,
  requireRecord,
  savePrescription,
  setCancelled,
} from '../features/records/prescriptions';
import { previewSeries, saveSeries } from '../features/records/series';
import { bookingOf, requireVersion } from '../features/records/stale-saves';
import { digestOf } from '../platform/files/digest';
import { searchPatients } from '../platform/store/patients';
import { readRecordsOfSeries, searchRecords } from '../platform/store/prescriptions';
import { readSeries, searchSeries } from '../platform/store/series';
import { type AppContext, checked, found, idParam, MOST_FOUND } from './context';

const search = z.object({ query: z.string() });
const byPatient = z.object({ number: z.string() });
const acceptance = keySchema.extend({
  /** The day as it was seen. */
  revision: z.string(),
  kind: z.enum(WARNING_KINDS),
  reason: z.string().trim().min(1).max(500),
});

export function patientRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/', checked('query', search), (c) =>
      c.json(found(searchPatients(workspace.store, c.req.valid('query').query, MOST_FOUND + 1))),
    )
    .get('/one', checked('query', byPatient), (c) => {
      const patient = requirePatient(workspace.store, c.req.valid('query').number);
      return c.json({ ...patient, version: digestOf(patientOf(patient)) });
    })
    .put('/', checked('json', z.object({ patient: patientSchema, seen: z.string().nullable() })), (c) => {
      const { patient, seen } = c.req.valid('json');
      if (seen !== null)
        requireVersion(seen, patientOf(requirePatient(workspace.store, patient.patientNumber)));
      savePatient(workspace.context, workspace.locator(), patient, seen === null);
      return c.json({});
    });
}

export function prescriptionRoutes({ workspace }: AppContext) {
  const requireBooking = (key: PrescriptionKey, seen: string | null) => {
    const record = requireRecord(workspace.store, key);
    requireVersion(seen, bookingOf(record));
    return record;
  };
  return new Hono()
    .get('/', checked('query', search.extend({ from: dateSchema })), (c) => {
      const { query, from } = c.req.valid('query');
      return c.json(found(searchRecords(workspace.context, query, from, MOST_FOUND + 1)));
    })
    .get('/one', checked('query', keySchema), (c) => {
      const record = requireRecord(workspace.store, c.req.valid('query'));
      return c.json({ ...record, version: digestOf(bookingOf(record)) });
    })
    .get('/latest', checked('query', byPatient), (c) =>
      c.json(latestPrescription(workspace.store, c.req.valid('query').number)),
    )
    .put('/', checked('json', prescriptionEntrySchema.extend({ seen: z.string().nullable() })), (c) => {
      const { seen, ...entry } = c.req.valid('json');
      if (entry.replaces) requireBooking(entry.replaces, seen);
      savePrescription(workspace.context, workspace.locator(), entry);
      return c.json({});
    })
    .put(
      '/cancelled',
      checked('json', keySchema.extend({ cancelled: z.boolean(), seen: z.string() })),
      (c) => {
        const { cancelled, seen, ...key } = c.req.valid('json');
        if (requireBooking(key, seen).cancelled && cancelled) keepCancelled(workspace.context, key);
        else setCancelled(workspace.context, key, cancelled);
        return c.json({});
      },
    )
    .put('/accepted', checked('json', acceptance), (c) => {
      const { kind, reason, revision, ...key } = c.req.valid('json');
      if (readDayState(workspace.context, key.date).revision !== revision) throw new Refusal('edit.stale');
      acceptWarning(workspace.context, key, kind, reason);
      return c.json({});
    });
}

const seriesEntry = z.object({
  series: seriesSchema,
  changesFrom: dateSchema,
  bringsForward: z.boolean().default(false),
  seen: z.string().nullable(),
});

export function seriesRoutes({ workspace }: AppContext) {
  const requireSeen = (entry: z.infer<typeof seriesEntry>) => {
    if (entry.series.id !== null)
      requireVersion(entry.seen, readSeries(workspace.store, entry.series.id) ?? null);
    return entry;
  };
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
        version: digestOf(series),
        patient: requirePatient(workspace.store, series.patientNumber),
        dates: readRecordsOfSeries(workspace.store, id),
      });
    })
    .post('/preview', checked('json', seriesEntry), (c) => {
      const entry = requireSeen(c.req.valid('json'));
      return c.json(previewSeries(workspace.context, workspace.locator(), entry));
    })
    .put('/', checked('json', seriesEntry), (c) => {
      const entry = requireSeen(c.req.valid('json'));
      return c.json({ id: saveSeries(workspace.context, workspace.locator(), entry) });
    });
}
