// The pieces that a setup's schemas are made of.
import { z } from 'zod';
import { minutesFromClock } from '../basics/clock';
import { fold } from '../basics/folding';
import type { MessageKey } from '../messages';
import { because } from '../messages/field-faults';
import { dateSchema } from '../records/record-schemas';
import { MOST_PLACES, placesIn } from './load';

export const label = z.string().trim().min(1).max(120);
export const optionalText = z.string().trim().max(120).default('');
export const minutes = z.int().min(0).max(1440);
export const km = z.number().min(0).max(5000);
export const point = { lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) };
export const clock = z
  .string()
  .regex(/^([0-3]?\d|4[0-7]):[0-5]\d$/, { error: 'setup.fault.clock', abort: true });

export const VEHICLE_CLASSES = ['vdtd', 'ambulance'] as const;

const places = z.int().min(0).max(8);

const layoutSchema = z
  .strictObject({ seats: places, wheelchairs: places, stretchers: places })
  .refine((layout) => placesIn(layout) > 0, because('setup.fault.noPlaces'))
  .refine((layout) => placesIn(layout) <= MOST_PLACES, because('setup.fault.bus'));

export const shift = z
  .tuple([clock, clock])
  .refine(([from, until]) => minutesFromClock(from) < minutesFromClock(until), because('setup.fault.shift'));

export const layouts = z.array(layoutSchema).min(1);

export const daysOff = {
  /** 0 is Sunday. */
  weekdaysOff: z.array(z.int().min(0).max(6)).default([]),
  datesOff: z.array(dateSchema).default([]),
};

type Unique = 'id' | 'name' | 'plate' | 'from' | 'date';

/** A check that no two items of a list share the field. Names and plates are the same whatever their case and spacing. */
export function unique<Field extends Unique>(field: Field) {
  return (items: Record<Field, string>[], context: z.RefinementCtx): void => {
    const values = items.map((item) =>
      field === 'name' || field === 'plate' ? fold(item[field]) : item[field],
    );
    values.forEach((value, index) => {
      if (values.indexOf(value) === index) return;
      const message: MessageKey = `setup.fault.repeated.${field as Unique}`;
      context.addIssue({ code: 'custom', message, path: [index, field] });
    });
  };
}
