import { START_UP_MS } from '../../platform/processes/background';
import type { SolverListener, SolverProcess, StartSolver } from './protocol';

interface Spare {
  process: SolverProcess;
  listener: SolverListener;
}

/** Keeps a solver process waiting between searches, since starting one takes as long as making a first plan. */
export class StandbySolver {
  private spare: Spare | null = null;
  private readonly timer = setTimeout(() => this.prepare(), START_UP_MS).unref();

  constructor(private readonly startSolver: StartSolver) {}

  readonly take: StartSolver = (listener) => {
    const { spare } = this;
    this.spare = null;
    if (spare) spare.listener = listener;
    const process = spare?.process ?? this.startSolver(listener);
    return {
      send: process.send,
      kill: () => {
        process.kill();
        this.prepare();
      },
    };
  };

  close(): void {
    clearTimeout(this.timer);
    this.spare?.process.kill();
    this.spare = null;
  }

  prepare(): void {
    // Two searches may run at once, and each asks for a spare as it ends.
    if (this.spare) return;
    const discard = (): void => {
      if (this.spare === spare) this.close();
    };
    const spare: Spare = {
      listener: { onReport: discard, onExit: discard },
      process: this.startSolver({
        onReport: (report) => spare.listener.onReport(report),
        onExit: () => spare.listener.onExit(),
      }),
    };
    this.spare = spare;
  }
}
