import type { Context, ErrorHandler } from 'hono';
import { routePath } from 'hono/route';
import { validator } from 'hono/validator';
import { z } from 'zod';
import { parseOrRefuse } from '../../shared/messages/field-faults';
import { reasonOf } from '../../shared/messages/refusal';
import type { Actor } from '../../shared/records/audit';
import type { Replanner } from '../features/live-day/replanner';
import type { PlanService } from '../features/plans/plan-service';
import type { Planner } from '../features/plans/planner';
import type { Erasure } from '../features/privacy/erase';
import type { WhatIf } from '../features/scenarios/what-if';
import type { Workspace } from '../features/workspace/workspace';
import type { Log } from '../platform/log/log';
import type { StartProcess } from '../platform/processes/background';
import type { WindowChanges } from './other-windows';

/** What the application lends to the routes, and keeps across a restore. */
export interface Facilities {
  startProcess: StartProcess;
  log: Log;
  /** Its `person` is set once someone has given their name. */
  actor: Actor;
  /** Closes the store, has a thread erase from `file`, and starts the routes anew. */
  erase(file: string, what: Erasure): Promise<void>;
}

export interface AppContext extends Facilities {
  workspace: Workspace;
  planner: Planner;
  planService: PlanService;
  replanner: Replanner;
  whatIf: WhatIf;
  windows: WindowChanges;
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
export const revisionSchema = z.object({ date: z.iso.date(), revision: z.string() });
export const reasonSchema = z.string().trim().max(500).default('');

export const idParam = checked('param', z.object({ id: z.coerce.number().int() }));
export const fileNameQuery = checked('query', z.object({ fileName: z.string() }));

export async function bytesOf(c: Context): Promise<Uint8Array> {
  return new Uint8Array(await c.req.arrayBuffer());
}

/** The screens ask for a narrower search beyond this. */
export const MOST_FOUND = 1000;

export function found<Row>(rows: Row[]) {
  return { rows: rows.slice(0, MOST_FOUND), hasMore: rows.length > MOST_FOUND };
}

export function asFile(c: Context, contents: string | Uint8Array<ArrayBuffer>) {
  return c.body(contents, 200, { 'Content-Type': 'application/octet-stream' });
}

export function answerWithReason(log: Log): ErrorHandler {
  return (error, c) => {
    const reason = reasonOf(error);
    log.failed(`${c.req.method} ${routePath(c)}`, error);
    return c.json(reason, reason.key === 'error.unexpected' ? 500 : 422);
  };
}
