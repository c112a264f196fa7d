import { fork, type Serializable } from 'node:child_process';
import { builtFile } from '../platform/files/app-files';
import type { BackgroundProcess, ProcessEntry, ProcessListener } from '../platform/processes/background';
import type { StartSolver } from '../solver/process/protocol';

export function startChildProcess<Task, Report>(
  entry: ProcessEntry,
  listener: ProcessListener<Report>,
  args: string[] = [],
): BackgroundProcess<Task> {
  const child = fork(builtFile(`main/${entry}.js`), args, {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  child.on('message', (report) => listener.onReport(report as Report));
  child.on('error', (error) => listener.onReport({ type: 'error', detail: error.message }));
  child.on('close', () => listener.onExit());
  return { send: (task) => void child.send(task as Serializable), kill: () => void child.kill('SIGKILL') };
}

export const startChildSolver: StartSolver = (listener) => startChildProcess('solver', listener);
