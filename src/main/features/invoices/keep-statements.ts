// The changes to statements, each with its audit entry.
import { Refusal } from '../../../shared/messages/refusal';
import type { AuditEvent } from '../../../shared/records/audit';
import type { Answer, Finding, FindingState } from '../../../shared/savings/findings';
import { monthText, type StatementHeading } from '../../../shared/savings/statement';
import { audited } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import { deleteStatement, saveAnswers, saveLines, saveStatement } from '../../platform/store/statements';
import { draftStatement, type Filing, requireAsSeen, type SeenStatement } from './draft-statement';
import { keyOf } from './finding-states';
import type { ReadLines } from './read-statement';
import { viewStatement } from './view-statements';

export interface Answering extends SeenStatement {
  findings: Pick<Finding, 'line' | 'subject' | 'version'>[];
  state: FindingState;
  /** Without it, each keeps its own. */
  note?: string;
}

/** Neither the file's name nor a note is entered, since either may name a patient. */
export function statementEvent(
  action: AuditEvent['action'],
  { name, month }: StatementHeading,
  values: AuditEvent['values'] = {},
): AuditEvent {
  return { action, values: { ...values, details: [name, monthText(month)].filter(Boolean).join(', ') } };
}

/** Gives its id. A corrected one keeps the answers to the findings that it has not put right. */
export function keepStatement(context: StoreContext, read: ReadLines, filing: Filing): number {
  const { store } = context;
  if (read.lines.length === 0) throw new Refusal('invoice.noLines');
  const draft = draftStatement(context, read, filing);
  const { statement, lines, answers } = draft;
  const standing = new Set(viewStatement(store, { ...draft, answers: [] }).findings.map(keyOf));
  const count = lines.length + statement.unreadable.length;
  audited(
    context,
    statementEvent(filing.replaces ? 'statementReplaced' : 'statementKept', statement, { count }),
    () => {
      deleteStatement(store, statement.id);
      saveStatement(store, statement);
      saveLines(store, lines);
      saveAnswers(
        store,
        answers.filter((answer) => standing.has(keyOf(answer))),
      );
    },
  );
  return statement.id;
}

export function removeStatement(context: StoreContext, seen: SeenStatement): void {
  const { statement } = requireAsSeen(context.store, seen);
  audited(context, statementEvent('statementDeleted', statement), () =>
    deleteStatement(context.store, seen.id),
  );
}

/** All or none: each finding must be as the window saw it. */
export function answerFindings(context: StoreContext, { findings, state, note, ...seen }: Answering): void {
  const view = viewStatement(context.store, requireAsSeen(context.store, seen));
  const current = new Map(view.findings.map((finding) => [keyOf(finding), finding]));
  const answers = findings.map((asked): Answer => {
    const finding = current.get(keyOf(asked));
    if (finding?.version !== asked.version) throw new Refusal('invoice.stale');
    const { statement, line, subject, billed, due } = finding;
    return { statement, line, subject, billed, due, state, note: note ?? finding.note };
  });
  const event = statementEvent('findingsAnswered', view, { state, count: answers.length });
  audited(context, event, () => saveAnswers(context.store, answers));
}
