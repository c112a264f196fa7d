import { Hono } from 'hono';
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { dateOf } from '../../shared/basics/calendar';
import { LANGUAGES } from '../../shared/messages';
import { Refusal } from '../../shared/messages/refusal';
import { FINDING_STATES, LONGEST_NOTE, SUBJECTS } from '../../shared/savings/findings';
import {
  headingSchema,
  type StatementMapping,
  statementMappingSchema,
  suggestStatementMapping,
} from '../../shared/savings/statement';
import { senderOf } from '../../shared/setup/setup';
import { Wording } from '../../shared/text/wording';
import { readInBackground } from '../features/import/reader-thread';
import { draftStatement } from '../features/invoices/draft-statement';
import { findingsTables } from '../features/invoices/findings-workbook';
import {
  answerFindings,
  keepStatement,
  removeStatement,
  statementEvent,
} from '../features/invoices/keep-statements';
import { type ReadLines, statementLines } from '../features/invoices/read-statement';
import {
  listStatements,
  requireStatement,
  type StatementView,
  viewStatement,
} from '../features/invoices/view-statements';
import { audit } from '../platform/store/audit';
import { readSetting, saveSetting } from '../platform/store/settings';
import { requireSetup } from '../platform/store/setup';
import { type ExportTable, survey } from '../platform/table-files/export-table';
import { writeWorkbook } from '../platform/table-files/spreadsheet';
import { type AppContext, asFile, bytesOf, checked, idParam } from './context';

const MOST_MAPPINGS_KEPT = 30;
const language = z.enum(LANGUAGES);
const seenSchema = z.object({ id: z.int(), revision: z.string() });
const filingSchema = headingSchema.partial().extend({
  id: z.string(),
  mapping: statementMappingSchema,
  fileName: z.string().max(300).default(''),
  replaces: seenSchema.optional(),
});
const answerSchema = seenSchema.extend({
  findings: z.array(z.object({ line: z.int(), subject: z.enum(SUBJECTS), version: z.string() })).min(1),
  state: z.enum(FINDING_STATES),
  note: z.string().trim().max(LONGEST_NOTE).optional(),
});
type Asked = z.infer<typeof filingSchema>;

/** A file is held in memory, where it can be checked, until it is kept as a statement or another is opened. */
export function invoiceRoutes({ workspace }: AppContext) {
  let last: { id: string; table: ExportTable } | null = null;
  const mappings = (): StatementMapping[] => readSetting(workspace.own, 'statementMappings') ?? [];
  const linesOf = ({ id, mapping }: Asked): ReadLines => {
    if (last?.id !== id) throw new Refusal('invoice.gone');
    return statementLines(last.table, mapping);
  };
  const check = (asked: Asked) => {
    const { carriers, rivals, ...draft } = draftStatement(workspace.context, linesOf(asked), asked);
    return { ...viewStatement(workspace.store, draft), carriers, rivals };
  };
  const kept = (id: number): StatementView =>
    viewStatement(workspace.store, requireStatement(workspace.store, id));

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
    .post('/check', checked('json', filingSchema), (c) => {
      const { mapping } = c.req.valid('json');
      const others = mappings().filter(({ headers }) => !isDeepStrictEqual(headers, mapping.headers));
      saveSetting(workspace.own, 'statementMappings', [mapping, ...others].slice(0, MOST_MAPPINGS_KEPT));
      return c.json(check(c.req.valid('json')));
    })
    .post('/findings', checked('json', filingSchema.extend({ language })), async (c) => {
      const asked = c.req.valid('json');
      return asFile(c, await writeWorkbook(findingsTables(check(asked), new Wording(asked.language))));
    })
    .post('/keep', checked('json', filingSchema), (c) => {
      const asked = c.req.valid('json');
      const id = keepStatement(workspace.context, linesOf(asked), asked);
      last = null;
      return c.json({ id });
    })

    .get('/statements', checked('query', z.object({ year: z.string().optional() })), async (c) =>
      c.json(await listStatements(workspace.store, c.req.valid('query').year)),
    )
    .get('/statements/:id', idParam, (c) => c.json(kept(c.req.valid('param').id)))
    .post('/answer', checked('json', answerSchema), (c) => {
      answerFindings(workspace.context, c.req.valid('json'));
      return c.json({});
    })
    .post('/delete', checked('json', seenSchema), (c) => {
      removeStatement(workspace.context, c.req.valid('json'));
      return c.json({});
    })
    .post(
      '/file',
      checked('json', z.object({ id: z.int(), format: z.enum(['pdf', 'xlsx']), language })),
      async (c) => {
        const { id, format, language } = c.req.valid('json');
        const [view, words, { context }] = [kept(id), new Wording(language), workspace];
        if (format === 'xlsx') return asFile(c, await writeWorkbook(findingsTables(view, words)));
        // The PDF library is slow to load, and the start does not wait for it.
        const { writeLetter } = await import('../features/invoices/letter');
        const letter = await writeLetter(view, {
          words,
          sender: senderOf(requireSetup(workspace.store)),
          isSample: workspace.usingSample,
          today: dateOf(context.now),
        });
        audit(context, statementEvent('statementLetter', view));
        return asFile(c, letter);
      },
    );
}
