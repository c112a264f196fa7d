import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { spawnBoleia } from '../support/app-process';
import { browserPath } from '../support/chromium';
import { attachToWindow, exerciseHost } from '../support/host-window';
import { scratchFile, scratchFolder } from '../support/scratch';

const NAME = 'Zeferina';

function filesHolding(text, folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => ['utf8', 'utf16le'].some((encoding) => readFileSync(file).includes(text, 0, encoding)));
}

/** The parameters of one kind of event in Chromium's log of its network. */
function logged(netLog, type) {
  const { constants, events } = JSON.parse(readFileSync(netLog, 'utf8'));
  expect(constants.logEventTypes).toHaveProperty(type);
  return events.flatMap((event) => (event.type === constants.logEventTypes[type] && event.params) || []);
}

// The browser is started through a shell script, which adds what the test needs to watch it.
test.skipIf(!browserPath || process.platform === 'win32')(
  'the window that the host opens works, reaches only the app, and keeps nothing that was typed',
  async () => {
    let visits = 0;
    const elsewhere = createServer((socket) => socket.destroy(void visits++)).listen(0, '127.0.0.1');
    await once(elsewhere, 'listening');
    onTestFinished(() => void elsewhere.close());
    const { port } = elsewhere.address();

    const data = scratchFolder();
    const [profile, netLog] = [join(data, 'browser'), join(data, 'net.json')];
    const watching = `--headless --enable-unsafe-swiftshader --window-size=1366,768 --remote-debugging-port=0 --log-net-log="${netLog}"`;
    const script = scratchFile('browser', `#!/bin/sh\nexec "${browserPath}" "$@" ${watching}\n`);
    chmodSync(script, 0o755);
    const app = spawnBoleia(['--browser', '--data', data], {
      BOLEIA_BROWSER: script,
      all_proxy: `http://127.0.0.1:${port}`,
    });
    const exited = once(app, 'exit');
    onTestFinished(async () => {
      app.kill();
      await exited;
    });

    const { browser, page } = await attachToWindow(profile);
    await exerciseHost(page);
    const { host } = new URL(page.url());
    await page.reload();
    await page.getByRole('button', { name: 'Records', exact: true }).click();
    await page.getByRole('searchbox').pressSequentially(NAME);
    await expect(page.goto(`http://localhost:${port}/`)).rejects.toThrow('ERR_NAME_NOT_RESOLVED');

    await (await browser.newBrowserCDPSession()).send('Browser.close');
    // The browser has written everything once its log is whole and its lock is gone.
    await expect.poll(() => readdirSync(profile)).not.toContain('SingletonLock');
    await expect.poll(() => logged(netLog, 'TCP_CONNECT_ATTEMPT')).not.toHaveLength(0);
    const reached = logged(netLog, 'TCP_CONNECT_ATTEMPT').flatMap(({ address }) => address ?? []);
    expect(new Set(reached)).toEqual(new Set([host]));
    for (const type of ['UDP_BYTES_SENT', 'DNS_TRANSACTION', 'HOST_RESOLVER_MANAGER_JOB'])
      expect(logged(netLog, type)).toEqual([]);
    expect(visits).toBe(0);
    expect(filesHolding(NAME, profile)).toEqual([]);
    // Where a window's fields are saved for restoring, after a delay and in part encrypted.
    expect(readdirSync(join(profile, 'Default')).filter((name) => name.startsWith('Sessions'))).toEqual([]);
  },
);
