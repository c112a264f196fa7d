// What a coordinator can do to a plan by hand, and what comes of it.
import { z } from 'zod';
import type { Id } from '../basics/ids';
import type { Cents, Span } from '../basics/units';
import { DIRECTIONS } from './request';
import type { DayRidingRule } from './riding-rules';
import type { Violation } from './violation';

const index = z.int().min(0);
const idSchema = <Kind extends string>(): z.ZodType<Id<Kind>, Id<Kind>> =>
  z.custom<Id<Kind>>((value) => typeof value === 'string');
export const requestIdSchema = idSchema<'request'>();
export const legIdSchema = idSchema<'leg'>();
export const vehicleIdSchema = idSchema<'vehicle'>();
const direction = z.enum(DIRECTIONS);
const minutes = z.int().min(-720).max(720);

/** Services are named by their numbers. */
export const editSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('join'), request: requestIdSchema, service: index }),
  z.strictObject({ kind: z.literal('separate'), request: requestIdSchema, vehicle: vehicleIdSchema }),
  /** `from` and `to` are positions among the run's homes, or among its sites. */
  z.strictObject({
    kind: z.literal('reorder'),
    service: index,
    direction,
    stops: z.enum(['homes', 'sites']),
    from: index,
    to: index,
  }),
  z.strictObject({ kind: z.literal('reassign'), service: index, vehicle: vehicleIdSchema }),
  z.strictObject({ kind: z.literal('shift'), service: index, outward: minutes, return: minutes }),
  z.strictObject({ kind: z.literal('lock'), service: index, isLocked: z.boolean() }),
]);
export type Edit = z.infer<typeof editSchema>;

/** What is being moved. */
export const subjectSchema = z.union([
  z.strictObject({ request: requestIdSchema }),
  z.strictObject({ service: index }),
]);
export type Subject = z.infer<typeof subjectSchema>;

/** An edit that is legal. */
export interface Target {
  edit: Edit;
  costChange: Cents;
}

export interface Verdict {
  answer: 'fine' | 'needsReason' | 'refused';
  costChange: Cents;
  violations: Violation[];
  /** Those that the plan met before. */
  unmet: DayRidingRule[];
  /** A service that the edit may not touch. */
  fixed: { number: number; because: 'locked' | 'underWay' } | null;
  /** When the service that results would run. */
  span: Span | null;
}
