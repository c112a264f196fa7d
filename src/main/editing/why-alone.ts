import type { RequestIndex } from '../../shared/day';
import type { Edit } from '../../shared/edits';
import { priceLines, totalOf } from '../../shared/rules/price';
import type { Violation } from '../../shared/rules/violation';
import { greatCircle } from '../../shared/travel';
import type { Cents } from '../../shared/units';
import { verdictOn } from './apply-edit';
import { type Board, type Entry, isFixed } from './board';
import { forcedWith, gravityOf } from './forced';
import { placementsOnAny, placementWith, takeOff, unmetIn } from './placements';
import { leadersOf } from './workbench';

/** In the order in which each is looked for: the first that holds is what stands between the patient and a saving. */
const CAUSES = ['couldShare', 'fixed', 'fleetBusy', 'cheaperAlone', 'noVehicle', 'wish'] as const;
export type Cause = (typeof CAUSES)[number] | 'prescribed' | 'nobodyNear';

/** Joining a service: either what it breaks, or what it would change the cost by and the edit that does it. */
export type Miss = { service: number } & ({ violations: Violation[] } | { costChange: Cents; edit: Edit });

export interface WhyAlone {
  cause: Cause;
  /** Someone with whom the patient could share, were it not for the cause. */
  partner: RequestIndex | null;
  misses: Miss[];
}

/** A group with the patient that the rules on place and time allow. */
interface Chance {
  cause: (typeof CAUSES)[number];
  partner: RequestIndex;
}

const MOST_MISSES = 3;
const SERVICES_LOOKED_AT = 12;
/** A minute between two patients' times counts as this much distance between their homes. */
const METRES_PER_MINUTE = 250;

/** Tries the patient with every other service, and with every other patient taken out of theirs. */
export function whyAlone(before: Board, request: RequestIndex): WhyAlone {
  const own = before.carrying(request);
  if (before.day.requests[request].ridesAlone) return { cause: 'prescribed', partner: null, misses: [] };
  const board = before.copy();
  takeOff(board, request);
  const freed = before.cost - board.cost;

  const chances = board.all.flatMap((entry): Chance[] => {
    const groups = [
      entry.requests,
      ...(entry.requests.length > 1 ? entry.requests.map((partner) => [partner]) : []),
    ];
    return groups.flatMap((partners) => {
      const cause = obstacleTo(board, [...partners, request], entry, freed);
      return cause
        ? [
            {
              cause: cause === 'couldShare' && (isFixed(entry) || isFixed(own)) ? 'fixed' : cause,
              partner: partners[0],
            },
          ]
        : [];
    });
  });
  const [chance] = chances.sort((a, b) => CAUSES.indexOf(a.cause) - CAUSES.indexOf(b.cause));
  return {
    cause: chance?.cause ?? 'nobodyNear',
    partner: chance?.partner ?? null,
    misses: nearestMisses(board, request, freed),
  };
}

/** Why the group is not a service. Its other members come from `entry`. Null where the rules on place and time forbid it. */
function obstacleTo(
  before: Board,
  members: RequestIndex[],
  entry: Entry,
  freed: Cents,
): Chance['cause'] | null {
  const { bench, day } = before;
  const shapes = bench.shapes(members);
  if (shapes.length === 0) return null;
  const able = [...day.vehicles.keys()].filter(
    (vehicle) => bench.suits(vehicle, members) && bench.fit(shapes, vehicle, [day.vehicles[vehicle].shift]),
  );
  if (able.length === 0) return 'noVehicle';

  const board = before.copy();
  for (const partner of members.slice(0, -1)) takeOff(board, partner);
  const keepsWishes = (vehicle: number): boolean => unmetIn(board, members, vehicle).length === 0;
  if (!able.some(keepsWishes)) return 'wish';
  const worth = freed + entry.cost - (board.find(entry.number)?.cost ?? 0);
  if (
    placementsOnAny(board, members).some(({ costChange, unmet }) => unmet.length === 0 && costChange < worth)
  )
    return 'couldShare';

  const [first] = leadersOf(day, members);
  const group = [first, ...members.filter((member) => member !== first)].map(
    (member) => day.requests[member],
  );
  const wouldSave = able.some(
    (vehicle) => keepsWishes(vehicle) && totalOf(priceLines(day, group, day.vehicles[vehicle])) < worth,
  );
  return wouldSave ? 'fleetBusy' : 'cheaperAlone';
}

function nearestMisses(board: Board, request: RequestIndex, freed: Cents): Miss[] {
  const { day } = board;
  const own = day.requests[request];
  const remoteness = (other: RequestIndex): number => {
    const { home, appointment, end } = day.requests[other];
    const minutes = own.journey === 'return' ? end - own.end : appointment - own.appointment;
    return (
      greatCircle(day.travel.points[own.home], day.travel.points[home]) +
      METRES_PER_MINUTE * Math.abs(minutes)
    );
  };
  const open = board.all.filter(
    ({ journey, requests }) => journey === own.journey && !day.requests[requests[0]].ridesAlone,
  );
  const legal = open.flatMap((entry): (Miss & { costChange: Cents })[] => {
    const placement = isFixed(entry) ? null : placementWith(board, request, entry);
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
    .map(({ entry }) => ({ service: entry.number, violations: faultsOfJoining(board, request, entry) }))
    .filter(({ violations }) => violations.length > 0)
    .sort((a, b) => gravityOf(a.violations) - gravityOf(b.violations));
  return [...legal.sort((a, b) => a.costChange - b.costChange).slice(0, MOST_MISSES - 1), ...illegal].slice(
    0,
    MOST_MISSES,
  );
}

function faultsOfJoining(board: Board, request: RequestIndex, entry: Entry): Violation[] {
  return verdictOn(board, board.with({ ...forcedWith(board, request, entry), number: entry.number }))
    .violations;
}
