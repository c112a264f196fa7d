import type { Subject, Target } from '../../../shared/model/edits';
import type { RequestId } from '../../../shared/model/request';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { placementsOnAny, placementWith, takeOff } from '../scheduling/placements';
import { isFixed, type WorkingPlan } from '../scheduling/working-plan';

/** Every legal place to move it to, the cheapest first. */
export function targetsFor(before: WorkingPlan, subject: Subject): Target[] {
  const entry = 'service' in subject ? before.get(subject.service) : before.findCarrying(subject.request);
  if (entry && isFixed(entry)) return [];
  const isAlone = entry?.requests.length === 1;
  const request = 'request' in subject ? subject.request : isAlone ? entry.requests[0] : null;
  return [
    ...(entry && ('service' in subject || isAlone) ? otherVehicles(before, entry) : []),
    ...(request ? otherServices(before, request, entry) : []),
  ].sort((a, b) => a.costChange - b.costChange);
}

function otherVehicles(before: WorkingPlan, entry: NumberedService): Target[] {
  const others = before.day.vehicles.filter(({ id }) => id !== entry.vehicle);
  return placementsOnAny(before, entry.requests, entry, others).map(
    ({ service: { vehicle }, costChange }) => ({
      edit: { kind: 'reassign', service: entry.number, vehicle },
      costChange,
    }),
  );
}

/** `entry` is the request's own service, unless it is uncovered. */
function otherServices(before: WorkingPlan, request: RequestId, entry?: NumberedService): Target[] {
  const working = before.copy();
  takeOff(working, request);
  if (entry && working.find(entry.number)?.violations.length) return [];
  const saved = working.cost - before.cost;
  const joins = working.all.flatMap((other): Target | [] => {
    const placement =
      other.number !== entry?.number && !isFixed(other) && placementWith(working, request, other);
    return placement
      ? { edit: { kind: 'join', request, service: other.number }, costChange: saved + placement.costChange }
      : [];
  });
  const apart = entry?.requests.length === 1 ? [] : placementsOnAny(working, [request]);
  return [
    ...joins,
    ...apart.map(({ service: { vehicle }, costChange }): Target => ({
      edit: { kind: 'separate', request, vehicle },
      costChange: saved + costChange,
    })),
  ];
}
