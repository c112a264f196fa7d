import { fold } from '../../../shared/basics/folding';
import { type Cents, type IsoDate, sumOf } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import type { LedgerDay, LedgerService } from '../../../shared/savings/ledger';
import type { StatementLine } from '../../../shared/savings/statement';
import { candidatesFor, dueFor, hasLostRequisitions, namedOn, repeats } from './invoice-matching';

/** `place` is the line's number, with its sheet where there are several. */
export type PlacedLine = StatementLine & { place: string };

const FINDING_KINDS = [
  'unreadable',
  'overcharge',
  'cancelled',
  'unknown',
  'doubled',
  'overlap',
  'undercharge',
] as const;

export interface Finding {
  kind: (typeof FINDING_KINDS)[number];
  place: string;
  date: IsoDate | null;
  plate: string;
  /** As the statement gives them. */
  requisitions: string;
  detail: Message;
  billed: Cents | null;
  due: Cents | null;
  /** Billed less due. Null for an overlap, whose lines are each priced by themselves, and for an unreadable line. */
  difference: Cents | null;
}

export interface InvoiceCheck {
  lines: number;
  /** Of the lines that could be read. */
  billed: Cents;
  due: Cents;
  findings: Finding[];
}

/** `cancelledOn` gives the requisitions whose trips on a date are cancelled. */
export function checkInvoice(
  lines: readonly PlacedLine[],
  books: readonly LedgerDay[],
  unreadable: Finding[] = [],
  cancelledOn: (date: IsoDate) => string[] = () => [],
): InvoiceCheck {
  const services = new Map(books.map((day) => [day.date, day.services]));
  const days = [...Map.groupBy(lines, ({ date }) => date)].map(([date, own]) =>
    checkDay(own, services.get(date), cancelledOn(date)),
  );
  const findings = [
    ...unreadable,
    ...days.flatMap((day) => day.findings),
    ...overlapsAmong(days.flatMap((day) => day.trips)),
  ];
  return {
    lines: lines.length + unreadable.length,
    billed: sumOf(lines, ({ amount }) => amount),
    due: sumOf(days, ({ due }) => due),
    findings: findings.sort((a, b) => FINDING_KINDS.indexOf(a.kind) - FINDING_KINDS.indexOf(b.kind)),
  };
}

/** `trips` has a line for each journey that the carrier claims to have made. */
function checkDay(
  lines: PlacedLine[],
  services: LedgerService[] | undefined,
  cancelled: string[],
): { due: Cents; findings: Finding[]; trips: PlacedLine[] } {
  const findings: Finding[] = [];
  const charges = new Map<LedgerService, PlacedLine[]>();
  const trips: PlacedLine[] = [];
  for (const line of lines) {
    const candidates = candidatesFor(line, services ?? []);
    const repeatedIn = (service: LedgerService): PlacedLine | undefined =>
      charges.get(service)?.find((other) => repeats(line, other, service));
    // With a time, the nearest is the one. Without, a second line is given the benefit of the doubt.
    const service =
      (line.start === null ? candidates.find((each) => !repeatedIn(each)) : undefined) ?? candidates.at(0);
    const repeated = service && repeatedIn(service);
    if (!service) {
      findings.push(unmatched(line, services, cancelled));
      trips.push(line);
    } else if (repeated) {
      const values = { number: service.number, line: repeated.place };
      findings.push(findingOn(line, 'doubled', { key: 'invoice.repeats', values }, line.amount, 0));
    } else {
      if (!charges.has(service)) trips.push(line);
      charges.set(service, [...(charges.get(service) ?? []), line]);
    }
  }

  for (const [service, own] of charges) {
    const [billed, due] = [sumOf(own, ({ amount }) => amount), dueFor(service)];
    const line = { ...own[0], place: listOf(own, 'place'), requisitions: listOf(own, 'requisitions') };
    const missed = service.riders.filter(({ attendance }) => attendance !== 'carried').length;
    const detail: Message = { key: 'invoice.priced', values: { number: service.number, missed } };
    const off = service.riders
      .filter(({ attendance, requisition }) => attendance === 'cancelled' && cancelled.includes(requisition))
      .map(({ requisition }) => requisition);
    const values = { count: off.length, requisitions: off.join(', ') };
    if (billed > due && off.length > 0)
      findings.push(findingOn(line, 'cancelled', { key: 'invoice.cancelled', values }, billed, due));
    else if (billed !== due)
      findings.push(findingOn(line, billed > due ? 'overcharge' : 'undercharge', detail, billed, due));
  }
  return { due: sumOf([...charges.keys()], dueFor), findings, trips };
}

function listOf(lines: PlacedLine[], cell: 'place' | 'requisitions'): string {
  return [...new Set(lines.map((line) => line[cell]))].filter(Boolean).join(', ');
}

function unmatched(line: PlacedLine, services: LedgerService[] | undefined, cancelled: string[]): Finding {
  const named = namedOn(line, cancelled);
  const values = { count: named.length, requisitions: named.join(', ') };
  return named.length > 0
    ? findingOn(line, 'cancelled', { key: 'invoice.cancelled', values }, line.amount, 0)
    : findingOn(line, 'unknown', whyUnknown(line, services), line.amount, 0);
}

function whyUnknown({ requisitions }: PlacedLine, services: LedgerService[] | undefined): Message {
  if (!services) return { key: 'invoice.noPlan' };
  return {
    key: requisitions && services.some(hasLostRequisitions) ? 'invoice.noRequisitions' : 'invoice.noService',
  };
}

function overlapsAmong(trips: PlacedLine[]): Finding[] {
  const timed = trips.flatMap(({ start, end, ...line }) => {
    const midnight = Date.parse(line.date) / 60_000;
    const isTimed = line.plate && line.amount > 0 && start !== null && end !== null;
    return isTimed ? [{ ...line, start: midnight + start, end: midnight + end }] : [];
  });
  return [...Map.groupBy(timed, ({ plate }) => fold(plate)).values()].flatMap((own) => {
    let [latest] = own.sort((a, b) => a.start - b.start);
    return own.slice(1).flatMap((line) => {
      const values = { line: latest.place, minutes: Math.min(latest.end, line.end) - line.start };
      if (line.end > latest.end) latest = line;
      return values.minutes > 0
        ? [findingOn(line, 'overlap', { key: 'invoice.overlaps', values }, line.amount, null)]
        : [];
    });
  });
}

function findingOn(
  { place, date, plate, requisitions }: PlacedLine,
  kind: Finding['kind'],
  detail: Message,
  billed: Cents,
  due: Cents | null,
): Finding {
  return {
    kind,
    place,
    date,
    plate,
    requisitions,
    detail,
    billed,
    due,
    difference: due === null ? null : billed - due,
  };
}
