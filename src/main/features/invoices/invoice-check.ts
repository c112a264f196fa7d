// Sets the lines of every statement for some dates against what was driven on them.
import { fold } from '../../../shared/basics/folding';
import { type Cents, type IsoDate, sumOf } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import type { Verdict } from '../../../shared/savings/findings';
import { dueFor, type LedgerDay, type LedgerService } from '../../../shared/savings/ledger';
import { monthText, platformOn } from '../../../shared/savings/statement';
import {
  type BilledLine,
  hasLostRequisitions,
  type Match,
  matchLines,
  mayBill,
  namedOn,
} from './invoice-matching';

interface CheckedDay {
  /** Absent where the day has no plan. */
  services?: LedgerService[];
  /** The requisitions whose trips are cancelled. */
  cancelled(): string[];
}

/**
 * Each line is in one verdict on its amount, so their differences add up to billed less due. The lines come in the order of their
 * statements.
 */
export function checkLines(
  lines: readonly BilledLine[],
  ledger: readonly LedgerDay[],
  cancelledOn: (date: IsoDate) => string[],
): Verdict[] {
  const services = new Map(ledger.map((day) => [day.date, day.services]));
  const days = [...Map.groupBy(lines, ({ date }) => date)].map(([date, own]) => {
    let cancelled: string[] | undefined;
    return checkDay(own, {
      services: services.get(date),
      cancelled: () => (cancelled ??= cancelledOn(date)),
    });
  });
  const trips = new Set(days.flatMap((day) => day.trips));
  return [...days.flatMap((day) => day.verdicts), ...overlapsAmong(lines.filter((line) => trips.has(line)))];
}

/** `trips` has a line for each journey that is claimed to have been made. */
function checkDay(lines: BilledLine[], day: CheckedDay): { verdicts: Verdict[]; trips: BilledLine[] } {
  const charges = new Map<LedgerService, BilledLine[]>();
  const refused: Match[] = [];
  const verdicts: Verdict[] = [];
  for (const match of matchLines(lines, day.services ?? [])) {
    const { line, service, repeats } = match;
    const credited = refused.findIndex((other) => isCreditFor(match, other));
    if (credited >= 0) verdicts.push(...creditedPair(refused.splice(credited, 1)[0].line, line));
    else if (!service || repeats || !mayBill(line.heading, service)) refused.push(match);
    else charges.set(service, [...(charges.get(service) ?? []), line]);
  }
  for (const [service, own] of charges) verdicts.push(...priced(service, own, day));
  for (const match of refused)
    verdicts.push(notDue(match, match.service && charges.get(match.service)?.[0], day));
  const claimed = refused.flatMap(({ line, repeats }) => (repeats ? [] : line));
  return { verdicts, trips: [...[...charges.values()].map(([first]) => first), ...claimed] };
}

/** A credit that takes back, to the cent, a line that was not due at all. */
function isCreditFor({ line, service }: Match, other: Match): boolean {
  return (
    line.amount < 0 &&
    line.amount === -other.line.amount &&
    line.heading.carrier === other.line.heading.carrier &&
    service === other.service &&
    line.requisitions === other.line.requisitions
  );
}

function creditedPair(charge: BilledLine, credit: BilledLine): Verdict[] {
  return [
    verdictOn([charge], 'agreed', { key: 'invoice.credited', values: { line: placeFor(charge, credit) } }),
    verdictOn([credit], 'agreed', { key: 'invoice.credits', values: { line: placeFor(credit, charge) } }),
  ];
}

/** Where several statements have lines for a service, the difference is put on the last that charges for it. */
function priced(service: LedgerService, lines: BilledLine[], day: CheckedDay): Verdict[] {
  const { number, riders } = service;
  const { statement } = lines.findLast(({ amount }) => amount > 0) ?? lines[0];
  return [...Map.groupBy(lines, (line) => line.statement).values()].map((own) => {
    const missed = riders.filter(({ attendance }) => attendance !== 'carried').length;
    const plain: Message = service.isMissed
      ? { key: 'invoice.missed', values: { number } }
      : { key: 'invoice.priced', values: { number, missed } };
    const others = lines.filter((line) => !own.includes(line));
    const counting = (detail: Message): Message =>
      others.length === 0
        ? detail
        : { key: 'invoice.counting', values: { detail, line: placeFor(own[0], others[0]) } };
    if (own[0].statement !== statement) return verdictOn(own, 'agreed', counting(plain));

    const due = dueFor(service) - billedOn(others);
    const verdict = (kind: Verdict['kind'], detail = plain): Verdict =>
      verdictOn(own, kind, counting(detail), due);
    if (billedOn(own) < due) return verdict('undercharge');
    if (billedOn(own) === due) return verdict((platformOn(own) ?? due) === due ? 'agreed' : 'platform');
    if (service.isMissed) return verdict('missed');
    const off = riders
      .filter(
        ({ attendance, requisition }) => attendance === 'cancelled' && day.cancelled().includes(requisition),
      )
      .map(({ requisition }) => requisition);
    return off.length > 0 ? verdict('cancelled', cancelledMessage(off)) : verdict('overcharge');
  });
}

