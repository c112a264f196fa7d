import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: 'test/support/announce-skips.ts',
    // By default one core is left free, which on two cores means one file at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Limits against hangs, generous because machines are noisy. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
