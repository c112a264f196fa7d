import * as fc from 'fast-check';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { CARRIER_ACTIONS } from './carrier-actions';
import { Coordinator, diceFrom } from './coordinator';
import { DAY_ACTIONS } from './day-actions';
import { ORDER_ACTIONS } from './order-actions';
import { PAY_ACTIONS } from './pay-actions';
import { RECORD_ACTIONS } from './record-actions';
import { TODO_ACTIONS } from './todo-actions';

/** `BOLEIA_ACTIONS=100000` is the long run, and `BOLEIA_SEED` gives it other weeks. */
const ACTIONS = Number(process.env.BOLEIA_ACTIONS ?? 1200);
const SEED = Number(process.env.BOLEIA_SEED ?? 1);
/** `BOLEIA_SHRINK=0` reports a failure as it came, since shrinking one can take many minutes. */
const SHRINKS = process.env.BOLEIA_SHRINK !== '0';
const ALL_ACTIONS = [
  ...RECORD_ACTIONS,
  ...DAY_ACTIONS,
  ...CARRIER_ACTIONS,
  ...ORDER_ACTIONS,
  ...PAY_ACTIONS,
  ...TODO_ACTIONS,
];

// The same readers, since starting a thread for each export would take most of the run.
vi.mock('../../src/main/features/import/reader-thread', async () => {
  const { READERS } = await import('../../src/main/features/import/readers');
  return { readInBackground: (name, ...args) => READERS[name](...args) };
});

test(
  'whatever a coordinator does all week, nobody is left at the door',
  { timeout: 500 * ACTIONS },
  async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const root = scratchFolder();
    const taken = new Map();
    const total = () => [...taken.values()].reduce((sum, count) => sum + count, 0);

    const seed = fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 1 })));
    const commandFor = (action) => (choices) => ({
      check: () => true,
      async run(_, coordinator) {
        coordinator.note(`at ${coordinator.now}: ${action.name}`);
        if (await action(coordinator, diceFrom(choices))) taken.set(action, (taken.get(action) ?? 0) + 1);
        await coordinator.check();
      },
      toString: () => action.name,
    });
    const command = fc.oneof(
      ...ALL_ACTIONS.map(([weight, action]) => ({
        weight: 10 * weight,
        arbitrary: seed.map(commandFor(action)),
      })),
    );
    const week = fc.asyncProperty(
      seed,
      fc.commands([fc.noBias(command)], { maxCommands: 300, size: 'max' }),
      async (choices, commands) => {
        const folder = mkdtempSync(join(root, 'week'));
        const coordinator = new Coordinator(folder);
        try {
          await coordinator.begin(diceFrom(choices));
          await fc.asyncModelRun(() => ({ model: {}, real: coordinator }), commands);
          await coordinator.finish(diceFrom(choices));
        } catch (error) {
          error.message += `\n${coordinator.history.slice(-40).join('\n')}`;
          throw error;
        } finally {
          await coordinator.routes.close();
          rmSync(folder, { recursive: true, force: true });
        }
      },
    );
    for (let run = 0; total() < ACTIONS; run++)
      await fc.assert(week, {
        seed: SEED * 100_000 + run,
        numRuns: 1,
        unbiased: true,
        endOnFailure: !SHRINKS,
      });

    expect(ALL_ACTIONS.filter(([, action]) => !taken.has(action)).map(([, { name }]) => name)).toEqual([]);
  },
);
