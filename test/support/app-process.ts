import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { builtFile } from '../../src/main/platform/files/app-files';

const BIN = join(import.meta.dirname, '../../bin/boleia.js');
const ENGLISH = { ...process.env, LC_ALL: 'en_GB.UTF-8' };

/** Past the launcher, which `npm test` has been through already. */
export function boleia(args: string[], env = {}) {
  return spawnSync(process.execPath, [builtFile('main/cli.js'), ...args], {
    encoding: 'utf8',
    env: { ...ENGLISH, ...env },
  });
}

export function spawnBoleia(args: string[], env = {}) {
  return spawn(process.execPath, [BIN, ...args], {
    env: { ...ENGLISH, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

/** The real command, under the browser host, opening no window of its own. */
export async function startApp(dataFolder: string) {
  const child = spawnBoleia(['--browser', '--data', dataFolder], { BOLEIA_BROWSER: 'none' });
  const exited = once(child, 'exit');
  const [line] = await once(createInterface(child.stdout), 'line');
  return {
    address: /http:\S+/.exec(line)[0],
    async stop() {
      child.kill();
      await exited;
    },
  };
}
