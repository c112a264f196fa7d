import { Hono } from 'hono';
import { z } from 'zod';
import { LANGUAGES } from '../../shared/messages';
import { dateSchema, keySchema } from '../../shared/records/record-schemas';
import { Wording } from '../../shared/text/wording';
import { toldOf } from '../../shared/views/patient-times';
import { viewDayAsSeen } from '../features/overview/day-view';
import { groupsTable } from '../features/printing/groups-table';
import {
  DOCUMENTS,
  noteDriversTold,
  noteLossChecked,
  notePrinted,
  noteTold,
  printJob,
} from '../features/printing/print-jobs';
import { audit } from '../platform/store/audit';
import { readSetting } from '../platform/store/settings';
import { writeCsv, writeWorkbook } from '../platform/table-files/spreadsheet';
import { type AppContext, asFile, checked, revisionSchema } from './context';

const jobSchema = revisionSchema.extend({ document: z.enum(DOCUMENTS), onlyChanged: z.boolean() });
const language = z.enum(LANGUAGES);

export function printingRoutes({ workspace }: AppContext) {
  const dayAsSeen = (seen: z.infer<typeof revisionSchema>) =>
    viewDayAsSeen(workspace.context, seen, workspace.distances);
  const prepare = (
    asked: z.infer<typeof revisionSchema> & { language: z.infer<typeof language>; onlyChanged?: boolean },
  ) => {
    const view = dayAsSeen(asked);
    const job = printJob(workspace.store, view, asked.onlyChanged ?? false);
    return {
      view,
      job,
      printing: {
        plan: job.plan,
        log: view.logInForce,
        words: new Wording(asked.language),
        isSample: workspace.usingSample,
      },
    };
  };

  return new Hono()
    .post('/pdf', checked('json', jobSchema.extend({ language })), async (c) => {
      // The PDF library is slow to load, and the start does not wait for it.
      const { writeManifests } = await import('../features/printing/manifests');
      const { writeArrivals, writeCallList, writeSlips } = await import('../features/printing/lists');
      const { view, job, printing } = prepare(c.req.valid('json'));
      const told = new Map(view.printed.told);
      const writers = {
        manifests: () =>
          writeManifests(printing, {
            sheets: job.sheets,
            roads: workspace.roads.map,
            inDoubt: view.held.map((row) => row.requisition),
            omitsNotes: readSetting(workspace.own, 'printsNotes') === false,
          }),
        calls: () =>
          writeCallList(
            printing,
            job.patients,
            (times) => told.get(times.patient.requisition) === toldOf(times),
          ),
        slips: () => writeSlips(printing, job.patients),
        arrivals: () => writeArrivals(printing),
      };
      return c.body(await writers[c.req.valid('json').document](), 200, {
        'Content-Type': 'application/pdf',
      });
    })
    .post(
      '/groups',
      checked('json', revisionSchema.extend({ language, format: z.enum(['xlsx', 'csv']) })),
      async (c) => {
        const table = groupsTable(prepare(c.req.valid('json')).printing);
        const contents =
          c.req.valid('json').format === 'csv' ? writeCsv(table.rows) : await writeWorkbook([table]);
        audit(workspace.context, {
          action: 'saved',
          date: c.req.valid('json').date,
          values: { kind: 'paper.groups' },
        });
        return asFile(c, contents);
      },
    )
    .post('/printed', checked('json', jobSchema), (c) => {
      const { document, onlyChanged, ...seen } = c.req.valid('json');
      notePrinted(workspace.context, dayAsSeen(seen), document, onlyChanged);
      return c.json({});
    })
    .put(
      '/told',
      checked('json', keySchema.extend({ patientNumber: z.string(), times: z.string().max(20).nullable() })),
      (c) => {
        const { times, ...trip } = c.req.valid('json');
        noteTold(workspace.context, trip, times);
        return c.json({});
      },
    )
    .post('/drivers-told', checked('json', revisionSchema.extend({ keys: z.array(z.string()) })), (c) => {
      const { keys, ...seen } = c.req.valid('json');
      const sheets = dayAsSeen(seen).printed.sheets?.filter(({ key }) => keys.includes(key)) ?? [];
      noteDriversTold(workspace.context, seen.date, sheets);
      return c.json({});
    })
    .post('/loss-checked', checked('json', z.object({ date: dateSchema })), (c) => {
      noteLossChecked(workspace.context, c.req.valid('json').date);
      return c.json({});
    });
}
