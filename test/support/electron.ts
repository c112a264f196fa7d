import { resolve } from 'node:path';
import { ELECTRON_PACKAGE, installedElectron } from '../../src/main/hosts/cli/electron-runtime';
import { APP_FOLDER } from '../../src/main/platform/files/app-files';

const packaged = process.env.BOLEIA_PACKAGED;
const runtime = installedElectron(ELECTRON_PACKAGE);

/** The packaged program that BOLEIA_PACKAGED names, or else the checkout on Electron's runtime, or else null. */
export const electronCommand = packaged ? [resolve(packaged)] : runtime && [runtime, APP_FOLDER];
