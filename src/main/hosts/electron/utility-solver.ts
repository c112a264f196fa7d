import { utilityProcess } from 'electron';
import { builtFile } from '../../app-files';
import { BEHIND_A_WINDOW, type SolverReport, type StartSolver } from '../../solver/protocol';

export const startUtilitySolver: StartSolver = (listener) => {
  const child = utilityProcess.fork(builtFile('main/solver.js'), [BEHIND_A_WINDOW], {
    serviceName: 'Boleia solver',
  });
  // Until it has spawned, a process can be neither written to nor ended.
  const spawned = new Promise<void>((resolve) => child.once('spawn', resolve));
  child.on('message', (report: SolverReport) => listener.onReport(report));
  child.on('error', (type) => listener.onReport({ type: 'error', detail: type }));
  child.once('exit', () => listener.onExit());
  return {
    send: (task) => void spawned.then(() => child.postMessage(task)),
    kill: () => void spawned.then(() => child.kill()),
  };
};
