import { Hono } from 'hono';
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { LANGUAGES } from '../../shared/messages';
import { Refusal } from '../../shared/messages/refusal';
import {
  type StatementMapping,
  statementMappingSchema,
  suggestStatementMapping,
} from '../../shared/savings/statement';
import { Wording } from '../../shared/text/wording';
import { readInBackground } from '../features/import/reader-thread';
import { checkInvoice, type InvoiceCheck } from '../features/invoices/invoice-check';
import { statementLines } from '../features/invoices/read-statement';
import { ledgerDaysOn } from '../features/reports/ledger-queries';
import { findingsTable } from '../features/reports/report-workbook';
import { readRecordsOn } from '../platform/store/prescriptions';
import { readSetting, saveSetting } from '../platform/store/settings';
import { type ExportTable, survey } from '../platform/table-files/export-table';
import { writeWorkbook } from '../platform/table-files/spreadsheet';
import { type AppContext, asFile, bytesOf, checked } from './context';

const MOST_MAPPINGS_KEPT = 30;
const checkSchema = z.object({ id: z.string(), mapping: statementMappingSchema });

/** A statement is kept only in memory, until the next one. */
export function invoiceRoutes({ workspace }: AppContext) {
  let last: { id: string; table: ExportTable } | null = null;
  const mappings = (): StatementMapping[] => readSetting(workspace.own, 'statementMappings') ?? [];
  const check = ({ id, mapping }: z.infer<typeof checkSchema>): InvoiceCheck => {
    if (last?.id !== id) throw new Refusal('invoice.gone');
    const { lines, unreadable } = statementLines(last.table, mapping);
    return checkInvoice(
      lines,
      ledgerDaysOn(workspace.store, [...new Set(lines.map(({ date }) => date))]),
      unreadable,
      (date) =>
        readRecordsOn(workspace.store, date)
          .filter(({ cancelled }) => cancelled)
          .map(({ requisition }) => requisition),
    );
  };

  return new Hono()
    .post('/', async (c) => {
      last = { id: randomUUID(), table: await readInBackground('statement', await bytesOf(c)) };
      const { headers } = last.table;
      const known = mappings().find((mapping) => isDeepStrictEqual(mapping.headers, headers));
      return c.json({
        id: last.id,
        source: survey(last.table),
        mapping: known ?? suggestStatementMapping(headers),
        isKnown: !!known,
      });
    })
    .post('/check', checked('json', checkSchema), (c) => {
      const { mapping } = c.req.valid('json');
      const others = mappings().filter(({ headers }) => !isDeepStrictEqual(headers, mapping.headers));
      saveSetting(workspace.own, 'statementMappings', [mapping, ...others].slice(0, MOST_MAPPINGS_KEPT));
      return c.json(check(c.req.valid('json')));
    })
    .post('/findings', checked('json', checkSchema.extend({ language: z.enum(LANGUAGES) })), async (c) => {
      const table = findingsTable(check(c.req.valid('json')), new Wording(c.req.valid('json').language));
      return asFile(c, await writeWorkbook([table]));
    });
}
