import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { nowByWallClock } from '../../shared/basics/system-clock';
import type { Actor } from '../../shared/records/audit';
import type { ErasureJob } from '../features/privacy/erase';
import { supportBundle } from '../features/support/bundle';
import { StoreLifecycle } from '../features/workspace/store-lifecycle';
import { appVersion } from '../platform/files/app-files';
import { makeDataFolder } from '../platform/files/private-files';
import { Log } from '../platform/log/log';
import type { StartProcess } from '../platform/processes/background';
import { answerOfThread } from '../platform/processes/thread';
import { lockFolder } from '../platform/store/folder-lock';
import { aboutRoutes } from './about';
import { accountName } from './account';
import { backupRoutes } from './backups';
import { answerWithReason, type Facilities } from './context';
import { type Routes, startRoutes } from './routes';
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
  const log = new Log(dataFolder);
  log.started(appVersion());
  const actor: Actor = { account: accountName(), person: '' };
  const erase: Facilities['erase'] = (file, what) => {
    const workerData: ErasureJob = { ...what, file, actor, now: nowByWallClock() };
    return lifecycle.whileClosed(() => answerOfThread('erase', { workerData }));
  };
  const lifecycle: StoreLifecycle<Routes> = new StoreLifecycle(dataFolder, () =>
    startRoutes(dataFolder, { startProcess, log, actor, erase }),
  );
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
    .use('/api/*', async (c, next) => {
      await next();
      // Patients' data must not end up in the browser's disk cache.
      c.header('Cache-Control', 'no-store');
    })
    .route(
      '/api/about',
      aboutRoutes(dataFolder, () => supportBundle(dataFolder, lifecycle, log)),
    )
    .route('/api/backups', backupRoutes(lifecycle))
    .all('/api/*', async (c) => (await lifecycle.current()).fetch(c.req.raw))
    .get('*', serveWindowFile)
    .onError(answerWithReason(log));

  return {
    fetch: async (request) => app.fetch(request),
    close: () => void lifecycle.close().then(unlock),
  };
}
