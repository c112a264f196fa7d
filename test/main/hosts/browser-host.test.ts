import { chmodSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openApplication } from '../../../src/main/api/application';
import { prepareProfile } from '../../../src/main/hosts/browser/profile';
import { serveOnLoopback } from '../../../src/main/hosts/browser/server';
import { startChildProcess } from '../../../src/main/hosts/child-process';
import { openCommand } from '../../../src/main/hosts/cli/open-command';
import { Wording } from '../../../src/shared/text/wording';
import { boleia, startApp } from '../../support/app-process';
import { scratchFile, scratchFolder } from '../../support/scratch';

test('the server answers only its own window', async () => {
  const application = openApplication(scratchFolder(), startChildProcess);
  const server = await serveOnLoopback(application);
  onTestFinished(() => [server, application].forEach((each) => each.close()));
  const { port, search } = new URL(server.address);
  const ask = (path, headers = {}) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port, path, headers }, (response) => resolve(response.resume())),
    );

  const [setCookie] = (await ask(`/${search}`)).headers['set-cookie'];
  const cookie = setCookie.split(';')[0];
  expect(setCookie).toMatch(/HttpOnly.*SameSite=Strict/);
  expect(await ask('/api/session', { cookie })).toMatchObject({
    statusCode: 200,
    headers: { 'cache-control': 'no-store' },
  });
  expect((await ask('/', { cookie })).headers['content-security-policy']).toContain("default-src 'none'");

  const refused = [
    {},
    { cookie: `${cookie}x` },
    { cookie, host: 'elsewhere.invalid' },
    { cookie, origin: 'http://elsewhere.invalid' },
  ];
  for (const headers of refused) expect((await ask('/api/session', headers)).statusCode).toBe(403);
  expect((await ask('/?key=guess')).statusCode).toBe(403);
  for (const headers of refused.slice(2)) expect((await ask(`/${search}`, headers)).statusCode).toBe(403);
  expect((await ask('/assets/..%2f..%2f..%2fpackage.json', { cookie })).statusCode).toBe(404);
});

test('the browser’s profile has its typing aids turned off at each start, and keeps its other preferences', () => {
  const profile = scratchFolder();
  const file = join(profile, 'Default/Preferences');
  const preparedFrom = (text) => {
    writeFileSync(file, text);
    prepareProfile(profile);
    return JSON.parse(readFileSync(file, 'utf8'));
  };
  prepareProfile(profile);
  expect(preparedFrom('{"browser":{"enable_spellchecking":true,"window_placement":1}}').browser).toEqual({
    enable_spellchecking: false,
    window_placement: 1,
  });
  expect(preparedFrom('{"cut short')).toMatchObject({
    autofill: { profile_enabled: false },
    credentials_enable_service: false,
  });
});

// The stand-ins for Electron and the browser are shell scripts.
describe.skipIf(process.platform === 'win32')('opening the app', () => {
  function standIn(file, exitCode) {
    writeFileSync(file, `#!/bin/sh\necho "$@" > "$0.args"\nexit ${exitCode}\n`);
    chmodSync(file, 0o755);
    return () => readFileSync(`${file}.args`, 'utf8');
  }

  /** A package folder shaped like Electron's, whose runtime exits with the code given, or cannot be installed. */
  function mockElectron(exitCode) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'install.js'), 'process.exit(1)');
    if (exitCode === undefined) return { folder };
    mkdirSync(join(folder, 'dist'));
    writeFileSync(join(folder, 'path.txt'), 'runtime');
    return { folder, args: standIn(join(folder, 'dist/runtime'), exitCode) };
  }

  function open(electronPackage) {
    const browser = scratchFile('browser', '');
    const browserArgs = standIn(browser, 0);
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    const [data, quit] = [scratchFolder(), new AbortController()];
    vi.stubEnv('BOLEIA_BROWSER', browser);
    const ended = openCommand({ data }, new Wording('en'), quit.signal, electronPackage);
    onTestFinished(async () => {
      quit.abort();
      await ended;
      log.mockRestore();
    });
    return { data, ended, browserArgs, printed: () => log.mock.calls.flat() };
  }

  test('uses Electron where its runtime is there', async () => {
    const electron = mockElectron(0);
    const { ended, data, printed } = open(electron.folder);
    await ended;
    expect(electron.args()).toContain(`--data=${data}`);
    expect(printed()).toEqual([]);
  });

  test.each([
    ['cannot be had', undefined],
    ['does not start', 1],
  ])('opens a browser window, with a notice, where the runtime %s', async (_, exitCode) => {
    const { browserArgs, printed } = open(mockElectron(exitCode).folder);
    await expect.poll(browserArgs).toContain('--app=');
    expect(printed()[0]).toMatch(/^Electron is not available[^\n]*browser window\.$/);
  });

  test('opens a browser window with no notice where it was installed without Electron', async () => {
    const { browserArgs, printed } = open(join(scratchFolder(), 'absent'));
    await expect.poll(browserArgs).toContain('--app=');
    expect(printed()).toEqual([expect.stringMatching(/^Boleia is at /)]);
  });

  test('gives the browser the secret in a private file, and not on its command line', async () => {
    const { browserArgs, printed } = open(join(scratchFolder(), 'absent'));
    await expect.poll(browserArgs).toContain('--app=');
    const secret = /key=(\S+)/.exec(printed()[0])[1];
    const entrance = new URL(/--app=(\S+)/.exec(browserArgs())[1]);
    expect(browserArgs()).not.toContain(secret);
    expect(readFileSync(entrance, 'utf8')).toContain(secret);
    expect(statSync(entrance).mode & 0o077).toBe(0);
  });
});

test('a second instance is turned away from a data folder, until the first has ended', async () => {
  const folder = scratchFolder();
  const first = await startApp(folder);
  onTestFinished(first.stop);
  const second = boleia(['--browser', '--data', folder], { BOLEIA_BROWSER: 'none' });
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('Boleia is already open') });
  await first.stop();
  await (await startApp(folder)).stop();
});
