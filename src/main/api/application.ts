import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import type { StartProcess } from '../background';
import { Keeper } from '../backups/keeper';
import { lockFolder } from '../store/folder-lock';
import { makeDataFolder } from '../workspace';
import { backupRoutes } from './backups';
import { answerWithReason } from './context';
import { startRoutes } from './routes';
import { serveWindowFile } from './window-files';

/** The whole app as one request handler, which either host can put behind a window. */
export interface Application {
  fetch(request: Request): Promise<Response>;
  close(): void;
}

const SELF = ["'self'"];
const NONE = ["'none'"];

export function openApplication(dataFolder: string, startProcess: StartProcess): Application {
  makeDataFolder(dataFolder);
  const unlock = lockFolder(dataFolder);
  const keeper = new Keeper(dataFolder, () => startRoutes(dataFolder, startProcess));
  const app = new Hono()
    .use(
      secureHeaders({
        contentSecurityPolicy: {
          defaultSrc: NONE,
          scriptSrc: SELF,
          styleSrc: SELF,
          fontSrc: SELF,
          connectSrc: SELF,
          workerSrc: SELF,
          imgSrc: [...SELF, 'data:', 'blob:'],
          baseUri: NONE,
          formAction: NONE,
          frameAncestors: NONE,
        },
        strictTransportSecurity: false,
      }),
    )
    .route('/api/backups', backupRoutes(keeper))
    .all('/api/*', async (c) => (await keeper.current()).fetch(c.req.raw))
    .get('*', serveWindowFile)
    .onError(answerWithReason);

  return {
    fetch: async (request) => app.fetch(request),
    close: () => void keeper.close().then(unlock),
  };
}
