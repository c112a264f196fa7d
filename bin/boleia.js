#!/usr/bin/env node
import { join } from 'node:path';
import { prepareCheckout, root, runOnBundledNode } from '../scripts/checkout.js';

prepareCheckout();
runOnBundledNode([join(root, 'out/main/cli.js'), ...process.argv.slice(2)]);
