import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

// Looked for on disk, because importing the package would start the runtime's download.
const folder = join(import.meta.dirname, '../../node_modules/electron');
const pointer = join(folder, 'path.txt');

export const electronPath = existsSync(pointer) ? join(folder, 'dist', readFileSync(pointer, 'utf8')) : null;
