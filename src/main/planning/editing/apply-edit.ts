import { Refusal } from '../../../shared/messages/refusal';
import type { Edit, Verdict } from '../../../shared/model/edits';
import type { Service } from '../../../shared/model/plan';
import { unmetRidingRules } from '../../../shared/model/riding-rules';
import { excess, type Violation } from '../../../shared/model/violation';
import { overlaps, returnsBeforeArrival } from '../../../shared/rules/judge-plan';
import { isOverridable, overrideOf } from '../../../shared/rules/overrides';
import { faultsOfVehicle } from '../scheduling/availability';
import { forcedService, forcedWith } from '../scheduling/forced';
import { latePlacements } from '../scheduling/late-placements';
import { isSound, placementOn, placementWith, takeOff } from '../scheduling/placements';
import { inSequence, orderOf, runAround, shifted, timedRun } from '../scheduling/runs';
import { mostSevereFirst } from '../scheduling/severity';
import { isFixed, type WorkingPlan, type WorkingService } from '../scheduling/working-plan';

const NO_CHANGE: Verdict = {
  answer: 'fine',
  costChange: 0,
  violations: [],
  unmet: [],
  fixed: null,
  span: null,
};

/** The working plan after an edit, and whether it may stand. The working plan given is left as it was. */
export function tryEdit(before: WorkingPlan, edit: Edit): { working: WorkingPlan; verdict: Verdict } {
  const fixed = touchedBy(before, edit).find(isFixed);
  if (fixed && edit.kind !== 'lock')
    return {
      working: before,
      verdict: {
        ...NO_CHANGE,
        answer: 'refused',
        fixed: { number: fixed.number, because: fixed.isUnderWay ? 'underWay' : 'locked' },
      },
    };

  const working = before.copy();
  const service = edited(working, edit);
  const result = working.put(edit.kind === 'lock' ? service : { ...service, recorded: undefined });
  const span: Verdict['span'] = [result.start, result.end];
  // A lock changes nothing that is driven, so it is allowed whatever is wrong with the service.
  if (edit.kind === 'lock') return { working, verdict: { ...NO_CHANGE, span } };
  return {
    working,
    verdict: { ...verdictOn(before, working, excess('past', working.now - result.start)), span },
  };
}

export function verdictOn(before: WorkingPlan, working: WorkingPlan, known: Violation[] = []): Verdict {
  const changed = working.all.filter((entry) => entry.service !== before.find(entry.number)?.service);
  const vehicles = new Set(changed.flatMap(({ vehicle }) => vehicle ?? []));
  const concerned = new Set(
    changed.flatMap(({ requests }) => requests.map((index) => working.day.requests[index].requisition)),
  );
  // Patients may be taken off a vehicle that is out of service one by one.
  const isRemainder = ({ number, requests }: WorkingService): boolean => {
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
      ...(isRemainder(entry) ? [] : faultsOfVehicle(working.availability, entry)),
      ...excess('past', working.minutesInPast(entry, entry.number)),
    ]),
    ...returnsBeforeArrival(working.day, working.all).filter(({ request = 0 }) =>
      concerned.has(working.day.requests[request].requisition),
    ),
    ...[...vehicles].flatMap((vehicle) => overlaps(working.day, working.dutyOf(vehicle))),
  ];
  const unmetBefore = unmetRidingRules(before.day, before.all);
  const unmet = unmetRidingRules(working.day, working.all).filter(
    (ridingRule) => ridingRule.kind !== 'apart' && !unmetBefore.includes(ridingRule),
  );
  const answer = !violations.every(isOverridable)
    ? 'refused'
    : violations.length > 0
      ? 'needsReason'
      : 'fine';
  return {
    ...NO_CHANGE,
    answer,
    costChange: working.cost - before.cost,
    violations: mostSevereFirst(violations),
    unmet,
  };
}

/** Records the reason on each service that the edit took over a limit. */
export function overrule(before: WorkingPlan, working: WorkingPlan, reason: string): void {
  for (const { service, violations, overridden, number } of working.all)
    if (violations.length > 0 && service !== before.find(number)?.service)
      working.put({
        ...service,
        override: overrideOf(working.day, [...(overridden?.violations ?? []), ...violations], reason),
      });
}

function touchedBy(working: WorkingPlan, edit: Edit): WorkingService[] {
  if ('vehicle' in edit && edit.vehicle !== null && !working.day.vehicles[edit.vehicle])
    throw new Refusal('edit.stale');
  return [
    ...('request' in edit ? [working.carrying(edit.request)] : []),
    ...('service' in edit ? [working.get(edit.service)] : []),
  ];
}

/** The service that the edit makes or changes. A patient who is moved is taken off the working plan first. */
function edited(working: WorkingPlan, edit: Edit): Service {
  const { day } = working;
  if (edit.kind === 'separate') {
    takeOff(working, edit.request);
    return (
      placementOn(working, [edit.request], edit.vehicle)?.service ??
      latePlacements(working, edit.request)
        .map(({ service }) => ({ ...service, override: undefined }))
        .find(({ vehicle }) => vehicle === edit.vehicle) ??
      forcedService(day, [edit.request], edit.vehicle)
    );
  }
  const entry = working.get(edit.service);
  const { service } = entry;
  switch (edit.kind) {
    case 'join':
      if (entry.requests.includes(edit.request)) return service;
      takeOff(working, edit.request);
      return (
        placementWith(working, edit.request, entry)?.service ?? {
          ...forcedWith(working, edit.request, entry),
          number: entry.number,
        }
      );
    case 'reassign': {
      const same = { ...service, vehicle: edit.vehicle };
      return isSound(working, same)
        ? same
        : (placementOn(working, entry.requests, edit.vehicle, entry)?.service ?? same);
    }
    case 'reorder':
      return reordered(working, service, edit);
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
  { day }: WorkingPlan,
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
