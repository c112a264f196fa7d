import { positionOf } from '../../src/shared/basics/ids';
import { isHired } from '../../src/shared/model/provider';

/** Takes only what a user would miss, so that a later release may add to any answer. */
const pick = (keys: string) => (item) =>
  Object.fromEntries(keys.split(' ').map((key) => [key, item[key] ?? null]));

const PATIENT = 'patientNumber name phone address postcode locality municipality';
const PRESCRIPTION = `${PATIENT} requisition siteId journey appointment end mobility companions notes lat lon`;

/** The kept facts name a service's vehicle and requests by their positions in the day. */
export function serviceFacts(day, service) {
  return {
    ...pick('number start end distance cost')(service),
    vehicle: isHired(service) ? null : positionOf(day.vehicles, service.vehicle),
    requests: service.requests.map((id) => positionOf(day.requests, id)),
  };
}

/** What the app shows of a data folder. A release that changes a route changes this, and never the facts that were kept. */
export async function factsOf({ ask, day, report }, dates: string[]) {
  const [from, until] = [dates[0], dates.at(-1)];
  const { setup } = await ask('GET session');
  const { days, total, by } = await report(from, until);
  const money = pick('individual planned actual');
  return {
    setup,
    patients: (await ask('GET patients?query=')).rows.map(pick(PATIENT)),
    series: (await ask('GET series?query=')).rows.map(pick('requisition patientNumber from until')),
    held: (await ask('GET held')).map(pick('requisition name line')),
    wishes: (await ask('GET riding-rules')).map(pick('kind patient other')),
    profiles: (await ask('GET imports/profiles')).map(pick('name')),
    mapData: await ask('GET map/data'),
    roadMap: (await ask('GET roads')).map.fileName,
    retentionMonths: (await ask('GET privacy/retention')).months,
    audit: (await ask('POST privacy/audit', { from, until, query: '' })).rows.map(
      pick('at account action requisition'),
    ),
    statements: (await ask('GET invoices/statements')).rows.map(pick('name month billed due states')),
    report: { days, total: money(total), bySite: by.site.map(money) },
    days: (await Promise.all(dates.map(day))).map(({ date, prescriptions, plan, ...rest }) => ({
      date,
      ...pick('publishedAt outdatedBy log')(rest),
      canUndo: rest.steps.undo !== null,
      accepted: rest.warnings.flatMap(({ acceptedFor }) => acceptedFor ?? []),
      sheets: rest.printed.sheets?.map(pick('key version isChanged')) ?? [],
      orders: rest.orders.map(({ carrier, held, services }) => [
        carrier.id,
        held?.version ?? null,
        services.map(({ state }) => state),
      ]),
      uncovered: plan?.uncovered.length ?? 0,
      prescriptions: prescriptions.map(pick(PRESCRIPTION)),
      violations: plan?.violations ?? [],
      services: plan?.services.map((service) => serviceFacts(plan.day, service)) ?? [],
    })),
  };
}
