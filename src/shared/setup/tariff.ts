import { z } from 'zod';
import type { IsoDate } from '../basics/units';
import { because } from '../messages/field-faults';
import { dateSchema } from '../records/record-schemas';
import { km, minutes, unique } from './fields';

const cents = z.int().min(0).max(1_000_000);
const percent = z.number().min(0).max(100);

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

export const tariffSchema = z.strictObject({
  flatUpToKm: km,
  extraPatient: bandsSchema,
  companionPercent: percent,
  freeWaitMinutes: minutes,
  oxygenCents: cents,
  ventilatorCents: cents,
  vdtd: rateSchema,
  ambulance: rateSchema,
});

export const laterTariffsSchema = z
  .array(tariffSchema.extend({ from: dateSchema }))
  .superRefine(unique('from'))
  .default([]);

export type Tariff = z.infer<typeof tariffSchema>;

interface Dated<First> {
  tariff: First;
  laterTariffs: z.infer<typeof laterTariffsSchema>;
}

/** The hospital's, or a carrier's own, which it may lack. */
export function tariffOn<First extends Tariff | undefined>(
  { tariff, laterTariffs }: Dated<First>,
  date: IsoDate,
): Tariff | First {
  const latest = laterTariffs
    .filter(({ from }) => from <= date)
    .sort((a, b) => a.from.localeCompare(b.from))
    .at(-1);
  return latest ? tariffSchema.strip().parse(latest) : tariff;
}
