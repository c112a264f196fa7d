import type { Edit, Subject, Target } from '../../../shared/model/edits';
import { placementOn, placementWith, takeOff } from '../scheduling/placements';
import { isFixed, type WorkingPlan } from '../scheduling/working-plan';

/** Every legal place to move it to, the cheapest first. */
export function targetsFor(before: WorkingPlan, subject: Subject): Target[] {
  const entry = 'service' in subject ? before.get(subject.service) : before.carrying(subject.request);
  if (isFixed(entry)) return [];
  const { vehicles } = before.day;
  const targets: Target[] = [];
  const isWhole = 'service' in subject || entry.requests.length === 1;
  if (isWhole) {
    const shapes = before.scheduler.shapes(entry.requests);
    for (const vehicle of vehicles.filter(({ id }) => id !== entry.vehicle)) {
      const costChange = placementOn(before, entry.requests, vehicle, entry, shapes)?.costChange;
      if (costChange !== undefined)
        targets.push({ edit: { kind: 'reassign', service: entry.number, vehicle: vehicle.id }, costChange });
    }
  }
  if ('request' in subject || entry.requests.length === 1) {
    const request = 'request' in subject ? subject.request : entry.requests[0];
    const working = before.copy();
    takeOff(working, request);
    const saved = working.cost - before.cost;
    const shapes = working.scheduler.shapes([request]);
    const add = (edit: Edit, placement: { costChange: number } | null): unknown =>
      placement && targets.push({ edit, costChange: saved + placement.costChange });
    if (!working.find(entry.number)?.violations.length) {
      for (const other of working.all)
        if (other.number !== entry.number && !isFixed(other))
          add({ kind: 'join', request, service: other.number }, placementWith(working, request, other));
      for (const vehicle of isWhole ? [] : vehicles)
        add(
          { kind: 'separate', request, vehicle: vehicle.id },
          placementOn(working, [request], vehicle, undefined, shapes),
        );
    }
  }
  return targets.sort((a, b) => a.costChange - b.costChange);
}
