import { z } from 'zod';
import { type Cents, type IsoDate, type Metres, type Minutes, sumOf } from '../basics/units';
import { parseOrRefuse } from '../messages/field-faults';
import { isOff } from '../model/provider';
import { VEHICLE_CLASSES } from '../setup/fields';
import { type Setup, setupSchema, type Vehicle } from '../setup/setup';
import { NO_VEHICLE_DETAILS, USUAL_LAYOUTS } from '../setup/setup-defaults';

const vehicles = z.int().min(-200).max(200);
const minutes = z.int().min(0).max(1440);

/** How a day is to differ. What it leaves out stays as it is. */
export const scenarioSchema = z
  .strictObject({
    vdtd: vehicles,
    ambulance: vehicles,
    maxDetourKm: z.number().min(0).max(5000),
    maxDetourMinutes: minutes,
    maxEarlyMinutes: minutes,
    maxReturnWaitMinutes: minutes,
    returns: z.enum(['together', 'separate']),
  })
  .partial();

export type Scenario = z.infer<typeof scenarioSchema>;

/** What a scenario came to, on one day or several. It has no saving, since the cost of going alone differs between scenarios. */
export interface Trial {
  cost: Cents;

  /** How far the cost may be above the best possible. Null where that is not known. */
  gap: Cents | null;
  hired: number;
  metres: Metres;
  rides: number;
  minutesAboard: Minutes;
  minutesWaiting: Minutes;
}

export function setupUnder(
  setup: Setup,
  date: IsoDate,
  { vdtd = 0, ambulance = 0, ...limits }: Scenario,
): Setup {
  const changes = { vdtd, ambulance };
  const working = setup.vehicles.filter((vehicle) => !isOff(vehicle, date));
  const fleet = VEHICLE_CLASSES.flatMap((vehicleClass) => {
    const own = working.filter((vehicle) => vehicle.class === vehicleClass);
    const added = Array.from({ length: Math.max(0, changes[vehicleClass]) }, (_, index): Vehicle => {
      const id = `+${vehicleClass} ${index + 1}`;
      const like = own.at(index % own.length) ?? {
        base: setup.bases[0].id,
        shift: ['06:00', '22:00'] as Vehicle['shift'],
        layouts: USUAL_LAYOUTS[vehicleClass],
      };
      return { ...like, ...NO_VEHICLE_DETAILS, id, plate: id, class: vehicleClass };
    });
    return [...own.slice(0, Math.max(0, own.length + changes[vehicleClass])), ...added];
  });
  return parseOrRefuse(setupSchema, { ...setup, vehicles: fleet, rules: { ...setup.rules, ...limits } });
}

export function totalOfTrials(trials: readonly Trial[]): Trial {
  const sum = (field: keyof Trial): number => sumOf(trials, (trial) => trial[field] ?? 0);
  return {
    cost: sum('cost'),

    gap: trials.some(({ gap }) => gap === null) ? null : sum('gap'),
    hired: sum('hired'),
    metres: sum('metres'),
    rides: sum('rides'),
    minutesAboard: sum('minutesAboard'),
    minutesWaiting: sum('minutesWaiting'),
  };
}

/** A difference is `sure` only if it is more than a longer search on the dearer side could make up. */
export function certaintyOf(trial: Trial, baseline: Trial): 'sure' | 'withinGap' | 'unproven' {
  const difference = trial.cost - baseline.cost;
  const gaps = difference === 0 ? [trial.gap, baseline.gap] : [difference > 0 ? trial.gap : baseline.gap];
  if (gaps.includes(null)) return 'unproven';
  return gaps.every((gap) => gap === 0 || Math.abs(difference) > (gap ?? 0)) ? 'sure' : 'withinGap';
}
