import { savePlan } from '../src/main/features/plans/save-plan';
import { noteTold } from '../src/main/features/printing/print-jobs';
import { saveInvented } from '../src/main/features/sample/fill-sample';
import { inventDays } from '../src/main/features/sample/invented-days';
import { inventSetup } from '../src/main/features/sample/invented-setup';
import type { Store } from '../src/main/platform/store/database';
import { UNPUBLISHED } from '../src/main/platform/store/plans';
import { saveSetup } from '../src/main/platform/store/setup';
import { solveDay } from '../src/main/solver/groups/solve-day';
import { addDays } from '../src/shared/basics/calendar';
import { buildDay } from '../src/shared/model/day';
import { withOwnIds } from '../src/shared/model/request';
import { withOtherIds } from '../src/shared/model/stops';
import { contextOf } from '../test/support/context';

/** Each is solved once, and comes round again. */
const DIFFERENT_DAYS = 14;
/** How often a day comes round before its patients are new ones. */
const VISITS = 10;
const A_WEDNESDAY = '2031-01-01';

/** Published days of 300 requests, each with its own requisitions, and with every patient told their times. */
export async function fillWithDays(store: Store, firstDate: string, count: number): Promise<void> {
  const setup = inventSetup(40);
  saveSetup(store, setup);
  const models = [];
  for (let seed = 1; seed <= DIFFERENT_DAYS; seed++) {
    const prescriptions = inventDays([A_WEDNESDAY], 300, seed);
    const day = buildDay(setup, A_WEDNESDAY, prescriptions);
    models.push({
      prescriptions,
      day,
      plan: await solveDay(day, { seed: 1, timeLimitSeconds: 0.3 }, () => undefined),
    });
  }
  for (let at = 0; at < count; at++) {
    const [date, { prescriptions, day, plan }] = [addDays(firstDate, at), models[at % DIFFERENT_DAYS]];
    const renumbered = (each) => ({ ...each, requisition: `${each.requisition}/${at}` });
    const cohort = `${at % DIFFERENT_DAYS}-${Math.floor(at / DIFFERENT_DAYS / VISITS)}`;
    const own = prescriptions.map((each) => ({
      ...renumbered(each),
      date,
      patientNumber: `${cohort}-${each.patientNumber}`,
    }));
    store.transaction(() => {
      saveInvented(store, own);
      const requests = day.requests.map((request) => withOwnIds(renumbered(request)));
      const legs = new Map(
        day.requests.flatMap((request, index) =>
          request.legs.map(({ id }, way) => [id, requests[index].legs[way].id]),
        ),
      );
      savePlan(store, date, {
        ...UNPUBLISHED,
        setup,
        day: { ...day, requests },
        plan: { ...plan, services: plan.services.map((service) => withOtherIds(service, { legs })) },
        publishedAt: `${date}T00:00`,
      });
      for (const trip of own) noteTold(contextOf(store), trip, '480,900');
    })();
  }
  store.exec("UPDATE audit SET at = date || 'T00:00' WHERE date IS NOT NULL");
}
