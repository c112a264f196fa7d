// Statements in an erasure, the retention period and a patient's export. A line that loses a requisition is first fixed to its
// service, so that what is due, and every answer, stays as it was.
import { isDeepStrictEqual } from 'node:util';
import type { IsoDate } from '../../../shared/basics/units';
import { ANONYMOUS, isAnonymous } from '../../../shared/records/prescription';
import { type KeptLine, monthText, type UnreadableLine } from '../../../shared/savings/statement';
import type { Wording } from '../../../shared/text/wording';
import type { Store } from '../../platform/store/database';
import { deleteStatementNotesBefore } from '../../platform/store/erasure';
import {
  readAnswers,
  readLineDates,
  readLinesOf,
  readLinesOn,
  readNamedLineDates,
  readStatements,
  saveAnswers,
  saveLines,
  saveStatement,
} from '../../platform/store/statements';
import type { DataSheet } from '../../platform/table-files/spreadsheet';
import { ledgerDaysOn } from '../reports/ledger-queries';
import { listedOn, type Match, matchLines, namedOn, ridersNamed } from './invoice-matching';
import { inBillingOrder, namedStatements, viewStatement } from './view-statements';

type Rewrite = (text: string) => string;

/** Call it while the plans still have the patient. `removeAnyName` is for text that is known to be about them. */
export function eraseFromStatements(
  store: Store,
  requisitions: ReadonlySet<string>,
  { remove, removeAnyName }: { remove: Rewrite; removeAnyName: Rewrite },
): void {
  const theirs = [...requisitions];
  const clean = remembering(remove);
  const isTheirs = (line: Pick<KeptLine, 'requisitions'>): boolean =>
    namedOn(line, theirs).length > 0 || clean(line.requisitions) !== line.requisitions;
  const concerned = new Set<number>();
  for (const date of readLineDates(store)) {
    const lines = readLinesOn(store, date);
    if (lines.some(isTheirs)) {
      const matches = matchesOn(store, date).filter(({ line }) => isTheirs(line));
      saveLines(
        store,
        withPseudonyms(matches, lines, (each) => isTheirs({ requisitions: each })),
      );
      for (const { line } of matches) concerned.add(line.statement);
    }
    const withCleanCells = (line: KeptLine): KeptLine | [] => {
      const after = { ...line, plate: clean(line.plate), place: clean(line.place) };
      return isDeepStrictEqual(after, line) ? [] : after;
    };
    saveLines(store, readLinesOn(store, date).flatMap(withCleanCells));
  }
  for (const statement of readStatements(store)) {
    const unreadable = statement.unreadable.map((line) =>
      withCells(line, isTheirs(line) ? () => ANONYMOUS : remove),
    );
    saveStatement(store, { ...statement, fileName: remove(statement.fileName), unreadable });
    const rewrite =
      concerned.has(statement.id) || statement.unreadable.some(isTheirs) ? removeAnyName : remove;
    saveAnswers(
      store,
      readAnswers(store, statement.id).map((answer) => ({ ...answer, note: rewrite(answer.note) })),
    );
  }
}

/** Call it before the days themselves are anonymised. What has no date of its own goes by its statement's month. */
export function anonymiseStatementsBefore(store: Store, before: IsoDate): void {
  store.transaction(() => {
    for (const date of readNamedLineDates(store, before)) {
      const matches = matchesOn(store, date);
      const lines = withPseudonyms(
        matches,
        matches.map(({ line }) => line),
        () => true,
      );
      saveLines(
        store,
        lines.map((line) => ({ ...line, fixed: { ...line.fixed, isAnonymised: true } })),
      );
    }
    for (const statement of readStatements(store).filter(({ month }) => month < before.slice(0, 7))) {
      const unreadable = statement.unreadable.map((line) => withCells(line, () => ANONYMOUS));
      saveStatement(store, { ...statement, fileName: '', unreadable });
    }
    deleteStatementNotesBefore(store, before);
  })();
}

