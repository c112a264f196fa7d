import type { Context } from 'hono';
import { validator } from 'hono/validator';
import { z } from 'zod';
import { parseOrRefuse } from '../../shared/field-faults';
import { reasonOf } from '../../shared/refusal';
import type { StartProcess } from '../background';
import type { Desk } from '../planning/desk';
import type { Planner } from '../planning/planner';
import type { Replanner } from '../planning/replanner';
import type { WhatIf } from '../savings/what-if';
import type { Workspace } from '../workspace';

export interface AppContext {
  workspace: Workspace;
  planner: Planner;
  desk: Desk;
  replanner: Replanner;
  whatIf: WhatIf;
  startProcess: StartProcess;
}

/** Validates a part of the request, and gives its type to the window's client. */
export function checked<Target extends 'json' | 'param' | 'query', Schema extends z.ZodType>(
  target: Target,
  schema: Schema,
) {
  return validator(target, (value): z.infer<Schema> => parseOrRefuse(schema, value));
}

export const dateParam = checked('param', z.object({ date: z.iso.date() }));
/** A day's plan as the window last saw it. */
export const seenSchema = z.object({ date: z.iso.date(), revision: z.string() });
export const reasonSchema = z.string().trim().max(500).default('');

export const idParam = checked('param', z.object({ id: z.coerce.number().int() }));
export const fileNameQuery = checked('query', z.object({ fileName: z.string() }));

export async function bytesOf(c: Context): Promise<Uint8Array> {
  return new Uint8Array(await c.req.arrayBuffer());
}

export function answerWithReason(error: Error, c: Context): Response {
  const reason = reasonOf(error);
  const isUnexpected = reason.key === 'error.unexpected';
  if (isUnexpected) console.error(error);
  return c.json(reason, isUnexpected ? 500 : 422);
}
