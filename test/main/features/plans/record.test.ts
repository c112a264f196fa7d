import { expect, test } from 'vitest';
import { markRides } from '../../../../src/main/features/live-day/ride-marks';
import { ledgerDaysOn } from '../../../../src/main/features/reports/ledger-queries';
import { deleteLedgerDay } from '../../../../src/main/platform/store/ledger';
import { readPlan, writePlan } from '../../../../src/main/platform/store/plans';
import { inventedDay, MONDAY } from '../../../support/invented';
import { plannedOffice, startInline } from '../../../support/office';

/** A stored plan's tariff is doubled behind its back, which to a later reading is the same as new pricing code. */
function changePricing({ store }) {
  const stored = readPlan(store, MONDAY);
  for (const tariff of [
    stored.day.tariff,
    stored.setup.tariff,
    ...stored.day.providers.map(({ contract }) => contract.tariff),
  ])
    for (const rate of [tariff.vdtd, tariff.ambulance])
      Object.assign(rate, { kmCents: 2 * rate.kmCents, flatCents: 2 * rate.flatCents });
  writePlan(store, MONDAY, stored);
  deleteLedgerDay(store, MONDAY);
}

const pricesIn = (office) =>
  Object.fromEntries(
    office.view().plan.services.map(({ number, price, shares }) => [number, { price, shares }]),
  );
const dueIn = ({ store }) =>
  ledgerDaysOn(store, [MONDAY])[0].services.map(({ riders }) => riders.map(({ actual }) => actual));

async function published() {
  const office = await plannedOffice(inventedDay(20, 5), { startSolver: startInline(0.3) });
  await office.publish();
  const shared = office.view().plan.services.find(({ requests }) => requests.length > 1);
  return { ...office, shared };
}

test('a draft is priced whenever it is read, and so is a plan whose publishing was undone', async () => {
  const office = await published();
  const { cost } = office.view().plan;
  office.undoOrRedo('undo');
  changePricing(office);
  expect(office.view().plan.cost).toBeGreaterThan(1.5 * cost);
});

test('a published plan keeps its prices and what is due, marks included, whatever the pricing becomes', async () => {
  const office = await published();
  markRides(office.planService, await office.open(), [{ leg: office.shared.rides[0].leg, status: 'noShow' }]);
  const [prices, due] = [pricesIn(office), dueIn(office)];
  changePricing(office);
  expect(pricesIn(office)).toEqual(prices);
  expect(dueIn(office)).toEqual(due);

  await office.edit({ kind: 'lock', service: office.shared.number, isLocked: true });
  expect(pricesIn(office)).toEqual(prices);
  expect(dueIn(office)).toEqual(due);
});

test('a proposal prices only the service that it changes', async () => {
  const office = await published();
  const { number, requests } = office.shared;
  const prices = pricesIn(office);
  changePricing(office);
  office.change({ ...office.view().plan.patients[requests[1]], cancelled: true });
  const [option] = (await office.propose()).options;
  expect(option.changes.map((change) => change.number)).toEqual([number]);
  office.planService.accept(option.id, '');
  expect({ ...pricesIn(office), [number]: null }).toEqual({ ...prices, [number]: null });
  expect(pricesIn(office)[number].shares[0].individualCost).toBeGreaterThan(
    1.5 * prices[number].shares[0].individualCost,
  );
});

test('a change of needs that leaves the stops as they were still changes the price', async () => {
  const office = await published();
  const { number, requests, stops, cost } = office.shared;
  const patient = office.view().plan.patients[requests[0]];
  office.change({ ...patient, companions: patient.companions + 1 });
  office.planService.accept((await office.propose()).options[0].id, '');
  const after = office.view().plan.services.find((service) => service.number === number);
  expect(after.stops).toEqual(stops);
  expect(after.cost).toBeGreaterThan(cost);
});
