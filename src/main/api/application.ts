import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { reasonOf, Refusal } from '../../shared/refusal';
import type { StartProcess } from '../background';
import { Planner } from '../planning/planner';
import { StandbySolver } from '../planning/standby-solver';
import { Workspace } from '../workspace';
import { agreedRoutes } from './agreed';
import type { AppContext } from './context';
import { dayRoutes } from './days';
import { heldRoutes } from './held';
import { importRoutes } from './imports';
import { mapRoutes } from './map';
import { patientRoutes, prescriptionRoutes, seriesRoutes } from './records';
import { roadRoutes } from './roads';
import { searchRoutes } from './search';
import { sessionRoutes } from './session';
import { setupRoutes } from './setup';
import { serveWindowFile } from './window-files';

/** The whole app as one request handler, which either host can put behind a window. */
export interface Application {
  fetch(request: Request): Promise<Response>;
  close(): void;
}

const SELF = ["'self'"];
const NONE = ["'none'"];

function apiRoutes(context: AppContext) {
  return new Hono()
    .route('/session', sessionRoutes(context))
    .route('/setup', setupRoutes(context))
    .route('/imports', importRoutes(context))
    .route('/days', dayRoutes(context))
    .route('/search', searchRoutes(context))
    .route('/held', heldRoutes(context))
    .route('/patients', patientRoutes(context))
    .route('/prescriptions', prescriptionRoutes(context))
    .route('/series', seriesRoutes(context))
    .route('/map', mapRoutes(context))
    .route('/roads', roadRoutes(context))
    .route('/agreed', agreedRoutes(context));
}

export type Api = ReturnType<typeof apiRoutes>;

export function openApplication(dataFolder: string, startProcess: StartProcess): Application {
  const workspace = new Workspace(dataFolder);
  const standby = new StandbySolver((listener) => startProcess('solver', listener));
  const context: AppContext = { workspace, planner: new Planner(standby.take), startProcess };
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
      // Patients' data must not end up in the browser's disk cache.
      c.header('Cache-Control', 'no-store');
      await next();
    })
    .route('/api', apiRoutes(context))
    .get('*', serveWindowFile)
    .onError((error, c) => {
      if (!(error instanceof Refusal)) console.error(error);
      return c.json(reasonOf(error), error instanceof Refusal ? 422 : 500);
    });

  return {
    fetch: async (request) => app.fetch(request),
    close() {
      context.planner.stop();
      standby.close();
      workspace.close();
    },
  };
}
