// Which service a line of a statement is for, and whether another line has billed it already.
import { fold } from '../../../shared/basics/folding';
import { type Cents, type Minutes, sumOf } from '../../../shared/basics/units';
import { isAnonymous } from '../../../shared/records/prescription';
import type { LedgerService } from '../../../shared/savings/ledger';
import type { StatementLine } from '../../../shared/savings/statement';

/** A line is one service's if it starts no further than this from it. */
const MOST_DRIFT: Minutes = 90;

/** The likeliest first. The surest thing that a line says decides: its requisitions, else its number, else its plate. */
export function candidatesFor(line: StatementLine, services: LedgerService[]): LedgerService[] {
  const hasPlate = (service: LedgerService): boolean =>
    line.plate !== '' && fold(service.plate) === fold(line.plate);
  const drift = (service: LedgerService): Minutes =>
    line.start === null ? 0 : Math.abs(service.start - line.start);
  const misprice = (service: LedgerService): Cents => Math.abs(dueFor(service) - line.amount);
  const fitsOtherwise = (service: LedgerService): boolean =>
    line.service === null
      ? hasPlate(service) && drift(service) <= MOST_DRIFT
      : service.number === line.service;

  const named = services.filter((service) => ridersNamed(line, service).length > 0);
  // A requisition that no service has can only be one that was erased or anonymised.
  const possible = line.requisitions ? services.filter(hasLostRequisitions) : services;
  return (named.length > 0 ? named : possible.filter(fitsOtherwise)).sort(
    (a, b) =>
      Number(b.number === line.service) - Number(a.number === line.service) ||
      drift(a) - drift(b) ||
      Number(hasPlate(b)) - Number(hasPlate(a)) ||
      misprice(a) - misprice(b),
  );
}

/** A service may be billed in a line for each patient, and a credit corrects a charge without repeating it. */
export function repeats(line: StatementLine, other: StatementLine, service: LedgerService): boolean {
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

export function dueFor({ riders }: LedgerService): Cents {
  return sumOf(riders, ({ actual }) => actual);
}

/** Those of the requisitions that are on the line. A space may part two or belong to one, so both readings are tried. */
export function namedOn(line: StatementLine, requisitions: readonly string[]): string[] {
  const named = [line.requisitions, ...listedOn(line), ...line.requisitions.split(/[\s,;|+]+/)];
  return requisitions.filter((requisition) => requisition !== '' && named.includes(requisition));
}

function ridersNamed(line: StatementLine, { riders }: LedgerService): string[] {
  return namedOn(
    line,
    riders.map(({ requisition }) => requisition),
  );
}

function listedOn({ requisitions }: StatementLine): string[] {
  return requisitions.split(/\s*[,;|+]\s*/).filter(Boolean);
}
