import { sharedVehicles } from '../../../shared/model/day';
import type { DayRidingRule } from '../../../shared/model/riding-rules';
import type { Violation } from '../../../shared/model/violation';
import { violationsOf } from '../../../shared/rules/judge';
import { forcedService } from '../scheduling/forced';
import { onVehicle } from '../scheduling/runs';
import { mostSevereFirst, severityOf } from '../scheduling/severity';
import type { WorkingPlan } from '../scheduling/working-plan';

/** The rules that meeting a riding rule would break, on the vehicle that suits it best. None where only a free vehicle, or a new plan, is lacking. */
export function faultsOfRidingRule({ scheduler, day }: WorkingPlan, ridingRule: DayRidingRule): Violation[] {
  if (ridingRule.kind === 'apart') return [];
  const vehicles = sharedVehicles(day).filter(
    ({ id }) => ridingRule.kind !== 'vehicle' || id === ridingRule.vehicle,
  );
  const shapes = scheduler.shapes(ridingRule.requests);
  if (vehicles.some((vehicle) => scheduler.couldTake(vehicle, ridingRule.requests, shapes))) return [];
  const forced = forcedService(day, ridingRule.requests, day.vehicles[0].id);
  const faults = vehicles.map(({ id }) => violationsOf(day, onVehicle(day, forced, id)));
  return mostSevereFirst(
    faults.sort((a, b) => severityOf(a) - severityOf(b)).at(0) ?? [{ rule: 'capacity' }],
  );
}
