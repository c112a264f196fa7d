import { Hono } from 'hono';
import { z } from 'zod';
import { LANGUAGES } from '../../shared/messages';
import { Refusal } from '../../shared/messages/refusal';
import { Wording } from '../../shared/text/wording';
import { historyOf, viewReport } from '../features/reports/ledger-queries';
import { reportTables } from '../features/reports/report-workbook';
import { audit } from '../platform/store/audit';
import { writeWorkbook } from '../platform/table-files/spreadsheet';
import { type AppContext, asFile, checked } from './context';

const querySchema = z.object({
  from: z.iso.date(),
  until: z.iso.date(),
  publishedOnly: z.boolean(),
  isAnonymous: z.boolean(),
});
const fileSchema = querySchema.extend({ format: z.enum(['pdf', 'xlsx']), language: z.enum(LANGUAGES) });

export function reportRoutes({ workspace }: AppContext) {
  return new Hono()
    .post('/', checked('json', querySchema), (c) => c.json(viewReport(workspace.store, c.req.valid('json'))))
    .post('/file', checked('json', fileSchema), async (c) => {
      const { format, language, ...query } = c.req.valid('json');
      const [report, words] = [viewReport(workspace.store, query), new Wording(language)];
      if (report.total.requests === 0) throw new Refusal('report.empty');
      // The chart library is slow to load, and most days never need it.
      const contents =
        format === 'pdf'
          ? (await import('../features/reports/report-pdf')).writeReport(report, words, workspace.usingSample)
          : writeWorkbook(reportTables(report, words, workspace.usingSample));
      const values = { kind: 'report.tab', details: `${query.from} – ${query.until}` };
      if (!query.isAnonymous) audit(workspace.context, { action: 'saved', values });
      return asFile(c, await contents);
    })
    .post('/history', checked('json', z.object({ patientNumber: z.string() })), (c) =>
      c.json(historyOf(workspace.store, c.req.valid('json').patientNumber)),
    );
}
