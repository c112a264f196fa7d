// Which service a line of a statement is for, and whether another line has billed it already.
import { fold } from '../../../shared/basics/folding';
import { oncePer } from '../../../shared/basics/ids';
import type { Cents, Minutes } from '../../../shared/basics/units';
import { isAnonymous } from '../../../shared/records/prescription';
import { dueFor, type LedgerService } from '../../../shared/savings/ledger';
import type { KeptLine, StatementHeading, StatementLine } from '../../../shared/savings/statement';

/** A line is one service's if it starts no further than this from it. */
const MOST_DRIFT: Minutes = 90;

export type BilledLine = KeptLine & { heading: StatementHeading };

export interface Match {
  line: BilledLine;
  /** It may be another's than whoever bills it. */
  service?: LedgerService;
  /** The earlier line that has billed the same. */
  repeats?: BilledLine;
}

/** The lines are of one date, and of two for one trip it is the later that repeats. */
export function matchLines(lines: readonly BilledLine[], services: readonly LedgerService[]): Match[] {
  const charges = new Map<LedgerService, BilledLine[]>();
  return lines.map((line) => {
    const all = candidatesFor(line, services);
    const own = all.filter((service) => mayBill(line.heading, service));
    if (own.length === 0) return { line, service: all.at(0) };
    const repeatedIn = (service: LedgerService): BilledLine | undefined =>
      charges.get(service)?.find((other) => isRepeat(line, other, service));
    // With a time, the nearest is the one. Without, a second line is given the benefit of the doubt.
    const service = (line.start === null ? own.find((each) => !repeatedIn(each)) : undefined) ?? own[0];
    const repeats = repeatedIn(service);
    if (!repeats) charges.set(service, [...(charges.get(service) ?? []), line]);
    return { line, service, repeats };
  });
}

/** Boleia does not know who was hired, so anyone may bill hired transport. */
export function mayBill({ carrier }: StatementHeading, service: LedgerService): boolean {
  return service.carrier ? service.carrier.key === carrier : carrier === null || service.plate === '';
}

/** The likeliest first. The surest thing that a line says decides: its requisitions, else its number, else its plate. */
export function candidatesFor(
  line: StatementLine & Pick<KeptLine, 'fixed'>,
  services: readonly LedgerService[],
): LedgerService[] {
  if (line.fixed) return services.filter(({ number }) => number === line.fixed?.service);
  const plate = fold(line.plate);
  const hasPlate = (service: LedgerService): boolean => plate !== '' && foldedPlate(service) === plate;
  const drift = (service: LedgerService): Minutes =>
    line.start === null ? 0 : Math.abs(service.start - line.start);
  const misprice = (service: LedgerService): Cents => Math.abs(dueFor(service) - line.amount);
  const fitsOtherwise = (service: LedgerService): boolean =>
    line.service === null
      ? hasPlate(service) && drift(service) <= MOST_DRIFT
      : service.number === line.service;

  const named = new Set(readingsOf(line).flatMap((each) => byRequisition(services).get(each) ?? []));
  // A requisition that no service has can only be one that was erased or anonymised.
  const isPossible = (service: LedgerService): boolean =>
    fitsOtherwise(service) && (!line.requisitions || hasLostRequisitions(service));
  return (named.size > 0 ? [...named] : services.filter(isPossible)).sort(
    (a, b) =>
      Number(b.number === line.service) - Number(a.number === line.service) ||
      drift(a) - drift(b) ||
      Number(hasPlate(b)) - Number(hasPlate(a)) ||
      misprice(a) - misprice(b),
  );
}

const foldedPlate = oncePer(({ plate }: LedgerService) => fold(plate));

const byRequisition = oncePer((services: readonly LedgerService[]) => {
  const found = new Map<string, LedgerService[]>();
  for (const service of services)
    for (const { requisition } of service.riders)
      found.set(requisition, [...(found.get(requisition) ?? []), service]);
  return found;
});

/** A service may be billed in a line for each patient, and a credit corrects a charge without repeating it. */
function isRepeat(line: StatementLine, other: StatementLine, service: LedgerService): boolean {
  if (line.amount <= 0 || other.amount <= 0) return false;
  const [these, those] = [line, other].map((each) => [
    ...ridersNamed(each, service),
    ...(hasLostRequisitions(service) ? listedOn(each) : []),
  ]);
  return these.length === 0 || those.length === 0 || these.some((requisition) => those.includes(requisition));
}

export function hasLostRequisitions({ riders }: LedgerService): boolean {
  return riders.some(({ requisition }) => requisition === '' || isAnonymous(requisition));
}

type Naming = Pick<StatementLine, 'requisitions'>;

/** Those of the requisitions that are on the line. */
export function namedOn(line: Naming, requisitions: readonly string[]): string[] {
  const named = readingsOf(line);
  return requisitions.filter((requisition) => named.includes(requisition));
}

/** A space may part two requisitions or belong to one, so both readings are tried. */
function readingsOf(line: Naming): string[] {
  return [line.requisitions, ...listedOn(line), ...line.requisitions.split(/[\s,;|+]+/)].filter(Boolean);
}

export function ridersNamed(line: Naming, { riders }: LedgerService): string[] {
  return namedOn(
    line,
    riders.map(({ requisition }) => requisition),
  );
}

export function listedOn({ requisitions }: Naming): string[] {
  return requisitions.split(/\s*[,;|+]\s*/).filter(Boolean);
}
