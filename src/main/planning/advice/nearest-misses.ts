import type { Cents } from '../../../shared/basics/units';
import type { RequestIndex } from '../../../shared/model/day';
import type { Edit } from '../../../shared/model/edits';
import type { Violation } from '../../../shared/model/violation';
import { greatCircle } from '../../../shared/travel/travel';
import { verdictOn } from '../editing/apply-edit';
import { forcedWith } from '../scheduling/forced';
import { placementWith } from '../scheduling/placements';
import { severityOf } from '../scheduling/severity';
import { isFixed, type WorkingPlan, type WorkingService } from '../scheduling/working-plan';

/** Joining a service: either what it breaks, or what it would change the cost by and the edit that does it. */
export type Miss = { service: number } & ({ violations: Violation[] } | { costChange: Cents; edit: Edit });

const MOST_MISSES = 3;
const SERVICES_LOOKED_AT = 12;
/** A minute between two patients' times counts as this much distance between their homes. */
const METRES_PER_MINUTE = 250;

/** The services that a request comes closest to joining. It has been taken off the working plan, which saved `freed`. */
export function nearestMisses(working: WorkingPlan, request: RequestIndex, freed: Cents): Miss[] {
  const { day } = working;
  const own = day.requests[request];
  const remoteness = (other: RequestIndex): number => {
    const { home, appointment, end } = day.requests[other];
    const minutes = own.journey === 'return' ? end - own.end : appointment - own.appointment;
    return (
      greatCircle(day.travel.points[own.home], day.travel.points[home]) +
      METRES_PER_MINUTE * Math.abs(minutes)
    );
  };
  const open = working.all.filter(
    ({ journey, requests }) => journey === own.journey && !day.requests[requests[0]].ridesAlone,
  );
  const legal = open.flatMap((entry): (Miss & { costChange: Cents })[] => {
    const placement = isFixed(entry) ? null : placementWith(working, request, entry);
    return placement
      ? [
          {
            service: entry.number,
            costChange: placement.costChange - freed,
            edit: { kind: 'join', request, service: entry.number },
          },
        ]
      : [];
  });
  const illegal = open
    .filter(({ number }) => !legal.some(({ service }) => service === number))
    .map((entry) => ({ entry, apart: Math.min(...entry.requests.map(remoteness)) }))
    .sort((a, b) => a.apart - b.apart)
    .slice(0, SERVICES_LOOKED_AT)
    .map(({ entry }) => ({ service: entry.number, violations: faultsOfJoining(working, request, entry) }))
    .filter(({ violations }) => violations.length > 0)
    .sort((a, b) => severityOf(a.violations) - severityOf(b.violations));
  return [...legal.sort((a, b) => a.costChange - b.costChange).slice(0, MOST_MISSES - 1), ...illegal].slice(
    0,
    MOST_MISSES,
  );
}

function faultsOfJoining(working: WorkingPlan, request: RequestIndex, entry: WorkingService): Violation[] {
  return verdictOn(working, working.with({ ...forcedWith(working, request, entry), number: entry.number }))
    .violations;
}
