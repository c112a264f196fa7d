// Carriers' statements, their lines, and the coordinator's answers. Findings are worked out from these on each reading.
import type { IsoDate, Moment } from '../../../shared/basics/units';
import type { Answer } from '../../../shared/savings/findings';
import type { KeptLine, StatementHeading, UnreadableLine } from '../../../shared/savings/statement';
import type { Store } from './database';
import { SqlTable } from './table';

export interface KeptStatement extends StatementHeading {
  id: number;
  fileName: string;
  savedAt: Moment;
  /** New whenever it is replaced. */
  revision: string;
  unreadable: (UnreadableLine & { id: number })[];
}

const STATEMENTS = new SqlTable<KeptStatement>('statements', {
  id: 'plain',
  carrier: 'plain',
  name: 'plain',
  month: 'plain',
  fileName: 'plain',
  savedAt: 'plain',
  revision: 'plain',
  unreadable: 'json',
});
const LINES = new SqlTable<KeptLine>('statement_lines', {
  statement: 'plain',
  id: 'plain',
  place: 'plain',
  date: 'plain',
  amount: 'plain',
  platform: 'plain',
  requisitions: 'plain',
  service: 'plain',
  plate: 'plain',
  start: 'plain',
  end: 'plain',
  fixed: 'optionalJson',
});
const ANSWERS = new SqlTable<Answer>('statement_answers', {
  statement: 'plain',
  line: 'plain',
  subject: 'plain',
  state: 'plain',
  note: 'plain',
  billed: 'plain',
  due: 'plain',
});

export function readStatements(store: Store): KeptStatement[] {
  return STATEMENTS.select(store, 'ORDER BY month, id');
}

/** One that no statement has ever had. */
export function nextStatementId(store: Store): number {
  const last = store.prepare<[], number>("SELECT seq FROM sqlite_sequence WHERE name = 'statements'");
  return (last.pluck().get() ?? 0) + 1;
}

export function saveStatement(store: Store, statement: KeptStatement): void {
  STATEMENTS.save(store, statement);
}

/** With its lines and answers. */
export function deleteStatement(store: Store, id: number): void {
  store.prepare('DELETE FROM statements WHERE id = ?').run(id);
}

/** In the order of its file. */
export function readLinesOf(store: Store, statement: number): KeptLine[] {
  return LINES.select(store, 'WHERE statement = ? ORDER BY rowid', statement);
}

/** Of every statement, each in the order of its file. */
export function readLinesOn(store: Store, date: IsoDate): KeptLine[] {
  return LINES.select(store, 'WHERE date = ? ORDER BY rowid', date);
}

export function readLineDates(store: Store): IsoDate[] {
  return store.prepare<[], IsoDate>('SELECT DISTINCT date FROM statement_lines ORDER BY date').pluck().all();
}

/** The dates before one whose lines have yet to be anonymised. */
export function readNamedLineDates(store: Store, before: IsoDate): IsoDate[] {
  return store
    .prepare<[IsoDate], IsoDate>(
      "SELECT DISTINCT date FROM statement_lines WHERE date < ? AND fixed ->> 'isAnonymised' IS NULL",
    )
    .pluck()
    .all(before);
}

export function saveLines(store: Store, lines: readonly KeptLine[]): void {
  for (const line of lines) LINES.save(store, line);
}

export function readAnswers(store: Store, statement: number): Answer[] {
  return ANSWERS.select(store, 'WHERE statement = ?', statement);
}

export function saveAnswers(store: Store, answers: readonly Answer[]): void {
  for (const answer of answers) ANSWERS.save(store, answer);
}
