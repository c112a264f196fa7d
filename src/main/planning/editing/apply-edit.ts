import { hasId, withId } from '../../../shared/basics/ids';
import { Refusal } from '../../../shared/messages/refusal';
import { type Day, requestOf } from '../../../shared/model/day';
import type { Edit, Verdict } from '../../../shared/model/edits';
import { type Service, vehicleOf } from '../../../shared/model/plan';
import { DIRECTIONS } from '../../../shared/model/request';
import { type DayRidingRule, unmetRidingRules } from '../../../shared/model/riding-rules';
import { visitsOf, withVisits } from '../../../shared/model/stops';
import { excess, type Violation } from '../../../shared/model/violation';
import { type JudgedService, judgeService } from '../../../shared/rules/judge';
import { type NumberedService, overlaps, returnsBeforeArrival } from '../../../shared/rules/judge-plan';
import { isOverridable, overrideOf } from '../../../shared/rules/overrides';
import { faultsOfVehicle } from '../scheduling/availability';
import { forcedService, forcedWith } from '../scheduling/forced';
import { latePlacements } from '../scheduling/late-placements';
import { isSound, placementOn, placementWith, takeOff } from '../scheduling/placements';
import { onVehicle, orderOf, runAround, shifted, timedRun, withRun } from '../scheduling/runs';
import { mostSevereFirst } from '../scheduling/severity';
import { isFixed, type WorkingPlan } from '../scheduling/working-plan';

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
  const result = working.put(edited(working, edit));
  const span: Verdict['span'] = [result.start, result.end];
  // A lock changes nothing that is driven, so it is allowed whatever is wrong with the service.
  if (edit.kind === 'lock') return { working, verdict: { ...NO_CHANGE, span } };
  return {
    working,
    verdict: { ...verdictOn(before, working, excess('past', working.now - result.start)), span },
  };
}

export function verdictOn(before: WorkingPlan, working: WorkingPlan, known: Violation[] = []): Verdict {
  const changed = working.all.filter((service) => service !== before.find(service.number));
  const vehicles = new Set(changed.map(({ vehicle }) => vehicle));
  const concerned = new Set(changed.flatMap(({ rides }) => rides.map(({ requisition }) => requisition)));
  // Patients may be taken off a vehicle that is out of service one by one.
  const isRemainder = ({ number, requests }: NumberedService): boolean => {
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
      ...excess('past', working.minutesInPast(entry)),
    ]),
    ...returnsBeforeArrival(working.day, working.all).filter(
      ({ request }) => request && concerned.has(requestOf(working.day, request).requisition),
    ),
    ...overlaps(
      working.day,
      working.all.filter(({ vehicle }) => vehicles.has(vehicle)).sort((a, b) => a.start - b.start),
    ),
  ];
  // All that is then left to take a carrier's vehicles is the day before, or the day after.
  if (
    violations.every(isOverridable) &&
    changed.some((each) => !isRemainder(each) && !working.hasRoomFor(each))
  )
    violations.push({ rule: 'busyOtherDay' });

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
    unmet: newlyUnmet(before, working),
  };
}

/** The riding rules that a change gives up. Keeping two apart is a rule of the judge instead. */
export function newlyUnmet(before: WorkingPlan, after: WorkingPlan): DayRidingRule[] {
  const unmetBefore = unmetRidingRules(before.day, before.all);
  return unmetRidingRules(after.day, after.all).filter(
    (ridingRule) => ridingRule.kind !== 'apart' && !unmetBefore.includes(ridingRule),
  );
}

/** Records the reason on each service that the edit took over a limit. */
export function overrule(before: WorkingPlan, working: WorkingPlan, reason: string): void {
  for (const service of working.all)
    if (service.violations.length > 0 && service !== before.find(service.number))
      working.put(overruled(working.day, service, service.violations, reason));
}

/** The service with these violations excused too. */
export function overruled(
  day: Day,
  service: JudgedService,
  violations: Violation[],
  reason: string,
): Service {
  return {
    ...service,
    override: overrideOf(day, [...(service.overridden?.violations ?? []), ...violations], reason),
  };
}

function touchedBy(working: WorkingPlan, edit: Edit): NumberedService[] {
  if ('vehicle' in edit && !hasId(working.day.vehicles, edit.vehicle)) throw new Refusal('edit.stale');
  return [
    ...('request' in edit ? [working.findCarrying(edit.request) ?? []].flat() : []),
    ...('service' in edit ? [working.get(edit.service)] : []),
  ];
}

/** The service that the edit makes or changes. A patient who is moved is taken off the working plan first. */
function edited(working: WorkingPlan, edit: Edit): Service {
  const { day } = working;
  if (edit.kind === 'separate') {
    takeOff(working, edit.request);
    return (
      placementOn(working, [edit.request], withId(day.vehicles, edit.vehicle))?.service ??
      latePlacements(working, edit.request)
        .map(({ service }) => ({ ...service, override: undefined }))
        .find(({ vehicle }) => vehicle === edit.vehicle) ??
      forcedService(day, [edit.request], edit.vehicle)
    );
  }
  const service = working.get(edit.service);
  switch (edit.kind) {
    case 'join':
      if (service.requests.includes(edit.request)) return service;
      takeOff(working, edit.request);
      return (
        placementWith(working, edit.request, service)?.service ?? forcedWith(working, edit.request, service)
      );
    case 'reassign': {
      const same = judgeService(day, onVehicle(day, service, edit.vehicle));
      return isSound(working, same)
        ? same
        : (placementOn(working, service.requests, vehicleOf(day, same), service)?.service ?? same);
    }
    case 'reorder':
      return reordered(day, service, edit);
    case 'shift':
      return withVisits(
        day,
        service,
        DIRECTIONS.flatMap((direction) => shifted(visitsOf(service, direction), edit[direction])),
      );
    case 'lock':
      return { ...service, isLocked: edit.isLocked };
  }
}

function reordered(
  day: Day,
  service: Service,
  { direction, stops, from, to }: Extract<Edit, { kind: 'reorder' }>,
): Service {
  const moved = <Item>(order: Item[]): Item[] => {
    if (Math.max(from, to) >= order.length) throw new Refusal('edit.stale');
    return order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
  };
  const run = visitsOf(service, direction);
  const { legs, sites } = orderOf(day, run);
  const retimed =
    stops === 'homes'
      ? runAround(
          day,
          moved(legs),
          run.filter(({ kind }) => kind === 'site'),
        )
      : timedRun(day, { legs, sites: moved(sites) });
  return withRun(day, service, retimed);
}
