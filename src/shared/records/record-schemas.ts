// What may be entered by hand. The forms check against these, and so do the routes.
import { z } from 'zod';
import { addDays } from '../basics/calendar';
import { LONGEST_CELL, LONGEST_NOTES } from '../basics/file-limits';
import { because } from '../messages/field-faults';
import { JOURNEYS, MOBILITIES, type Patient, type Transport, TREATMENTS } from './prescription';

const text = z.string().trim().max(LONGEST_CELL);
const required = text.min(1);
const chosenPatient = text.min(1, { error: 'fault.patient' });
const time = z.int({ error: 'setup.fault.clock' }).min(0).max(2880).nullable();

export const dateSchema = z.iso.date({ error: 'fault.date' }).regex(/^20/, { error: 'fault.date' });
export const pointSchema = z.object({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) });
export const keySchema = z.object({ date: dateSchema, requisition: required });

export const homeSchema = z.object({
  address: required,
  postcode: text,
  locality: text,
  municipality: text,
  coordinates: pointSchema.nullable(),
});

export const patientSchema = homeSchema.extend({
  patientNumber: required,
  name: required,
  phone: text,
}) satisfies z.ZodType<Patient>;

export const transportSchema = z
  .object({
    siteId: required,
    journey: z.enum(JOURNEYS),
    appointment: time,
    end: time,
    endAssumed: z.boolean(),
    mobility: z.enum(MOBILITIES),
    ambulance: z.boolean(),
    companions: z.int().min(0).max(4),
    individual: z.boolean(),
    isolation: z.boolean(),
    oxygen: z.boolean(),
    ventilator: z.boolean(),
    notes: z.string().trim().max(LONGEST_NOTES),
    treatment: z.enum(TREATMENTS).nullable(),
  })
  .refine(
    ({ journey, appointment }) => journey === 'return' || appointment !== null,
    because('fault.missing', 'appointment'),
  )
  .refine(
    ({ journey, end }) => journey !== 'return' || end !== null,
    because('fault.missing', 'end'),
  ) satisfies z.ZodType<Transport>;

/** `replaces` is the prescription being edited, or null for a new one. */
export const prescriptionEntrySchema = keySchema.extend({
  replaces: keySchema.nullable(),
  patientNumber: chosenPatient,
  transport: transportSchema,
});

const LONGEST_SERIES_DAYS = 731;

const periodSchema = z
  .object({ from: dateSchema, until: dateSchema })
  .refine(({ from, until }) => from <= until, because('fault.period', 'until'));

export const seriesSchema = z
  .object({
    id: z.int().nullable(),
    requisition: required,
    patientNumber: chosenPatient,
    transport: transportSchema,
    /** 0 is Sunday. */
    weekdays: z.array(z.int().min(0).max(6)).refine((days) => days.length > 0, because('fault.weekdays')),
    from: dateSchema,
    until: dateSchema,
    pauses: z.array(periodSchema),
  })
  .refine(({ from, until }) => from <= until, because('fault.period', 'until'))
  .refine(
    ({ from, until }) => Number.isNaN(Date.parse(from)) || until <= addDays(from, LONGEST_SERIES_DAYS),
    because('fault.longSeries', 'until'),
  );

export type PrescriptionEntry = z.infer<typeof prescriptionEntrySchema>;
export type Series = z.infer<typeof seriesSchema>;
