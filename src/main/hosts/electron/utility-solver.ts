import { utilityProcess } from 'electron';
import { builtFile } from '../../app-files';
import type { SolverReport, StartSolver } from '../../solver/protocol';

export const startUtilitySolver: StartSolver = (task, listener) => {
  const child = utilityProcess.fork(builtFile('main/solver.js'), [], { serviceName: 'Boleia solver' });
  let isWanted = true;
  // A process cannot be ended before it has spawned, so an early stop takes effect here.
  child.once('spawn', () => (isWanted ? child.postMessage(task) : child.kill()));
  child.on('message', (report: SolverReport) => listener.onReport(report));
  child.on('error', (type) => listener.onReport({ type: 'error', detail: type }));
  child.once('exit', () => listener.onExit());
  return () => {
    isWanted = false;
    child.kill();
  };
};
