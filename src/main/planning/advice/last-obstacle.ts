import type { VehicleSupply } from '../../../shared/model/provider';

export type VehicleTest<Cause> = [Cause, passes: (vehicle: VehicleSupply) => boolean];

/** The test that rules out the last vehicles, so that removing its cause is enough to get further. Null where one passes all. */
export function lastObstacle<Cause>(
  vehicles: readonly VehicleSupply[],
  tests: readonly VehicleTest<Cause>[],
): Cause | null {
  let left = vehicles;
  for (const [cause, passes] of tests) {
    left = left.filter(passes);
    if (left.length === 0) return cause;
  }
  return null;
}
