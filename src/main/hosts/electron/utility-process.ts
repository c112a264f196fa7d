import { utilityProcess } from 'electron';
import { builtFile } from '../../platform/files/app-files';
import { BEHIND_A_WINDOW, type StartProcess } from '../../platform/processes/background';

export const startUtilityProcess: StartProcess = (entry, listener) => {
  const child = utilityProcess.fork(builtFile(`main/${entry}.js`), [BEHIND_A_WINDOW], {
    serviceName: `Boleia ${entry}`,
  });
  // Until it has spawned, a process can be neither written to nor ended.
  const spawned = new Promise<void>((resolve) => child.once('spawn', resolve));
  child.on('message', (report) => listener.onReport(report));
  child.on('error', (type) => listener.onReport({ type: 'error', detail: type }));
  child.once('exit', () => listener.onExit());
  return {
    send: (task) => void spawned.then(() => child.postMessage(task)),
    kill: () => void spawned.then(() => child.kill()),
  };
};
