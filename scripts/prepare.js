// npm runs this before it packs Boleia, which includes installing it from git, and after every install in a checkout.
import { realpathSync } from 'node:fs';
import { prepareCheckout, root } from './checkout.js';
import { mendGlobalInstall } from './mend-global-install.js';

const { npm_command: command = '', npm_config_local_prefix: project = root } = process.env;
const isPacking =
  ['pack', 'publish'].includes(command) || realpathSync.native(project) !== realpathSync.native(root);

// A checkout builds itself when it is first used, so `npm ci` need not.
if (isPacking) {
  prepareCheckout();
  mendGlobalInstall();
}
