import { fork } from 'node:child_process';
import { builtFile } from '../app-files';
import type { SolverReport, StartSolver } from '../solver/protocol';

export const startChildSolver: StartSolver = (listener) => {
  const child = fork(builtFile('main/solver.js'), {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  child.on('message', (report: SolverReport) => listener.onReport(report));
  child.on('error', (error) => listener.onReport({ type: 'error', detail: error.message }));
  child.on('close', () => listener.onExit());
  return { send: (task) => void child.send(task), kill: () => void child.kill('SIGKILL') };
};
