import { runOnBundledNode } from './bundled-node.js';
import { prepareCheckout, root } from './checkout.js';

prepareCheckout();
runOnBundledNode(['--import', 'tsx', 'bench/main.ts', ...process.argv.slice(2)], { cwd: root });
