import { app, dialog, protocol, session } from 'electron';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { languageFor } from '../../../shared/messages';
import { reasonOf } from '../../../shared/messages/refusal';
import { Wording } from '../../../shared/text/wording';
import { openApplication } from '../../api/application';
import { makeDataFolder } from '../../platform/files/private-files';
import { defaultDataFolder } from '../data-folder';
import { OFFLINE_SWITCHES } from '../offline-switches';
import { APP_ADDRESS, guardContents, guardSession, SCHEME } from './guards';
import { startUtilityProcess } from './utility-process';
import { openWindow } from './window';

const systemWords = (): Wording => new Wording(languageFor(app.getPreferredSystemLanguages()));

/** Everything up to the first `await` has to happen before Electron is ready. */
async function start(): Promise<void> {
  // Not strict, since Chromium's own switches are on the same line.
  const { data } = parseArgs({
    args: process.argv.slice(1),
    options: { data: { type: 'string' } },
    strict: false,
  }).values;
  const dataFolder = resolve(typeof data === 'string' && data ? data : defaultDataFolder());
  const profile = join(dataFolder, 'electron');
  makeDataFolder(profile);
  // The single-instance lock belongs to this path, which makes it one lock for each data folder.
  app.setPath('userData', profile);
  if (!app.requestSingleInstanceLock()) return app.quit();
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  for (const parts of OFFLINE_SWITCHES) app.commandLine.appendSwitch(...parts);
  app.on('web-contents-created', (_event, contents) => guardContents(contents));

  await app.whenReady();
  guardSession(session.defaultSession);
  const application = openApplication(dataFolder, startUtilityProcess);
  protocol.handle(SCHEME, application.fetch);
  app.on('will-quit', application.close);
  app.on('window-all-closed', () => app.quit());

  const window = await openWindow(APP_ADDRESS, systemWords());
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
}

start().catch(async (error: unknown) => {
  await app.whenReady();
  dialog.showErrorBox('Boleia', systemWords().say(reasonOf(error)));
  app.quit();
});
