// A day's `wishes` become its `ridingRules`, and a log gains `decided`. A way home apart from the group was a mark on the
// log, and is now said by the requests: one that gave the way up, and a further attempt.
import { convertPlans, type Migration } from './migration';

interface Request {
  requisition: string;
  journey: string;
}

interface Before {
  setup: unknown;
  day: { requests: Request[]; wishes: unknown };
  plan: unknown;
  log: { rides?: Record<string, string>; ready?: { requisition: string; at: number; leftGroup?: boolean }[] };
}

export const planFields: Migration = (store, onProgress) => {
  store.exec(`UPDATE audit SET "values" = replace("values", '"wish.kind.', '"ridingRule.kind.')
    WHERE action IN ('wishSaved', 'wishRemoved')`);
  convertPlans(store, onProgress, ({ setup, day: { wishes, ...day }, plan, log }: Before) => {
    const { rides = {}, ready = [] } = log;
    const left = new Set(ready.flatMap(({ requisition, leftGroup }) => (leftGroup ? requisition : [])));
    const requests = day.requests.map((request) => {
      if (!left.has(request.requisition)) return request;
      return request.journey === 'round' ? { ...request, givenUp: ['return'] } : { ...request, attempt: 1 };
    });
    const markKeys = new Map([...left].map((each) => [`return return ${each}`, `return return#1 ${each}`]));
    return {
      setup,
      day: { ...day, requests, ridingRules: wishes },
      plan,
      log: {
        ...{ actuals: {}, withdrawn: [], decided: [], ...log },
        rides: Object.fromEntries(
          Object.entries(rides).map(([key, mark]) => [markKeys.get(key) ?? key, mark]),
        ),
        ready: ready.map((call) => ({ ...call, leftGroup: undefined })),
      },
    };
  });
};
