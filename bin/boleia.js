#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runOnBundledNode } from '../scripts/bundled-node.js';

// An installed package comes built, without its sources or the script that would build them.
if (existsSync(new URL('../src', import.meta.url)))
  (await import('../scripts/checkout.js')).prepareCheckout();
runOnBundledNode([fileURLToPath(new URL('../out/main/cli.js', import.meta.url)), ...process.argv.slice(2)]);
