import { runOnBundledNode } from './bundled-node.js';
import { prepareCheckout, root } from './checkout.js';

prepareCheckout();
runOnBundledNode(['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], { cwd: root });
