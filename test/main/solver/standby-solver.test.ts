import { expect, test } from 'vitest';
import { StandbySolver } from '../../../src/main/solver/process/standby-solver';

test('two searches at once leave one process waiting, and closing leaves none', () => {
  const alive = new Set();
  const standby = new StandbySolver((listener) => {
    alive.add(listener);
    return { send: () => undefined, kill: () => alive.delete(listener) };
  });
  for (const search of [standby.take({}), standby.take({})]) search.kill();
  expect(alive.size).toBe(1);
  standby.close();
  expect(alive.size).toBe(0);
});
