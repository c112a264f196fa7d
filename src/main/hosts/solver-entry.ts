// The solver's process: a utility process under Electron, and a child process otherwise.
// The search runs on a thread of its own, so this one is always free to pass reports on and to notice
// that its parent has gone.
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { type MessagePort, parentPort, Worker } from 'node:worker_threads';
import type { SolverReport, SolverTask } from '../solver/protocol';

interface UtilityPort {
  once(event: 'message', listener: (event: { data: SolverTask }) => void): void;
  postMessage(report: SolverReport): void;
}

function relay(): void {
  // The search takes every spare cycle, but the window comes first.
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  const { parentPort: utilityPort } = process as { parentPort?: UtilityPort };
  const send = (report: SolverReport): void =>
    void (utilityPort ? utilityPort.postMessage(report) : process.send?.(report));
  const worker = new Worker(import.meta.filename)
    .on('message', send)
    .on('error', (error: Error) => send({ type: 'error', detail: error.message }));
  const start = (task: SolverTask): void => worker.postMessage(task);
  if (utilityPort) utilityPort.once('message', ({ data }) => start(data));
  else process.once('message', start).once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl+C reaches the whole process group; the parent decides what it means.
  process.on('SIGINT', () => undefined);
}

async function solve(port: MessagePort): Promise<void> {
  const send = (report: SolverReport): void => port.postMessage(report);
  const { solveDay } = await import('../solver/day/solve-day');
  const [{ day, options }] = (await once(port, 'message')) as [SolverTask];
  await solveDay(day, options, (plan) => send({ type: 'plan', plan }));
  send({ type: 'done' });
}

if (parentPort) void solve(parentPort);
else relay();