/** The lines that name one of a patient's requisitions. Other patients' requisitions are left out, and so are shared notes. */
export function statementTable(
  store: Store,
  orders: readonly { requisition: string }[],
  words: Wording,
): DataSheet[] {
  const { t } = words;
  const theirs = [...new Set(orders.map(({ requisition }) => requisition))];
  const rows = namedStatements(store).flatMap((statement) => {
    const lines = readLinesOf(store, statement.id);
    const own = [...lines, ...statement.unreadable].filter((line) => namedOn(line, theirs).length > 0);
    const answers = own.length > 0 ? readAnswers(store, statement.id) : [];
    const findings = answers.length > 0 ? viewStatement(store, { statement, lines, answers }).findings : [];
    return own.map((line) => {
      const named = namedOn(line, theirs).join(', ');
      const notes = findings.flatMap(
        (each) => (each.line === line.id && each.requisitions === named && each.note) || [],
      );
      const amount = 'amount' in line ? { value: line.amount / 100, format: '#,##0.00 "€"' } : '';
      return [
        'date' in line ? line.date : '',
        named,
        statement.name,
        monthText(statement.month),
        amount,
        notes.join('; '),
      ];
    });
  });
  const headings = [
    'column.date',
    'column.requisition',
    'breakdown.carrier',
    'invoice.month',
    'invoice.lineAmount',
    'invoice.note',
  ] as const;
  return rows.length > 0
    ? [{ name: t('invoice.statements'), rows: [headings.map((key) => t(key)), ...rows] }]
    : [];
}

function matchesOn(store: Store, date: IsoDate): Match[] {
  const services = ledgerDaysOn(store, [date]).at(0)?.services ?? [];
  return matchLines(inBillingOrder(readLinesOn(store, date), readStatements(store)), services);
}

/** A requisition gets the same pseudonym on all of the date's lines, so that a repeat is still told from another patient's line. */
function withPseudonyms(
  matches: readonly Match[],
  onDate: readonly KeptLine[],
  isErased: (requisition: string) => boolean,
): (KeptLine & Required<Pick<KeptLine, 'fixed'>>)[] {
  const taken = new Set(onDate.flatMap(listedOn));
  let last = 0;
  // With a letter, so that it is never that of another patient in a plan.
  const nextName = (): string => (taken.has(`${ANONYMOUS}L${++last}`) ? nextName() : `${ANONYMOUS}L${last}`);
  const pseudonymOf = remembering(nextName);
  return matches.map(({ line, service }) => {
    const parts = listedOn(line).flatMap((part) => {
      const named = service ? ridersNamed({ requisitions: part }, service) : [];
      return named.length > 0 ? named : part;
    });
    const requisitions = parts.map((part) =>
      !isAnonymous(part) && isErased(part) ? pseudonymOf(part) : part,
    );
    const text = requisitions.join(', ');
    // A requisition or a name may be split over several parts.
    const isLeft = !requisitions.every(isAnonymous) && isErased(text);
    return {
      ...line,
      requisitions: isLeft ? pseudonymOf(text) : text,
      fixed: line.fixed ?? { service: service?.number ?? null },
    };
  });
}

/** An unreadable line's cells may have slipped, so any of them may hold a patient's data. */
function withCells<Line extends UnreadableLine>(line: Line, rewrite: Rewrite): Line {
  const { plate, requisitions, detail } = line;
  const value = detail.values?.value;
  return {
    ...line,
    plate: plate && rewrite(plate),
    requisitions: requisitions && rewrite(requisitions),
    detail:
      typeof value === 'string' ? { ...detail, values: { ...detail.values, value: rewrite(value) } } : detail,
  };
}

function remembering(work: Rewrite): Rewrite {
  const known = new Map<string, string>();
  return (text) => {
    const result = known.get(text) ?? work(text);
    known.set(text, result);
    return result;
  };
}
