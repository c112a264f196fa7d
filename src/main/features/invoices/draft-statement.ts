// A file's lines as the statement that they would be once kept.
import { randomUUID } from 'node:crypto';
import { dateOf } from '../../../shared/basics/calendar';
import { Refusal } from '../../../shared/messages/refusal';
import { carrierNamesIn } from '../../../shared/savings/carrier-figures';
import type { LedgerDay } from '../../../shared/savings/ledger';
import type { PlacedLine, StatementHeading } from '../../../shared/savings/statement';
import type { StoreContext } from '../../platform/store/context';
import type { Store } from '../../platform/store/database';
import { readSetup } from '../../platform/store/setup';
import { type KeptStatement, nextStatementId } from '../../platform/store/statements';
import { ledgerDaysOn } from '../reports/ledger-queries';
import { candidatesFor } from './invoice-matching';
import type { ReadLines } from './read-statement';
import { namedStatements, requireStatement, type WholeStatement } from './view-statements';

export interface SeenStatement {
  id: number;
  revision: string;
}

/** What is left out is taken from the statement that it replaces, or else from its lines. */
export interface Filing extends Partial<StatementHeading> {
  fileName: string;
  replaces?: SeenStatement;
}

export interface Draft extends WholeStatement {
  /** Those that it may be filed under, by key: today's, and removed ones that drove on its dates. */
  carriers: [key: string, name: string][];
  /** The statements that the same sender already has for the month, and the one that it replaces. */
  rivals: Pick<KeptStatement, 'id' | 'revision' | 'fileName' | 'savedAt'>[];
}

export function requireAsSeen(store: Store, { id, revision }: SeenStatement): WholeStatement {
  const found = requireStatement(store, id);
  if (found.statement.revision !== revision) throw new Refusal('invoice.stale');
  return found;
}

export function draftStatement({ store, now }: StoreContext, read: ReadLines, filing: Filing): Draft {
  const old = filing.replaces && requireAsSeen(store, filing.replaces);
  const ledger = ledgerDaysOn(store, [...new Set(read.lines.map(({ date }) => date))]);
  const carriers = carrierNamesIn(ledger);
  if (old?.statement.carrier) carriers.set(old.statement.carrier, old.statement.name);
  for (const { id, name } of readSetup(store)?.carriers ?? []) carriers.set(id, name);

  const {
    carrier = old ? old.statement.carrier : likeliestCarrier(read.lines, ledger),
    month = old?.statement.month ??
      commonest(read.lines.map(({ date }) => date.slice(0, 7))) ??
      dateOf(now).slice(0, 7),
  } = filing;
  const name = carrier === null ? (filing.name ?? old?.statement.name ?? '') : carriers.get(carrier);
  if (name === undefined) throw new Refusal('invoice.unknownCarrier', { carrier: carrier ?? '' });

  const id = old?.statement.id ?? nextStatementId(store);
  const numbered = idsAfter(old);
  const unreadable = numbered(read.unreadable, old?.statement.unreadable ?? [], (line) => [
    line.requisitions,
    line.plate,
    line.detail,
  ]);
  // Without the amount, which is what a correction changes.
  const lines = numbered(read.lines, old?.lines ?? [], (line) => [
    line.date,
    line.requisitions,
    line.service,
    line.plate,
    line.start,
  ]);
  return {
    statement: {
      id,
      carrier,
      name,
      month,
      fileName: filing.fileName,
      savedAt: now,
      revision: randomUUID(),
      unreadable,
    },
    lines: lines.map((line) => ({ ...line, statement: id })),
    answers: old?.answers ?? [],
    carriers: [...carriers],
    rivals: namedStatements(store)
      .filter((each) => each.id === id || (each.month === month && each.carrier === carrier))
      .map(({ id, revision, fileName, savedAt }) => ({ id, revision, fileName, savedAt })),
  };
}

/** A line that the corrected file still has keeps its id, and so its answers, wherever it has moved to. */
function idsAfter(old: WholeStatement | undefined) {
  let last = [...(old?.lines ?? []), ...(old?.statement.unreadable ?? [])].reduce(
    (most, { id }) => Math.max(most, id),
    0,
  );
  return <Line>(
    lines: readonly Line[],
    earlier: readonly NoInfer<Line & { id: number }>[],
    identityOf: (line: Line) => unknown[],
  ): (Line & { id: number })[] => {
    const keyOf = (line: Line): string => JSON.stringify(identityOf(line));
    const alike = Map.groupBy(earlier, keyOf);
    return lines.map((line) => ({ ...line, id: alike.get(keyOf(line))?.shift()?.id ?? ++last }));
  };
}

function likeliestCarrier(lines: readonly PlacedLine[], ledger: readonly LedgerDay[]): string | null {
  const services = new Map(ledger.map((day) => [day.date, day.services]));
  const found = lines.flatMap((line) => candidatesFor(line, services.get(line.date) ?? []).slice(0, 1));
  return commonest(found.map(({ carrier }) => carrier?.key ?? null)) ?? null;
}

function commonest<Value>(values: readonly Value[]): Value | undefined {
  return [...Map.groupBy(values, (value) => value)].sort(([, a], [, b]) => b.length - a.length).at(0)?.[0];
}
