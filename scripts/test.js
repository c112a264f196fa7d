import { prepareCheckout, root, runOnBundledNode } from './checkout.js';

prepareCheckout();
runOnBundledNode(['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], { cwd: root });