/** `rightful` is a line that has billed the same service, and may. */
function notDue(
  { line, service, repeats }: Match,
  rightful: BilledLine | undefined,
  day: CheckedDay,
): Verdict {
  if (service && repeats) {
    const values = { number: service.number, line: placeFor(line, repeats) };
    return {
      ...verdictOn([line], 'doubled', { key: 'invoice.repeats', values }, 0),
      aside: asideOn(line, repeats),
    };
  }
  if (service) {
    const values = { number: service.number, name: service.carrier?.name ?? service.plate };
    const aside: Message = rightful
      ? { key: 'invoice.billedBy', values: { ...values, line: placeIn(rightful) } }
      : { key: 'invoice.drivenBy', values };
    return { ...verdictOn([line], 'otherCarrier', { key: 'invoice.notTheirs' }, 0), aside };
  }
  const named = namedOn(line, day.cancelled());
  return named.length > 0
    ? verdictOn([line], 'cancelled', cancelledMessage(named), 0)
    : verdictOn([line], 'unknown', whyUnknown(line, day), 0);
}

function cancelledMessage(requisitions: string[]): Message {
  return {
    key: 'invoice.cancelled',
    values: { count: requisitions.length, requisitions: requisitions.join(', ') },
  };
}

function whyUnknown({ requisitions, fixed }: BilledLine, { services }: CheckedDay): Message {
  if (!services) return { key: 'invoice.noPlan' };
  const mayBeLost = requisitions && !fixed && services.some(hasLostRequisitions);
  return { key: mayBeLost ? 'invoice.noRequisitions' : 'invoice.noService' };
}

/** The finding is on the trip that starts later, or across statements on the later statement's. */
function overlapsAmong(trips: BilledLine[]): Verdict[] {
  const timed = trips.flatMap((line, order) => {
    const { date, plate, amount, start, end } = line;
    const midnight = Date.parse(date) / 60_000;
    const isTimed = plate && amount > 0 && start !== null && end !== null;
    return isTimed ? [{ line, order, start: midnight + start, end: midnight + end }] : [];
  });
  const found = new Map<BilledLine, Verdict>();
  for (const own of Map.groupBy(timed, ({ line }) => fold(line.plate)).values()) {
    let [latest] = own.sort((a, b) => a.start - b.start);
    for (const trip of own.slice(1)) {
      const minutes = Math.min(latest.end, trip.end) - trip.start;
      const isEarlier = trip.line.statement !== latest.line.statement && trip.order < latest.order;
      const [{ line }, { line: other }] = isEarlier ? [latest, trip] : [trip, latest];
      const detail: Message = { key: 'invoice.overlaps', values: { line: placeFor(line, other), minutes } };
      if (minutes > 0)
        found.set(line, {
          ...verdictOn([line], 'overlap', detail, null),
          platform: null,
          aside: asideOn(line, other),
        });
      if (trip.end > latest.end) latest = trip;
    }
  }
  return [...found.values()];
}

function isSameSender({ heading: one }: BilledLine, { heading: other }: BilledLine): boolean {
  return one.carrier === other.carrier && (one.carrier !== null || fold(one.name) === fold(other.name));
}

/** Where the `other` line is, in words that whoever sent `line` may be told. */
function placeFor(line: BilledLine, other: BilledLine): Message {
  if (line.statement === other.statement) return { key: 'invoice.at.line', values: { line: other.place } };
  return isSameSender(line, other) ? placeIn(other) : { key: 'invoice.at.elsewhere' };
}

function placeIn({ place, heading }: BilledLine): Message {
  return { key: 'invoice.at.statement', values: { line: place, month: monthText(heading.month) } };
}

function asideOn(line: BilledLine, other: BilledLine): Message | undefined {
  if (isSameSender(line, other)) return undefined;
  return { key: 'invoice.otherLine', values: { name: other.heading.name || '–', line: placeIn(other) } };
}

function billedOn(lines: BilledLine[]): Cents {
  return sumOf(lines, ({ amount }) => amount);
}

function verdictOn(
  lines: BilledLine[],
  kind: Verdict['kind'],
  detail: Message,
  due: Cents | null = billedOn(lines),
): Verdict {
  const [{ statement, id, date, plate }] = lines;
  const listOf = (cell: 'place' | 'requisitions'): string =>
    [...new Set(lines.map((line) => line[cell]))].filter(Boolean).join(', ');
  return {
    ...{ statement, line: id, kind, date, plate, detail, due },
    place: listOf('place'),
    requisitions: listOf('requisitions'),
    billed: billedOn(lines),
    platform: platformOn(lines),
    difference: due === null ? null : billedOn(lines) - due,
  };
}
