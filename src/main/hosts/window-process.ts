import { spawn } from 'node:child_process';

/** A program that ends sooner than this never showed a window of its own. */
const START_UP_MS = 8000;

export type WindowEnd = 'closed' | 'handedOver' | 'failed';

/** Runs a program that shows the app's window, until it ends or `signal` ends it. */
export function runWindowProcess(program: string, args: string[], signal: AbortSignal): Promise<WindowEnd> {
  const began = performance.now();
  // Set by some editors' terminals, it would make Electron run as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  return new Promise((resolve) => {
    spawn(program, args, { stdio: 'ignore', signal, env })
      .on('error', () => resolve(signal.aborted ? 'closed' : 'failed'))
      .on('exit', (code) => {
        if (signal.aborted || performance.now() - began > START_UP_MS) resolve('closed');
        else resolve(code === 0 ? 'handedOver' : 'failed');
      });
  });
}
