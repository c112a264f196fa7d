import type Database from 'better-sqlite3';
import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** Is told how much of the work is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

/** SQL, or code. Code describes the stored forms for itself and imports none of the model, which will go on changing. */
export type Migration = string | ((store: Database.Database, onProgress: OnProgress) => void);

const PLAN_COLUMNS = ['setup', 'day', 'plan', 'log'] as const;

/** Converts every plan, and every state that undo or redo could bring back. Each has the parsed `PLAN_COLUMNS`. */
export function convertPlans<Before>(
  store: Database.Database,
  onProgress: OnProgress,
  convert: (stored: Before) => Record<(typeof PLAN_COLUMNS)[number], unknown>,
): void {
  const dates = store.prepare('SELECT date FROM plans').pluck().all();
  const steps = store.prepare('SELECT id FROM plan_steps').pluck().all();
  let done = 0;
  const advance = (): void => onProgress(++done / (dates.length + steps.length));

  const readPlan = store
    .prepare<unknown[], string[]>(`SELECT ${PLAN_COLUMNS} FROM plans WHERE date = ?`)
    .raw();
  const savePlan = store.prepare(`UPDATE plans SET (${PLAN_COLUMNS}) = (?, ?, ?, ?) WHERE date = ?`);
  for (const date of dates) {
    const texts = readPlan.get(date) ?? [];
    const converted = convert(
      Object.fromEntries(texts.map((text, index) => [PLAN_COLUMNS[index], JSON.parse(text)])) as Before,
    );
    savePlan.run(...PLAN_COLUMNS.map((column) => JSON.stringify(converted[column])), date);
    advance();
  }

  const readState = store.prepare<unknown[], Buffer>('SELECT state FROM plan_steps WHERE id = ?').pluck();
  const saveState = store.prepare('UPDATE plan_steps SET state = ? WHERE id = ?');
  for (const id of steps) {
    // Null is the state before a day's first plan.
    const state = JSON.parse(inflateRawSync(readState.get(id) ?? '').toString()) as Before | null;
    if (state)
      saveState.run(deflateRawSync(JSON.stringify({ ...state, ...convert(state) }), { level: 1 }), id);
    advance();
  }
}
