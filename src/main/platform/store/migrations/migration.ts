import type Database from 'better-sqlite3';
import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** Is told how much of the work is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

/** SQL, or code. Code describes the stored forms for itself and imports none of the model, which will go on changing. */
export type Migration = string | ((store: Database.Database, onProgress: OnProgress) => void);

const PLAN_COLUMNS = ['setup', 'day', 'plan', 'log'] as const;

/**
 * Converts every plan, and every state that undo or redo could bring back. Each has `publishedAt` and the parsed `PLAN_COLUMNS`.
 * The plans are read `from` another table where theirs has been made anew.
 */
export function convertPlans<Before>(
  store: Database.Database,
  onProgress: OnProgress,
  convert: (stored: Before) => Record<(typeof PLAN_COLUMNS)[number], unknown>,
  from = 'plans',
): void {
  const dates = store.prepare('SELECT date FROM plans').pluck().all();
  const steps = store.prepare('SELECT id FROM plan_steps').pluck().all();
  let done = 0;
  const advance = (): void => onProgress(++done / (dates.length + steps.length));

  const blobs = store
    .prepare("SELECT name FROM pragma_table_info('plans') WHERE type = 'BLOB'")
    .pluck()
    .all();
  const readPlan = store.prepare<unknown[], Record<string, string | Buffer>>(
    `SELECT ${PLAN_COLUMNS}, published_at AS publishedAt FROM ${from} WHERE date = ?`,
  );
  const savePlan = store.prepare(`UPDATE plans SET (${PLAN_COLUMNS}) = (?, ?, ?, ?) WHERE date = ?`);
  for (const date of dates) {
    const row = readPlan.get(date) ?? {};
    const converted = convert({
      ...row,
      ...Object.fromEntries(PLAN_COLUMNS.map((column) => [column, parsed(row[column])])),
    } as Before);
    savePlan.run(
      ...PLAN_COLUMNS.map((column) =>
        (blobs.includes(column) ? compressed : JSON.stringify)(converted[column]),
      ),
      date,
    );
    advance();
  }
  convertSteps(store, convert, advance);
}

/** Converts only the states that undo or redo could bring back, for a migration whose SQL can reach the plans. */
export function convertSteps<Before>(
  store: Database.Database,
  convert: (stored: Before) => object,
  afterEach?: () => void,
): void {
  const readState = store.prepare<unknown[], Buffer>('SELECT state FROM plan_steps WHERE id = ?').pluck();
  const saveState = store.prepare('UPDATE plan_steps SET state = ? WHERE id = ?');
  for (const id of store.prepare('SELECT id FROM plan_steps').pluck().all()) {
    // Null is the state before a day's first plan.
    const state = parsed(readState.get(id) ?? '') as Before | null;
    if (state) saveState.run(compressed({ ...state, ...convert(state) }), id);
    afterEach?.();
  }
}

function parsed(value: string | Buffer): unknown {
  return JSON.parse(typeof value === 'string' ? value : inflateRawSync(value).toString());
}

function compressed(value: unknown): Buffer {
  return deflateRawSync(JSON.stringify(value), { level: 1 });
}
