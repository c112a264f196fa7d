import { Hono } from 'hono';
import { Replanner } from '../features/live-day/replanner';
import { PlanService } from '../features/plans/plan-service';
import { Planner } from '../features/plans/planner';
import { finishEarlierErasures } from '../features/privacy/erase-patient';
import { applyRetention } from '../features/privacy/retention';
import { WhatIf } from '../features/scenarios/what-if';
import type { Running } from '../features/workspace/store-lifecycle';
import { Workspace } from '../features/workspace/workspace';
import { audit } from '../platform/store/audit';
import type { Store } from '../platform/store/database';
import { warmSearch } from '../platform/store/prescriptions';
import { readSetup } from '../platform/store/setup';
import { StandbySolver } from '../solver/process/standby-solver';
import { agreedRoutes } from './agreed';
import { changeRoutes } from './changes';
import { answerWithReason, type AppContext, type Facilities } from './context';
import { dayRoutes } from './days';
import { editRoutes } from './edits';
import { heldRoutes } from './held';
import { importRoutes } from './imports';
import { invoiceRoutes } from './invoices';
import { mapRoutes } from './map';
import { orderRoutes } from './orders';
import { WindowChanges } from './other-windows';
import { planningRoutes } from './planning';
import { printingRoutes } from './printing';
import { privacyRoutes } from './privacy';
import { patientRoutes, prescriptionRoutes, seriesRoutes } from './records';
import { reportRoutes } from './reports';
import { ridingRuleRoutes } from './riding-rules';
import { roadRoutes } from './roads';
import { savingRoutes } from './savings';
import { sessionRoutes } from './session';
import { setupRoutes } from './setup';

function apiRoutes(context: AppContext) {
  return new Hono()
    .route('/session', sessionRoutes(context))
    .route('/setup', setupRoutes(context))
    .route('/imports', importRoutes(context))
    .route('/days', dayRoutes(context))
    .route('/edits', editRoutes(context))
    .route('/changes', changeRoutes(context))
    .route('/printing', printingRoutes(context))
    .route('/orders', orderRoutes(context))
    .route('/reports', reportRoutes(context))
    .route('/savings', savingRoutes(context))
    .route('/invoices', invoiceRoutes(context))
    .route('/riding-rules', ridingRuleRoutes(context))
    .route('/planning', planningRoutes(context))
    .route('/held', heldRoutes(context))
    .route('/patients', patientRoutes(context))
    .route('/prescriptions', prescriptionRoutes(context))
    .route('/series', seriesRoutes(context))
    .route('/privacy', privacyRoutes(context))
    .route('/map', mapRoutes(context))
    .route('/roads', roadRoutes(context))
    .route('/agreed', agreedRoutes(context));
}

export type Api = ReturnType<typeof apiRoutes>;

export interface Routes extends Running, Pick<Hono, 'fetch'> {
  /** The hospital's own. */
  store: Store;
}

/** Opens the store, and answers requests about it until it is closed. */
export function startRoutes(dataFolder: string, facilities: Facilities): Routes {
  const workspace = new Workspace(dataFolder, facilities.actor);
  const standby = new StandbySolver((listener) => facilities.startProcess('solver', listener));
  const planner = new Planner(standby.take);
  const planService = new PlanService(workspace, (date) => planner.running?.date === date);
  const context: AppContext = {
    ...facilities,
    workspace,
    planner,
    planService,
    replanner: new Replanner(planService, standby.take),
    whatIf: new WhatIf(workspace, standby.take),
    windows: new WindowChanges(workspace),
  };
  const { fetch } = new Hono()
    .use(context.windows.count)
    .route('/api', apiRoutes(context))
    .onError(answerWithReason(facilities.log));

  return {
    fetch,
    store: workspace.own,
    hasRecords: () => readSetup(workspace.own) !== null,
    tidy: async () => {
      warmSearch(workspace.own);
      finishEarlierErasures(workspace.own);
      await applyRetention(workspace.ownContext).catch((error: unknown) =>
        facilities.log.failed('retention', error),
      );
    },
    noteRestore: (backup) => audit(workspace.ownContext, { action: 'restored', values: { details: backup } }),
    close() {
      planner.stop();
      context.replanner.stop();
      context.whatIf.stop();
      standby.close();
      workspace.close();
    },
  };
}
