import { fork } from 'node:child_process';
import { builtFile } from '../app-files';
import type { SolverListener, SolverProcess, SolverReport } from '../solver/protocol';

export function startChildSolver(listener: SolverListener, args: string[] = []): SolverProcess {
  const child = fork(builtFile('main/solver.js'), args, {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  child.on('message', (report: SolverReport) => listener.onReport(report));
  child.on('error', (error) => listener.onReport({ type: 'error', detail: error.message }));
  child.on('close', () => listener.onExit());
  return { send: (task) => void child.send(task), kill: () => void child.kill('SIGKILL') };
}
