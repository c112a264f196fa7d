import type { Cents, Point } from '../../../shared/basics/units';
import { groupOf, placeOf, requestOf } from '../../../shared/model/day';
import type { Edit } from '../../../shared/model/edits';
import { endsOf, type Request, type RequestId } from '../../../shared/model/request';
import type { Violation } from '../../../shared/model/violation';
import { mayEverShare } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { greatCircle } from '../../../shared/travel/travel';
import { verdictOn } from '../editing/apply-edit';
import { forcedWith } from '../scheduling/forced';
import { placementWith } from '../scheduling/placements';
import { severityOf } from '../scheduling/severity';
import { isFixed, type WorkingPlan } from '../scheduling/working-plan';

/** Joining a service: either what it breaks, or what it would change the cost by and the edit that does it. */
export type Miss = { service: number } & ({ violations: Violation[] } | { costChange: Cents; edit: Edit });

const MOST_MISSES = 3;
const SERVICES_LOOKED_AT = 12;
/** A minute between two patients' times counts as this much distance between their homes. */
const METRES_PER_MINUTE = 250;

/** The services that a request comes closest to joining. It has been taken off the working plan, which saved `freed`. */
export function nearestMisses(working: WorkingPlan, request: RequestId, freed: Cents): Miss[] {
  const { day } = working;
  const own = requestOf(day, request);
  const livesAt = ({ legs }: Request): Point => placeOf(day, endsOf(legs[0]).home);
  const remoteness = (other: Request): number =>
    greatCircle(livesAt(own), livesAt(other)) +
    METRES_PER_MINUTE * Math.abs(other.legs[0].time - own.legs[0].time);
  const open = working.all.filter(({ requests }) => mayEverShare([own, requestOf(day, requests[0])]));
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
    .map((entry) => ({ entry, apart: Math.min(...groupOf(day, entry).map(remoteness)) }))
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

function faultsOfJoining(working: WorkingPlan, request: RequestId, entry: NumberedService): Violation[] {
  return verdictOn(working, working.with(forcedWith(working, request, entry))).violations;
}
