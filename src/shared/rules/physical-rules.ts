// Who and what fits in a vehicle, and when it works. These hold whoever drives and however they are paid, as do the
// times and distances in judge-run.ts.
import type { Minutes } from '../basics/units';
import { type Day, type FleetVehicle, isOnDuty, type Request, type RequestIndex } from '../model/day';
import { hasRoomFor, loadOf } from '../model/limits';
import { excess, type Violation } from '../model/violation';
import type { VehicleClass } from '../setup/setup';

export function ridingAloneViolations(day: Day, requests: readonly RequestIndex[]): Violation[] {
  return requests.flatMap((request): Violation[] =>
    requests.length > 1 && day.requests[request].ridesAlone ? [{ rule: 'ridesAlone', request }] : [],
  );
}

export function neverTogetherViolations(
  { ridingRules }: Day,
  requests: readonly RequestIndex[],
): Violation[] {
  return ridingRules.flatMap(({ kind, requests: pair }): Violation[] =>
    kind === 'apart' && pair.every((request) => requests.includes(request))
      ? [{ rule: 'neverTogether', request: pair[0], other: pair[1] }]
      : [],
  );
}

/** An ambulance may carry anyone. */
export function isClassEnough(vehicleClass: VehicleClass, { classNeeded }: Request): boolean {
  return vehicleClass === 'ambulance' || classNeeded === 'vdtd';
}

/** A hired vehicle, which is null, is whatever its one patient needs. */
export function vehicleViolations(
  day: Day,
  requests: readonly RequestIndex[],
  vehicle: FleetVehicle | null,
): Violation[] {
  if (!vehicle) return requests.length > 1 ? [{ rule: 'hiredShared' }] : [];
  const violations = requests
    .filter((request) => !isClassEnough(vehicle.class, day.requests[request]))
    .map((request): Violation => ({ rule: 'vehicleClass', request }));
  const load = loadOf(requests.map((request) => day.requests[request]));
  return hasRoomFor(vehicle, load) ? violations : [...violations, { rule: 'capacity' }];
}

export function shiftViolations(
  vehicle: FleetVehicle,
  { start, end }: { start: Minutes; end: Minutes },
): Violation[] {
  if (!isOnDuty(vehicle)) return [{ rule: 'dayOff' }];
  return [...excess('shift', vehicle.shift[0] - start), ...excess('shift', end - vehicle.shift[1])];
}
