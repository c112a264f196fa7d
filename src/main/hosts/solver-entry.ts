// The solver's process: a utility process under Electron, and a child process otherwise.
// The search runs on a thread of its own, so this one is always free to pass reports on and to notice
// that its parent has gone.
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import type { SolverReport, SolverTask } from '../solver/protocol';

interface UtilityPort {
  once(event: 'message', listener: (event: { data: SolverTask }) => void): void;
  postMessage(report: SolverReport): void;
}

function relay(): void {
  const { parentPort: utilityPort } = process as { parentPort?: UtilityPort };
  const send = (report: SolverReport): void =>
    void (utilityPort ? utilityPort.postMessage(report) : process.send?.(report));
  const start = (task: SolverTask): void => {
    new Worker(import.meta.filename, { workerData: task })
      .on('message', send)
      .on('error', (error: Error) => send({ type: 'error', detail: error.message }));
  };
  if (utilityPort) utilityPort.once('message', ({ data }) => start(data));
  else process.once('message', start).once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl+C reaches the whole process group; the parent decides what it means.
  process.on('SIGINT', () => undefined);
}

async function solve({ day, options }: SolverTask): Promise<void> {
  const send = (report: SolverReport): void => parentPort?.postMessage(report);
  const { solveDay } = await import('../solver/day/solve-day');
  await solveDay(day, options, (plan) => send({ type: 'plan', plan }));
  send({ type: 'done' });
}

if (isMainThread) relay();
else void solve(workerData as SolverTask);
