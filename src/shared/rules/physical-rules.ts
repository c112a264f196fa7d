// Who and what fits in a vehicle, and when it works. These hold whoever drives and however they are paid, as do the
// times and distances in rides.ts.
import { ALWAYS, type Minutes, type Span, sumOf } from '../basics/units';
import { type Day, requestWithLeg } from '../model/day';
import { hasRoomFor, isClassEnough, loadOf } from '../model/limits';
import type { Stop } from '../model/plan';
import type { VehicleSupply } from '../model/provider';
import type { LegId, Request } from '../model/request';
import { isVisit, visitsOf } from '../model/stops';
import { excess, type Violation } from '../model/violation';
import type { Rules } from '../setup/setup';

export interface Timed {
  start: Minutes;
  end: Minutes;
}

/** Each set of patients who are aboard at once, and are not all part of an earlier set. */
export function aboardTogether(day: Day, stops: readonly Stop[]): Request[][] {
  const groups: Request[][] = [];
  let aboard: LegId[] = [];
  for (const { board, alight } of visitsOf({ stops })) {
    const group = alight.length > 0 ? aboard.map((leg) => requestWithLeg(day, leg)) : [];
    if (group.length > 0 && !groups.some((known) => group.every((each) => known.includes(each))))
      groups.push(group);
    aboard = [...aboard.filter((leg) => !alight.includes(leg)), ...board];
  }
  return groups;
}

/** Whoever may not be aboard with these others, whatever the vehicle. */
export function companyViolations(group: readonly Request[]): Violation[] {
  return group.flatMap(({ id, needs }): Violation[] =>
    group.length > 1 && needs.ridesAlone ? [{ rule: 'ridesAlone', request: id }] : [],
  );
}

export function neverTogetherViolations({ ridingRules }: Day, group: readonly Request[]): Violation[] {
  return ridingRules.flatMap(({ kind, requests: pair }): Violation[] =>
    kind === 'apart' && pair.every((request) => group.some(({ id }) => id === request))
      ? [{ rule: 'neverTogether', request: pair[0], other: pair[1] }]
      : [],
  );
}

export function loadViolations(
  vehicle: Pick<VehicleSupply, 'class' | 'layouts'>,
  group: readonly Request[],
): Violation[] {
  const violations = group
    .filter(({ needs }) => !isClassEnough(vehicle, needs))
    .map(({ id }): Violation => ({ rule: 'vehicleClass', request: id }));
  return hasRoomFor(vehicle, loadOf(group)) ? violations : [...violations, { rule: 'capacity' }];
}

/** A vehicle with a base leaves from it and comes back to it. */
export function baseViolations({ base }: VehicleSupply, stops: readonly Stop[]): Violation[] {
  const isRight = (stop: Stop, index: number): boolean =>
    base && (index === 0 || index === stops.length - 1)
      ? stop.kind === 'base' && stop.place === base
      : isVisit(stop);
  return stops.every(isRight) ? [] : [{ rule: 'stops' }];
}

/** Against the shift that the service fits best. */
export function shiftViolations({ shifts = [ALWAYS] }: VehicleSupply, { start, end }: Timed): Violation[] {
  const overruns = shifts.map(([from, until]) => [
    ...excess('shift', from - start),
    ...excess('shift', end - until),
  ]);
  const total = (violations: Violation[]): Minutes => sumOf(violations, ({ overBy = 0 }) => overBy);
  return overruns.sort((a, b) => total(a) - total(b)).at(0) ?? [{ rule: 'dayOff' }];
}

/** In order of time: where one more service fits between these others on their vehicle, with its turnarounds. */
export function freeSpans(
  { turnaroundMinutes }: Pick<Rules, 'turnaroundMinutes'>,
  { atOnce = Infinity }: Pick<VehicleSupply, 'atOnce'>,
  others: readonly Timed[],
): Span[] {
  if (others.length < atOnce) return [ALWAYS];
  const starts = others.map(({ start }) => start).sort((a, b) => a - b);
  const ends = others.map(({ end }) => end + turnaroundMinutes).sort((a, b) => a - b);
  const spans: Span[] = [];
  let from = -Infinity;
  starts.slice(atOnce - 1).forEach((allBusyFrom, index) => {
    if (allBusyFrom >= ends[index]) return;
    if (from <= allBusyFrom - turnaroundMinutes) spans.push([from, allBusyFrom - turnaroundMinutes]);
    from = ends[index];
  });
  return [...spans, [from, Infinity]];
}

export function fitsBetween(
  rules: Rules,
  vehicle: Pick<VehicleSupply, 'atOnce'>,
  others: readonly Timed[],
  { start, end }: Timed,
): boolean {
  return freeSpans(rules, vehicle, others).some(([from, until]) => from <= start && end <= until);
}
