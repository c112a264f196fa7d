import { z } from 'zod';
import { because } from '../../../shared/messages/field-faults';

const MOST_PATIENTS = 5000;
const LONGEST = 1e9;

const coordinate = z.number().min(-LONGEST).max(LONGEST);
const point = z.tuple([coordinate, coordinate]);
const length = z.number().min(0).max(LONGEST);

export const instanceSchema = z
  .strictObject({
    name: z.string().optional(),
    start: point.optional(),
    hospital: point.optional(),
    patients: z.array(point).max(MOST_PATIENTS).optional(),
    /** In the order: the start, the patients, the hospital. */
    distances: z
      .array(z.array(length))
      .min(2)
      .max(MOST_PATIENTS + 2)
      .optional(),
    vehicles: z.int().min(0),
    capacity: z.int().min(1),
    maxDetour: length,
    extraPatientShare: z.number().min(0).max(100),
    farthestFirst: z.boolean().default(false),
  })
  .superRefine((instance, context) => {
    const fault = (...reason: Parameters<typeof because>): void => {
      const { error: message, path } = because(...reason);
      context.addIssue({ code: 'custom', message, path, input: instance });
    };
    for (const field of ['start', 'hospital', 'patients'] as const) {
      if (instance.distances && instance[field]) fault('instance.fault.both', field);
      if (!instance.distances && !instance[field]) fault('instance.fault.neither', field);
    }
    instance.distances?.forEach((row, index, rows) => {
      if (row.length !== rows.length) fault('instance.fault.square', 'distances', index);
    });
  });

export type InstanceFile = z.infer<typeof instanceSchema>;
