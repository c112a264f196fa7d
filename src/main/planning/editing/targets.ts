import type { Edit, Subject, Target } from '../../../shared/model/edits';
import { placementOn, placementWith, takeOff } from '../scheduling/placements';
import { type Board, isFixed } from '../scheduling/working-plan';

/** Every legal place to move it to, the cheapest first. */
export function targetsFor(before: Board, subject: Subject): Target[] {
  const entry = 'service' in subject ? before.get(subject.service) : before.carrying(subject.request);
  if (isFixed(entry)) return [];
  const vehicles = [...before.day.vehicles.keys(), null];
  const targets: Target[] = [];
  const isWhole = 'service' in subject || entry.requests.length === 1;
  if (isWhole) {
    const shapes = before.bench.shapes(entry.requests);
    for (const vehicle of vehicles.filter((other) => other !== entry.vehicle)) {
      const costChange = placementOn(before, entry.requests, vehicle, entry, shapes)?.costChange;
      if (costChange !== undefined)
        targets.push({ edit: { kind: 'reassign', service: entry.number, vehicle }, costChange });
    }
  }
  if ('request' in subject || entry.requests.length === 1) {
    const request = 'request' in subject ? subject.request : entry.requests[0];
    const board = before.copy();
    takeOff(board, request);
    const saved = board.cost - before.cost;
    const shapes = board.bench.shapes([request]);
    const add = (edit: Edit, placement: { costChange: number } | null): unknown =>
      placement && targets.push({ edit, costChange: saved + placement.costChange });
    if (!board.find(entry.number)?.violations.length) {
      for (const other of board.all)
        if (other.number !== entry.number && !isFixed(other))
          add({ kind: 'join', request, service: other.number }, placementWith(board, request, other));
      for (const vehicle of isWhole ? [] : vehicles)
        add(
          { kind: 'separate', request, vehicle },
          placementOn(board, [request], vehicle, undefined, shapes),
        );
    }
  }
  return targets.sort((a, b) => a.costChange - b.costChange);
}
