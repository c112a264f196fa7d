import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { reasonOf, Refusal } from '../../shared/refusal';
import type { StartProcess } from '../background';
import { Desk } from '../planning/desk';
import { Planner } from '../planning/planner';
import { Replanner } from '../planning/replanner';
import { StandbySolver } from '../planning/standby-solver';
import { WhatIf } from '../savings/what-if';
import { lockFolder } from '../store/folder-lock';
import { makeDataFolder, Workspace } from '../workspace';
import { agreedRoutes } from './agreed';
import { changeRoutes } from './changes';
import type { AppContext } from './context';
import { dayRoutes } from './days';
import { editRoutes } from './edits';
import { heldRoutes } from './held';
import { importRoutes } from './imports';
import { invoiceRoutes } from './invoices';
import { mapRoutes } from './map';
import { paperRoutes } from './paper';
import { patientRoutes, prescriptionRoutes, seriesRoutes } from './records';
import { reportRoutes } from './reports';
import { roadRoutes } from './roads';
import { savingRoutes } from './savings';
import { searchRoutes } from './search';
import { sessionRoutes } from './session';
import { setupRoutes } from './setup';
import { serveWindowFile } from './window-files';
import { wishRoutes } from './wishes';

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
    .route('/edits', editRoutes(context))
    .route('/changes', changeRoutes(context))
    .route('/paper', paperRoutes(context))
    .route('/reports', reportRoutes(context))
    .route('/savings', savingRoutes(context))
    .route('/invoices', invoiceRoutes(context))
    .route('/wishes', wishRoutes(context))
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
  makeDataFolder(dataFolder);
  const unlock = lockFolder(dataFolder);
  const workspace = new Workspace(dataFolder);
  const standby = new StandbySolver((listener) => startProcess('solver', listener));
  const planner = new Planner(standby.take);
  const desk = new Desk(workspace, (date) => planner.running?.date === date);
  const context: AppContext = {
    workspace,
    planner,
    desk,
    replanner: new Replanner(desk, standby.take),
    whatIf: new WhatIf(workspace, standby.take),
    startProcess,
  };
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
      planner.stop();
      context.replanner.stop();
      context.whatIf.stop();
      standby.close();
      workspace.close();
      unlock();
    },
  };
}
