import { z } from 'zod';
import { because } from '../messages/field-faults';
import { TREATMENTS } from '../records/prescription';
import { carriersSchema } from './carrier';
import {
  clock,
  daysOff,
  km,
  label,
  layouts,
  minutes,
  optionalText,
  point,
  shift,
  unique,
  VEHICLE_CLASSES,
} from './fields';
import { DEFAULT_SETTINGS } from './setup-defaults';
import { strayPlaces } from './setup-places';
import { laterTariffsSchema, tariffSchema } from './tariff';

const siteSchema = z.strictObject({
  id: label,
  name: label,
  municipality: label,
  ...point,
  /** Taken where a prescription has no end time. */
  usualMinutes: minutes.min(1).optional(),
  treatment: z.enum(TREATMENTS).optional(),
});
const baseSchema = z.strictObject({ id: label, name: label, ...point });

const vehicleSchema = z.strictObject({
  id: label,
  plate: label,
  class: z.enum(VEHICLE_CLASSES),
  base: label,
  shift,
  layouts,
  ...daysOff,
  drivers: z.array(label).default([]),
  inemCertificate: optionalText,
});

const rulesSchema = z
  .strictObject({
    returns: z.enum(['together', 'separate']),
    maxDetourKm: km,
    maxDetourMinutes: minutes,
    localKm: km,
    farKm: km,
    spreadMinutes: z.strictObject({ local: minutes, regional: minutes, far: minutes }),
    minEarlyMinutes: minutes,
    maxEarlyMinutes: minutes,
    maxReturnWaitMinutes: minutes,
    handlingMinutes: z.strictObject({ walking: minutes, wheelchair: minutes, stretcher: minutes }),
    siteMinutes: minutes,
    turnaroundMinutes: minutes,
  })
  .refine(
    (rules) => rules.minEarlyMinutes <= rules.maxEarlyMinutes,
    because('setup.fault.early', 'maxEarlyMinutes'),
  )
  .refine((rules) => rules.localKm <= rules.farKm, because('setup.fault.bands', 'farKm'))
  // Otherwise even a hired vehicle could not legally carry a patient with a very short appointment.
  .refine(
    (rules) => rules.siteMinutes <= rules.maxEarlyMinutes + rules.maxReturnWaitMinutes,
    because('setup.fault.siteMinutes', 'siteMinutes'),
  );

const days = z.int().min(1).max(3660);

const requisitionsSchema = z.strictObject({
  noticeHours: z.int().min(0).max(720),
  cutoff: clock,
  validDays: z.strictObject({ single: days, prolonged: days, dialysis: days }),
});

export const setupSchema = z
  .strictObject({
    sites: z.array(siteSchema).min(1).superRefine(unique('id')).superRefine(unique('name')),
    bases: z.array(baseSchema).superRefine(unique('id')),
    vehicles: z.array(vehicleSchema).superRefine(unique('id')).superRefine(unique('plate')),
    /** In order of preference at equal cost. */
    carriers: carriersSchema.default([]),
    /** Who orders and letters are from. */
    sender: optionalText,
    /** On the day before, orders that have no answer by this hour go on the to-do list. */
    answerBy: clock.default(DEFAULT_SETTINGS.answerBy),
    travel: z.strictObject({
      circuity: z.number().min(1).max(5),
      kmPerHour: z.number().min(5).max(150),
      /** How much longer than a car a patient vehicle takes, on the road map. */
      slowerPercent: z.number().min(0).max(200).default(DEFAULT_SETTINGS.travel.slowerPercent),
    }),
    rules: rulesSchema,
    requisitions: requisitionsSchema.default(DEFAULT_SETTINGS.requisitions),
    /** How far an appointment may be moved to save money. */
    maxMoveMinutes: minutes.max(240).default(DEFAULT_SETTINGS.maxMoveMinutes),
    /** In force until the first of the later ones starts. */
    tariff: tariffSchema,
    laterTariffs: laterTariffsSchema,
  })
  .superRefine(({ sites, bases, vehicles, carriers }, context) => {
    if (bases.length + carriers.length === 0)
      context.addIssue({ code: 'custom', message: 'setup.fault.nobodyDrives', path: ['bases'] });
    for (const { key, path } of strayPlaces({ sites, bases, carriers }))
      context.addIssue({ code: 'custom', message: key, path });
    vehicles.forEach((vehicle, index) => {
      if (bases.some((base) => base.id === vehicle.base)) return;
      context.addIssue({ code: 'custom', message: 'setup.fault.base', path: ['vehicles', index, 'base'] });
    });
  });

export type Setup = z.infer<typeof setupSchema>;
export type Site = Setup['sites'][number];
export type Base = Setup['bases'][number];
export type Vehicle = Setup['vehicles'][number];
export type VehicleClass = Vehicle['class'];
export type Layout = Vehicle['layouts'][number];
export type Rules = z.infer<typeof rulesSchema>;
export type Requisitions = z.infer<typeof requisitionsSchema>;

export function senderOf({ sender, sites }: Setup): string {
  return sender || sites[0].name;
}
