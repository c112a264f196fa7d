import { z } from 'zod';
import { type Cents, type IsoDate, type Metres, type Minutes, sumOf } from '../basics/units';
import { parseOrRefuse } from '../messages/field-faults';
import { Refusal } from '../messages/refusal';
import { isOff } from '../model/provider';
import { type Carrier, vehicleCount } from '../setup/carrier';
import { VEHICLE_CLASSES } from '../setup/fields';
import { type Setup, setupSchema, type Vehicle } from '../setup/setup';
import { NO_VEHICLE_DETAILS, USUAL_LAYOUTS } from '../setup/setup-defaults';

const vehicles = z.int().min(-200).max(200);
const minutes = z.int().min(0).max(1440);

const carrierChangeSchema = z.strictObject({
  id: z.string(),
  isLeftOut: z.boolean().default(false),
  /** How many of each of these kinds it has at once. Null is no limit. */
  kinds: z.array(z.strictObject({ id: z.string(), atOnce: vehicleCount.nullable() })).default([]),
});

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
    carrier: carrierChangeSchema,
  })
  .partial();

export type Scenario = z.infer<typeof scenarioSchema>;

/** What a scenario came to, on one day or several. It has no saving, since the cost of going alone differs between scenarios. */
export interface Trial {
  cost: Cents;
  /** Patients with a trip that nobody takes. The cost has nothing for those trips. */
  uncovered: number;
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
  { vdtd = 0, ambulance = 0, carrier, ...limits }: Scenario,
): Setup {
  const changes = { vdtd, ambulance };
  // A hospital that has no fleet would keep its first vehicle at its first site.
  const [{ id: siteId, name, lat, lon }] = setup.sites;
  const needsBase = setup.bases.length === 0 && Math.max(vdtd, ambulance) > 0;
  const bases = needsBase ? [{ id: siteId, name, lat, lon }] : setup.bases;
  const working = setup.vehicles.filter((vehicle) => !isOff(vehicle, date));
  const fleet = VEHICLE_CLASSES.flatMap((vehicleClass) => {
    const own = working.filter((vehicle) => vehicle.class === vehicleClass);
    const added = Array.from({ length: Math.max(0, changes[vehicleClass]) }, (_, index): Vehicle => {
      const id = `+${vehicleClass} ${index + 1}`;
      const like = own.at(index % own.length) ?? {
        base: bases[0].id,
        shift: ['06:00', '22:00'] as Vehicle['shift'],
        layouts: USUAL_LAYOUTS[vehicleClass],
      };
      return { ...like, ...NO_VEHICLE_DETAILS, id, plate: id, class: vehicleClass };
    });
    return [...own.slice(0, Math.max(0, own.length + changes[vehicleClass])), ...added];
  });
  if (carrier && !setup.carriers.some(({ id }) => id === carrier.id)) throw new Refusal('record.gone');
  return parseOrRefuse(setupSchema, {
    ...setup,
    bases,
    vehicles: fleet,
    carriers: setup.carriers.map((each) =>
      each.id === carrier?.id ? carrierUnder(each, date, carrier) : each,
    ),
    rules: { ...setup.rules, ...limits },
  });
}

function carrierUnder(
  carrier: Carrier,
  date: IsoDate,
  { isLeftOut, kinds }: z.infer<typeof carrierChangeSchema>,
): Carrier {
  // It takes the day off, since removing the only carrier would bring back individual hire, which takes anyone.
  if (isLeftOut) return { ...carrier, datesOff: [date] };
  return {
    ...carrier,
    vehicles: carrier.vehicles.map((vehicle) => {
      const change = kinds.find(({ id }) => id === vehicle.id);
      return change ? { ...vehicle, atOnce: change.atOnce ?? undefined, atOnceOn: [] } : vehicle;
    }),
  };
}

export function totalOfTrials(trials: readonly Trial[]): Trial {
  const sum = (field: keyof Trial): number => sumOf(trials, (trial) => trial[field] ?? 0);
  return {
    cost: sum('cost'),
    uncovered: sum('uncovered'),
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

/** Covering patients comes before cost. A lower cost is no saving while anyone is uncovered: it may only leave out dearer trips. */
export function verdictOn(
  trial: Trial,
  baseline: Trial,
): 'moreUncovered' | 'fewerUncovered' | 'stillUncovered' | 'saves' | ReturnType<typeof certaintyOf> {
  if (trial.uncovered !== baseline.uncovered)
    return trial.uncovered > baseline.uncovered ? 'moreUncovered' : 'fewerUncovered';
  const certainty = certaintyOf(trial, baseline);
  if (certainty !== 'sure' || trial.cost >= baseline.cost) return certainty;
  return trial.uncovered > 0 ? 'stillUncovered' : 'saves';
}
