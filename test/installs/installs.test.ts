// Installs Boleia from the registry's packages as a user would. The git cases install the last commit.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { APP_FOLDER } from '../../src/main/platform/files/app-files';
import { launchChromium } from '../support/chromium';
import { exerciseHost } from '../support/host-window';
import { inventedDay } from '../support/invented';
import { scratchFile, scratchFolder } from '../support/scratch';

const TIMEOUT_MS = 900_000;

/** Without what `npm test` adds, so that the system's own Node starts the command. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE$|NODE_ENV$)/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  LC_ALL: 'en_GB.UTF-8',
  BOLEIA_BROWSER: 'none',
};

const run = (program, args, cwd?) => promisify(execFile)(program, args, { cwd, env });

/** Each installs into a new folder, and gives the command and the package's folder. */
const PLACES = {
  async globally(source, flags = []) {
    const prefix = scratchFolder();
    await run('npm', ['install', '--global', '--prefix', prefix, ...flags, source], prefix);
    return { command: join(prefix, 'bin/boleia'), folder: join(prefix, 'lib/node_modules/boleia') };
  },
  async 'in a project'(source, flags = []) {
    const project = scratchFolder();
    writeFileSync(join(project, 'package.json'), '{}');
    await run('npm', ['install', ...flags, source], project);
    return {
      command: join(project, 'node_modules/.bin/boleia'),
      folder: join(project, 'node_modules/boleia'),
    };
  },
};

async function expectToPlan(command) {
  const { setup, csv } = inventedDay(12, 4);
  const manifests = join(scratchFolder(), 'day.pdf');
  const files = [scratchFile('export.csv', csv), '--setup', scratchFile('setup.json', JSON.stringify(setup))];
  const { stdout } = await run(
    command,
    ['plan', ...files, '--json', '--manifests', manifests],
    scratchFolder(),
  );
  expect(JSON.parse(stdout).savings).toHaveLength(12);
  expect(existsSync(manifests)).toBe(true);
}

async function expectToOpen(command) {
  const app = spawn(command, ['--browser', '--data', scratchFolder()], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(app, 'exit');
  const [[line], browser] = await Promise.all([once(createInterface(app.stdout), 'line'), launchChromium()]);
  onTestFinished(async () => {
    await browser.close();
    app.kill();
    await exited;
  });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(/http:\S+/.exec(line)[0]);
  await exerciseHost(page);
}

// On Windows, npm and the installed command are scripts that need a shell.
describe.skipIf(!process.env.BOLEIA_INSTALLS || process.platform === 'win32')(
  'installed',
  { timeout: TIMEOUT_MS },
  () => {
    const sources = {};
    let shelf;

    beforeAll(async () => {
      shelf = mkdtempSync(join(tmpdir(), 'boleia é '));
      await run('npm', ['pack', '--pack-destination', shelf], APP_FOLDER);
      sources.tarball = join(shelf, readdirSync(shelf)[0]);
      const repository = join(shelf, 'boleia.git');
      mkdirSync(repository);
      await run('git', ['clone', '--bare', APP_FOLDER, repository]);
      sources.git = `git+${pathToFileURL(repository).href}`;
    }, TIMEOUT_MS);
    afterAll(() => rmSync(shelf, { recursive: true }));

    test.each(['tarball', 'git'].flatMap((source) => Object.keys(PLACES).map((place) => [source, place])))(
      'from %s, %s, it plans a day and opens the app',
      async (source, place) => {
        const { command, folder } = await PLACES[place](sources[source]);
        expect(readdirSync(folder)).toContain('LICENSE');
        expect(readdirSync(folder)).not.toContain('src');
        expect(readdirSync(join(folder, 'resources/generated'))).toContain('THIRD-PARTY-NOTICES.txt');
        await expectToPlan(command);
        await expectToOpen(command);
      },
    );

    test.each(Object.keys(PLACES))(
      '%s without install scripts, it names the command that completes it',
      async (place) => {
        const { command } = await PLACES[place](sources.tarball, ['--ignore-scripts']);
        const systemVersion = Number((await run('node', ['-p', 'parseInt(process.versions.node)'])).stdout);
        if (systemVersion < 24) {
          const { stderr } = await run(command, ['--version']).catch((failure) => failure);
          expect(stderr).toContain('Boleia needs Node.js 24');
          await run('sh', ['-c', stderr.trim().split('\n').at(-1)], scratchFolder());
        }
        await expectToPlan(command);
      },
    );
  },
);
