import { Refusal } from '../../../shared/messages/refusal';
import type { Edit, Verdict } from '../../../shared/model/edits';
import type { Service } from '../../../shared/model/plan';
import { unmetWishes } from '../../../shared/model/riding-rules';
import { excess, type Violation } from '../../../shared/model/violation';
import { overlaps, returnsBeforeArrival } from '../../../shared/rules/judge-plan';
import { isOverridable, overrideOf } from '../../../shared/rules/overrides';
import { faultsOfVehicle } from '../scheduling/availability';
import { forcedService, forcedWith } from '../scheduling/forced';
import { latePlacements } from '../scheduling/late-placements';
import { isSound, placementOn, placementWith, takeOff } from '../scheduling/placements';
import { inSequence, orderOf, runAround, shifted, timedRun } from '../scheduling/runs';
import { gravestFirst } from '../scheduling/severity';
import { type Board, type Entry, isFixed } from '../scheduling/working-plan';

const NO_CHANGE: Verdict = {
  answer: 'fine',
  costChange: 0,
  violations: [],
  unmet: [],
  fixed: null,
  span: null,
};

/** The board after an edit, and whether it may stand. The board given is left as it was. */
export function tryEdit(before: Board, edit: Edit): { board: Board; verdict: Verdict } {
  const fixed = touchedBy(before, edit).find(isFixed);
  if (fixed && edit.kind !== 'lock')
    return {
      board: before,
      verdict: {
        ...NO_CHANGE,
        answer: 'refused',
        fixed: { number: fixed.number, because: fixed.isUnderWay ? 'underWay' : 'locked' },
      },
    };

  const board = before.copy();
  const service = edited(board, edit);
  const result = board.put(edit.kind === 'lock' ? service : { ...service, recorded: undefined });
  const span: Verdict['span'] = [result.start, result.end];
  // A lock changes nothing that is driven, so it is allowed whatever is wrong with the service.
  if (edit.kind === 'lock') return { board, verdict: { ...NO_CHANGE, span } };
  return { board, verdict: { ...verdictOn(before, board, excess('past', board.now - result.start)), span } };
}

export function verdictOn(before: Board, board: Board, known: Violation[] = []): Verdict {
  const changed = board.all.filter((entry) => entry.service !== before.find(entry.number)?.service);
  const vehicles = new Set(changed.flatMap(({ vehicle }) => vehicle ?? []));
  const concerned = new Set(
    changed.flatMap(({ requests }) => requests.map((at) => board.day.requests[at].requisition)),
  );
  // Patients may be taken off a vehicle that is out of service one by one.
  const isRemainder = ({ number, requests }: Entry): boolean => {
    const earlier = before.find(number);
    return (
      !!earlier &&
      requests.length < earlier.requests.length &&
      faultsOfVehicle(before.availability, earlier).length > 0
    );
  };
  const violations = [
    ...known,
    ...changed.flatMap((entry) => [
      ...entry.violations,
      ...(isRemainder(entry) ? [] : faultsOfVehicle(board.availability, entry)),
      ...excess('past', board.minutesInPast(entry, entry.number)),
    ]),
    ...returnsBeforeArrival(board.day, board.all).filter(({ request = 0 }) =>
      concerned.has(board.day.requests[request].requisition),
    ),
    ...[...vehicles].flatMap((vehicle) => overlaps(board.day, board.dutyOf(vehicle))),
  ];
  const unmetBefore = unmetWishes(before.day, before.all);
  const unmet = unmetWishes(board.day, board.all).filter(
    (wish) => wish.kind !== 'apart' && !unmetBefore.includes(wish),
  );
  const answer = !violations.every(isOverridable)
    ? 'refused'
    : violations.length > 0
      ? 'needsReason'
      : 'fine';
  return {
    ...NO_CHANGE,
    answer,
    costChange: board.cost - before.cost,
    violations: gravestFirst(violations),
    unmet,
  };
}

/** Records the reason on each service that the edit took over a limit. */
export function overrule(before: Board, board: Board, reason: string): void {
  for (const { service, violations, overridden, number } of board.all)
    if (violations.length > 0 && service !== before.find(number)?.service)
      board.put({
        ...service,
        override: overrideOf(board.day, [...(overridden?.violations ?? []), ...violations], reason),
      });
}

function touchedBy(board: Board, edit: Edit): Entry[] {
  if ('vehicle' in edit && edit.vehicle !== null && !board.day.vehicles[edit.vehicle])
    throw new Refusal('edit.stale');
  return [
    ...('request' in edit ? [board.carrying(edit.request)] : []),
    ...('service' in edit ? [board.get(edit.service)] : []),
  ];
}

/** The service that the edit makes or changes. A patient who is moved is taken off the board first. */
function edited(board: Board, edit: Edit): Service {
  const { day } = board;
  if (edit.kind === 'separate') {
    takeOff(board, edit.request);
    return (
      placementOn(board, [edit.request], edit.vehicle)?.service ??
      latePlacements(board, edit.request)
        .map(({ service }) => ({ ...service, override: undefined }))
        .find(({ vehicle }) => vehicle === edit.vehicle) ??
      forcedService(day, [edit.request], edit.vehicle)
    );
  }
  const entry = board.get(edit.service);
  const { service } = entry;
  switch (edit.kind) {
    case 'join':
      if (entry.requests.includes(edit.request)) return service;
      takeOff(board, edit.request);
      return (
        placementWith(board, edit.request, entry)?.service ?? {
          ...forcedWith(board, edit.request, entry),
          number: entry.number,
        }
      );
    case 'reassign': {
      const same = { ...service, vehicle: edit.vehicle };
      return isSound(board, same)
        ? same
        : (placementOn(board, entry.requests, edit.vehicle, entry)?.service ?? same);
    }
    case 'reorder':
      return reordered(board, service, edit);
    case 'shift':
      return {
        ...service,
        outward: service.outward && shifted(service.outward, edit.outward),
        return: service.return && shifted(service.return, edit.return),
      };
    case 'lock':
      return { ...service, isLocked: edit.isLocked };
  }
}

function reordered(
  { day }: Board,
  service: Service,
  { direction, stops, from, to }: Extract<Edit, { kind: 'reorder' }>,
): Service {
  const run = service[direction];
  if (!run || Math.max(from, to) >= run[stops].length) throw new Refusal('edit.stale');
  const moved = (order: number[]): number[] => order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
  const { homes, sites } = orderOf(run);
  const retimed =
    stops === 'homes'
      ? runAround(day, direction, moved(homes), run.sites)
      : timedRun(day, direction, homes, moved(sites));
  return inSequence(day, { ...service, [direction]: retimed });
}
