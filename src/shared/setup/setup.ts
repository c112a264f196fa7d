import { z } from 'zod';
import { minutesFromClock } from '../basics/clock';
import { fold } from '../basics/folding';
import type { IsoDate } from '../basics/units';
import type { MessageKey } from '../messages';
import { because } from '../messages/field-faults';
import { TREATMENTS } from '../records/prescription';
import { dateSchema } from '../records/record-schemas';
import { MOST_PLACES, placesIn } from './load';
import { DEFAULT_SETTINGS } from './setup-defaults';
import { strayPlaces } from './setup-places';

const label = z.string().trim().min(1).max(120);
const minutes = z.int().min(0).max(1440);
const km = z.number().min(0).max(5000);
const cents = z.int().min(0).max(1_000_000);
const percent = z.number().min(0).max(100);
const places = z.int().min(0).max(8);
const point = { lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) };

const clock = z.string().regex(/^([0-3]?\d|4[0-7]):[0-5]\d$/, { error: 'setup.fault.clock', abort: true });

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

const layoutSchema = z
  .strictObject({ seats: places, wheelchairs: places, stretchers: places })
  .refine((layout) => placesIn(layout) > 0, because('setup.fault.noPlaces'))
  .refine((layout) => placesIn(layout) <= MOST_PLACES, because('setup.fault.bus'));

export const VEHICLE_CLASSES = ['vdtd', 'ambulance'] as const;

const vehicleSchema = z.strictObject({
  id: label,
  plate: label,
  class: z.enum(VEHICLE_CLASSES),
  base: label,
  shift: z
    .tuple([clock, clock])
    .refine(
      ([from, until]) => minutesFromClock(from) < minutesFromClock(until),
      because('setup.fault.shift'),
    ),
  layouts: z.array(layoutSchema).min(1),
  /** 0 is Sunday. */
  weekdaysOff: z.array(z.int().min(0).max(6)).default([]),
  datesOff: z.array(dateSchema).default([]),
  drivers: z.array(label).default([]),
  inemCertificate: z.string().trim().max(120).default(''),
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

const rateSchema = z.strictObject({
  kmCents: cents,
  flatCents: cents,
  waitHourCents: cents,
  fullRateWaitMinutes: minutes,
});

const bandsSchema = z.array(z.strictObject({ upToKm: km.optional(), percent })).refine((bands) => {
  const limits = bands.map((band) => band.upToKm ?? Infinity);
  return (
    limits.at(-1) === Infinity && limits.every((limit, index) => index === 0 || limits[index - 1] < limit)
  );
}, because('setup.fault.extraPatient'));

const tariffSchema = z.strictObject({
  flatUpToKm: km,
  extraPatient: bandsSchema,
  companionPercent: percent,
  freeWaitMinutes: minutes,
  oxygenCents: cents,
  ventilatorCents: cents,
  vdtd: rateSchema,
  ambulance: rateSchema,
});

const days = z.int().min(1).max(3660);

const requisitionsSchema = z.strictObject({
  noticeHours: z.int().min(0).max(720),
  cutoff: clock,
  validDays: z.strictObject({ single: days, prolonged: days, dialysis: days }),
});

type Unique = 'id' | 'name' | 'plate' | 'from';

export const setupSchema = z
  .strictObject({
    sites: z.array(siteSchema).min(1),
    bases: z.array(baseSchema).min(1),
    vehicles: z.array(vehicleSchema),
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
    laterTariffs: z.array(tariffSchema.extend({ from: dateSchema })).default([]),
  })
  .superRefine(({ sites, bases, vehicles, laterTariffs }, context) => {
    const unique = <Item>(list: string, items: Item[], field: keyof Item & Unique, loosely = false): void => {
      const values = items.map((item) => (loosely ? fold(String(item[field])) : item[field]));
      values.forEach((value, index) => {
        if (values.indexOf(value) === index) return;
        context.addIssue({
          code: 'custom',
          message: `setup.fault.repeated.${field}` satisfies MessageKey,
          path: [list, index, field],
        });
      });
    };
    unique('sites', sites, 'id');
    unique('sites', sites, 'name', true);
    unique('laterTariffs', laterTariffs, 'from');
    unique('bases', bases, 'id');
    unique('vehicles', vehicles, 'id');
    unique('vehicles', vehicles, 'plate', true);
    for (const { key, path } of strayPlaces(sites, bases))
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
export type Tariff = z.infer<typeof tariffSchema>;
export type Requisitions = z.infer<typeof requisitionsSchema>;

export function tariffOn({ tariff, laterTariffs }: Setup, date: IsoDate): Tariff {
  const latest = laterTariffs
    .filter(({ from }) => from <= date)
    .sort((a, b) => a.from.localeCompare(b.from))
    .at(-1);
  return latest ? tariffSchema.strip().parse(latest) : tariff;
}
