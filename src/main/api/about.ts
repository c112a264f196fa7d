import { Hono } from 'hono';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { APP_FOLDER, appVersion, resourceFile } from '../platform/files/app-files';

/** Apart from the other routes, since help is most needed when the store cannot be opened. */
export function aboutRoutes(dataFolder: string, bundle: () => Promise<object>) {
  return new Hono()
    .get('/', async (c) =>
      c.json({
        version: appVersion(),
        dataFolder,
        licence: await readFile(join(APP_FOLDER, 'LICENSE'), 'utf8'),
        notices: await readFile(resourceFile('THIRD-PARTY-NOTICES.txt'), 'utf8'),
      }),
    )
    .get('/support', async (c) => c.text(JSON.stringify(await bundle(), null, 2)));
}

export type AboutApi = ReturnType<typeof aboutRoutes>;
