import { z } from 'zod';
import type { IsoDate } from '../basics/units';
import { because } from '../messages/field-faults';
import { dateSchema } from '../records/record-schemas';
import { daysOff, label, layouts, optionalText, point, shift, unique, VEHICLE_CLASSES } from './fields';
import { municipalityMeant, municipalityNamed } from './municipalities';
import { laterTariffsSchema, type Tariff, tariffOn, tariffSchema } from './tariff';

export const vehicleCount = z.int().min(0).max(10_000);

const ADDRESS = /^[^\s@,;:<>()"]+@([\p{L}\d-]+\.)+\p{L}{2,}$/u;

/** Vehicles that are alike. The carrier decides which of them goes, so they have no plates. */
const carrierVehicleSchema = z.strictObject({
  id: label,
  class: z.enum(VEHICLE_CLASSES),
  shift,
  layouts,
  /** How many may be busy at any minute. Without it there is no limit. */
  atOnce: vehicleCount.optional(),
  /** In place of `atOnce`, each for its one date. */
  atOnceOn: z
    .array(z.strictObject({ date: dateSchema, atOnce: vehicleCount }))
    .superRefine(unique('date'))
    .default([]),
});

/** The most that the contract allows to be spent between its dates, both included. */
const ceilingSchema = z
  .strictObject({ cents: z.int().min(1).max(100_000_000_000), from: dateSchema, until: dateSchema })
  .refine(({ from, until }) => from <= until, because('carrier.fault.ceiling', 'until'));

export const carrierSchema = z.strictObject({
  id: label,
  name: label,
  ...point,
  /** Municipalities. Without any it takes anyone. */
  areas: z.array(label).min(1).optional(),
  /** Every patient of a group must live in its areas, and not only the first. */
  ownAreaOnly: z.boolean().default(false),
  vehicles: z
    .array(carrierVehicleSchema)
    .min(1, because('carrier.fault.noVehicles'))
    .superRefine(unique('id')),
  /** Without one, the hospital's applies until the first of its later ones starts. */
  tariff: tariffSchema.optional(),
  laterTariffs: laterTariffsSchema,
  ...daysOff,
  contact: optionalText,
  phone: optionalText,
  email: optionalText.refine(
    (text) => text.split(/[,;]/).every((part) => part.trim() === '' || ADDRESS.test(part.trim())),
    because('carrier.fault.email'),
  ),
  ceiling: ceilingSchema.optional(),
});

/** A misspelt area would match no patient, and leave them uncovered without saying why. */
function knownAreas({ areas = [] }: Carrier, context: z.RefinementCtx): void {
  areas.forEach((area, index) => {
    if (municipalityNamed(area)) return;
    const meant = municipalityMeant(area);
    context.addIssue({
      code: 'custom',
      message: meant ? 'carrier.fault.shortArea' : 'carrier.fault.area',
      params: meant ? { area, meant } : { area },
      path: ['areas', index],
    });
  });
}

export const carriersSchema = z
  .array(carrierSchema.superRefine(knownAreas))
  .superRefine(unique('id'))
  .superRefine(unique('name'));

export type Carrier = z.infer<typeof carrierSchema>;
export type CarrierVehicle = Carrier['vehicles'][number];

/** Null where the hospital's applies. */
export function ownTariffOn({ tariff, laterTariffs }: Carrier, date: IsoDate): Tariff | null {
  return tariffOn({ tariff, laterTariffs }, date) ?? null;
}

export function atOnceOn(vehicle: CarrierVehicle, date: IsoDate): number | undefined {
  return vehicle.atOnceOn.find((change) => change.date === date)?.atOnce ?? vehicle.atOnce;
}
