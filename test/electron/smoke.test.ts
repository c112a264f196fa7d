import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { electronCommand } from '../support/electron';
import { attachToWindow, exerciseHost } from '../support/host-window';
import { scratchFolder } from '../support/scratch';

test.skipIf(!electronCommand)(
  'under Electron a day is planned and printed, and the window stays put',
  async () => {
    const data = scratchFolder();
    const [program, ...args] = electronCommand;
    // Playwright's own launcher needs Node's inspector, which the fuses of a packaged build turn off.
    const app = spawn(program, [...args, `--data=${data}`, '--remote-debugging-port=0'], {
      stdio: 'inherit',
    });
    const exited = once(app, 'exit');
    onTestFinished(async () => {
      app.kill();
      await exited;
    });
    const { browser, page } = await attachToWindow(join(data, 'electron'));
    await exerciseHost(page);
    expect(await page.evaluate(() => [typeof globalThis.require, typeof globalThis.process])).toEqual([
      'undefined',
      'undefined',
    ]);

    const visits = [];
    const elsewhere = createServer((request, response) => response.end(String(visits.push(request.url))));
    await once(elsewhere.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void elsewhere.close());
    const afterwards = await page.evaluate(async (address) => {
      const opened = globalThis.open(address);
      globalThis.location.assign(address);
      const permission = await globalThis.Notification.requestPermission();
      await fetch('/api/session');
      return { opened, permission, address: globalThis.location.href };
    }, `http://127.0.0.1:${elsewhere.address().port}/`);
    expect(afterwards).toEqual({ opened: null, permission: 'denied', address: 'boleia://app/' });
    expect(browser.contexts()[0].pages()).toHaveLength(1);
    expect(visits).toEqual([]);
  },
);
