import { app, dialog, protocol } from 'electron';
import { join, resolve } from 'node:path';
import { languageFor } from '../../../shared/messages';
import { reasonOf } from '../../../shared/refusal';
import { Wording } from '../../../shared/wording';
import { openApplication } from '../../api/application';
import { makeDataFolder } from '../../workspace';
import { defaultDataFolder } from '../data-folder';
import { startUtilityProcess } from './utility-process';
import { openWindow } from './window';

const SCHEME = 'boleia';

const systemWords = (): Wording => new Wording(languageFor(app.getPreferredSystemLanguages()));

/** Everything up to the first `await` has to happen before Electron is ready. */
async function start(): Promise<void> {
  const dataFolder = resolve(app.commandLine.getSwitchValue('data') || defaultDataFolder());
  const profile = join(dataFolder, 'electron');
  makeDataFolder(profile);
  // The single-instance lock belongs to this path, which makes it one lock for each data folder.
  app.setPath('userData', profile);
  if (!app.requestSingleInstanceLock()) return app.quit();
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);

  await app.whenReady();
  const application = openApplication(dataFolder, startUtilityProcess);
  protocol.handle(SCHEME, application.fetch);
  app.on('will-quit', application.close);
  app.on('window-all-closed', () => app.quit());

  const window = await openWindow(`${SCHEME}://app/`, systemWords());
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
