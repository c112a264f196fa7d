// Statements with their findings, as the ledger and the other statements stand now.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { addDays } from '../../../shared/basics/calendar';
import { type Cents, type IsoDate, sumOf } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import {
  type Answer,
  differenceOf,
  type Finding,
  type FindingState,
  type Verdict,
} from '../../../shared/savings/findings';
import { type KeptLine, platformOn, type StatementHeading } from '../../../shared/savings/statement';
import type { Store } from '../../platform/store/database';
import { readRecordsOn } from '../../platform/store/prescriptions';
import { readSetup } from '../../platform/store/setup';
import {
  type KeptStatement,
  readAnswers,
  readLinesOf,
  readLinesOn,
  readStatements,
} from '../../platform/store/statements';
import { ledgerDaysOn } from '../reports/ledger-queries';
import { findingsOf } from './finding-states';
import { checkLines } from './invoice-check';
import type { BilledLine } from './invoice-matching';

/** As it is stored, or as it would be. */
export interface WholeStatement {
  statement: KeptStatement;
  lines: KeptLine[];
  answers: Answer[];
}

export interface StatementSummary extends Omit<KeptStatement, 'unreadable'> {
  lines: number;
  /** Of the lines that could be read. */
  billed: Cents;
  due: Cents;
  /** Null where the statement gives none. */
  platform: Cents | null;
  /** How many findings are in each. */
  states: Record<FindingState, number>;
}

export interface StatementView extends StatementSummary {
  findings: Finding[];
  /** The rest of its lines. */
  agreed: Verdict[];
}

type Checked = { summary: StatementSummary } & Pick<StatementView, 'findings' | 'agreed'>;

/** A carrier goes by today's name for as long as it is in the setup. */
export function namedStatements(store: Store): KeptStatement[] {
  const names = new Map(readSetup(store)?.carriers.map(({ id, name }) => [id, name]));
  return readStatements(store).map((each) => ({ ...each, name: names.get(each.carrier ?? '') ?? each.name }));
}

export function requireStatement(store: Store, id: number): WholeStatement {
  const statement = namedStatements(store).find((each) => each.id === id);
  if (!statement) throw new Refusal('invoice.deleted');
  return whole(store, statement);
}

function whole(store: Store, statement: KeptStatement): WholeStatement {
  return { statement, lines: readLinesOf(store, statement.id), answers: readAnswers(store, statement.id) };
}

export function viewStatement(store: Store, statement: WholeStatement): StatementView {
  const [{ summary, findings, agreed }] = viewTogether(store, [statement]);
  return { ...summary, findings, agreed };
}

/** Those of a year, or of the latest that has any. It gives way between months. */
export async function listStatements(
  store: Store,
  asked?: string,
): Promise<{ years: string[]; year: string; rows: StatementSummary[] }> {
  const yearOf = ({ month }: KeptStatement): string => month.slice(0, 4);
  const all = namedStatements(store);
  const years = [...new Set(all.map(yearOf))].reverse();
  const year = years.find((each) => each === asked) ?? years.at(0) ?? '';
  const rows: StatementSummary[] = [];
  for (const month of new Set(all.filter((each) => yearOf(each) === year).map((each) => each.month))) {
    if (!store.open) throw new Refusal('invoice.stale');
    const own = namedStatements(store).filter((each) => each.month === month);
    const views = viewTogether(
      store,
      own.map((each) => whole(store, each)),
    );
    rows.push(...views.map(({ summary }) => summary));
    await nextTurn();
  }
  return { years, year, rows };
}

/** Each takes the place of the stored one with its id. */
function viewTogether(store: Store, wanted: readonly WholeStatement[]): Checked[] {
  const lines = wanted.flatMap((each) => each.lines);
  const ids = new Set(wanted.map(({ statement }) => statement.id));
  // A plate may be in two services across midnight.
  const dates = new Set(
    [...new Set(lines.map(({ date }) => date))].flatMap((date) => [
      addDays(date, -1),
      date,
      addDays(date, 1),
    ]),
  );
  const others = [...dates]
    .flatMap((date) => readLinesOn(store, date))
    .filter((line) => !ids.has(line.statement));
  const statements = [...namedStatements(store), ...wanted.map(({ statement }) => statement)];
  const billed = inBillingOrder([...others, ...lines], statements);
  const cancelledOn = (date: IsoDate): string[] =>
    readRecordsOn(store, date).flatMap(({ cancelled, requisition }) => (cancelled ? requisition : []));
  const ledger = ledgerDaysOn(store, [...new Set(billed.map(({ date }) => date))]);
  const verdicts = Map.groupBy(checkLines(billed, ledger, cancelledOn), ({ statement }) => statement);
  return wanted.map((each) => viewOf(each, verdicts.get(each.statement.id) ?? []));
}

/** By the statements' months, so that which of two lines is the repeat does not depend on which file was opened first. */
export function inBillingOrder(
  lines: readonly KeptLine[],
  statements: readonly KeptStatement[],
): BilledLine[] {
  const headings = new Map<number, StatementHeading>(statements.map((each) => [each.id, each]));
  return lines
    .flatMap((line) => {
      const heading = headings.get(line.statement);
      return heading ? { ...line, heading } : [];
    })
    .sort(
      (a, b) =>
        Number(a.heading.month > b.heading.month) - Number(a.heading.month < b.heading.month) ||
        a.statement - b.statement,
    );
}

function viewOf(
  { statement: { unreadable, ...statement }, lines, answers }: WholeStatement,
  verdicts: Verdict[],
): Checked {
  const unchecked = unreadable.map(({ id, ...line }): Verdict => ({
    ...{ ...line, statement: statement.id, line: id, kind: 'unreadable' },
    ...{ date: null, billed: null, due: null, platform: null, difference: null },
  }));
  const findings = findingsOf([...unchecked, ...verdicts], answers, lines);
  const billed = sumOf(lines, ({ amount }) => amount);
  const count = (state: FindingState): number => findings.filter((each) => each.state === state).length;
  const summary = {
    ...statement,
    lines: lines.length + unreadable.length,
    billed,
    due: billed - differenceOf(verdicts),
    platform: platformOn(lines),
    states: { open: count('open'), disputed: count('disputed'), settled: count('settled') },
  };
  return { summary, findings, agreed: verdicts.filter(({ kind }) => kind === 'agreed') };
}
