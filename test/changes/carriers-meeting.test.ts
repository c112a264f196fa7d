// Where orders, refusals and uncovered patients meet the clock, a restore, an erasure or a statement.
import { expect, test } from 'vitest';
import { Wording } from '../../src/shared/text/wording';
import { ANAS, BIAS, billing, BY_REQUISITION, dearerFrom, DORAS, openBilling } from '../support/billing';
import { carrierIn, vans } from '../support/carriers';
import { ANA, BIA, DORA, EVA, openOrdering } from '../support/ordering';
import { outsideBackups, tracesIn } from '../support/traces';
import { MONDAY, openWeek, trip } from '../support/week';

const weekWith = (carrier, others = {}) =>
  openWeek({ vehicles: [], bases: [], carriers: [carrierIn('Vila Verde', carrier)], ...others });
const carrierOf = async (week, name, direction) => (await week.rideOf(name, direction)).service.vehicle;

test('a service cannot be accepted before it is sent, or its carrier would not hear of a change', async () => {
  const week = await openOrdering({ rows: [DORA] });
  const answers = [{ service: await week.numberOf('Dora Dias') }];
  await expect(week.post('orders/accept', { answers })).rejects.toThrow('order.sendFirst');
});

test('a restore does not make a carrier that has refused accept again', async () => {
  const week = await openOrdering();
  await week.acceptFor('Dora Dias');
  await week.ask('POST backups', { deletesEarlier: true });
  await week.refuseFor('Dora Dias');
  await week.acceptProposal();
  await week.ask('POST backups/restore', { name: (await week.ask('GET backups')).backups[0].name });
  expect(await week.stateOf('Dora Dias')).toBe('refused');
  expect((await week.todo())[0]).toBe('refused');
});

test('a refused service that nobody settled is not paid for', async () => {
  const week = await openBilling();
  const cost = await week.costOf('Dora Dias');
  await week.refuseFor('Dora Dias');
  week.at('10:00', '2031-04-02');
  expect((await week.check([BY_REQUISITION, billing(DORAS, cost)])).findings).toMatchObject([{ due: 0 }]);
});

test('a way home that is missed for one of a group takes half of their share off the price', async () => {
  const week = await openBilling();
  const { cost, number, shares } = await week.serviceOf('Ana Antunes');
  const { leg, request } = await week.rideOf('Ana Antunes', 'return');
  week.at('15:00');
  await week.post('orders/miss', { service: number, legs: [leg] });
  const due = cost - Math.floor(shares.find((share) => share.request === request).share / 2);
  expect((await week.check([BY_REQUISITION, billing(`${ANAS} ${BIAS}`, cost)])).findings).toMatchObject([
    { due },
  ]);
});

test('a carrier that was removed while under way is repriced with the hospital’s tariff that it went by', async () => {
  const week = await openBilling();
  week.at('09:25');
  await week.editSetup((setup) => setup.carriers.shift());
  await week.acceptProposal();
  const before = await week.costOf('Ana Antunes');
  await week.editSetup((setup) => setup.laterTariffs.push(dearerFrom('2031-01-01', setup.tariff)));
  await week.reprice();
  expect(await week.costOf('Ana Antunes')).toBeGreaterThan(before);
});

test('erasing an uncovered patient leaves no trace of their municipality', async () => {
  const week = await weekWith({});
  await week.draft(ANA, trip(7, 'Zulmira', { lat: '41,73', municipality: 'Terras de Bouro' }));
  await week.post('changes/publish', { acceptsUncovered: true });
  week.at('10:00', '2031-03-10');
  await week.ask('POST privacy/patient/erase', { patientNumber: '000000007' });
  expect((await week.day()).plan.day.requests.map(({ municipality }) => municipality)).toEqual([
    'vilaverde',
    undefined,
  ]);
  expect(tracesIn(week.folder, ['Terras de Bouro', 'terrasdebouro'], outsideBackups)).toEqual([]);
});

test('the remedy on a day off is the vehicle whose usual shift fits', async () => {
  const vehicles = [
    vans({ id: 'late', shift: ['15:00', '24:00'] }),
    vans({ id: 'early', shift: ['05:00', '16:00'] }),
  ];
  const week = await weekWith({ datesOff: [MONDAY], vehicles });
  await week.draft(ANA);
  const [{ remedy }] = await week.post('changes/why-uncovered');
  expect(new Wording('en').say(remedy.text)).not.toContain('outside');
  await week.post('changes/one-more', { vehicle: remedy.oneMore });
  expect((await week.post('changes/why-uncovered'))[0].cause.key).toBe('uncovered.cause.free');
});

test('a late ride for an uncovered way in moves the way home after it', async () => {
  const week = await weekWith({ vehicles: [vans({ shift: ['09:15', '24:00'] })] }, { returns: 'separate' });
  await week.draft(trip(1, 'Ana', { lat: '41,75', end: '09:50' }));
  await week.post('changes/publish', { acceptsUncovered: true });
  week.at('09:10');
  const [{ request }] = await week.post('changes/why-uncovered');
  await week.accept(await week.post('changes/cover', { request }), 'Agreed');
  expect((await week.rideOf('Ana', 'return')).pickup).toBeGreaterThanOrEqual(
    (await week.rideOf('Ana')).dropoff,
  );
});

test('an uncovered patient whom the family brings in is still taken home', async () => {
  const week = await weekWith({ vehicles: [vans({ shift: ['12:00', '24:00'] })] });
  await week.draft(ANA);
  await week.post('changes/publish', { acceptsUncovered: true });
  await week.post('changes/leave-out', { ways: [{ requisition: 'R1', direction: 'outward' }] });
  const [{ request }] = await week.post('changes/why-uncovered');
  await week.accept(await week.post('changes/cover', { request }));
  expect(await week.day()).toMatchObject({
    outdatedBy: null,
    plan: { uncovered: [], services: [{ journey: 'return' }] },
  });
});

test.each([false, true])(
  'a way home goes by the carriers’ terms as they now are (outdated: %s)',
  async (isOutdated) => {
    const week = await openOrdering({ rows: [ANA, BIA] });
    week.at('15:30');
    await week.editSetup(({ carriers }) =>
      carriers[0].vehicles.forEach((each) => (each.shift = ['05:00', '15:00'])),
    );
    if (isOutdated) await week.importRows(EVA);
    const { request } = await week.rideOf('Bia Bastos', 'return');
    await week.accept(await week.post('changes/ways-home', { request, at: 930 }));
    expect(await carrierOf(week, 'Bia Bastos', 'return')).not.toContain('vila-verde');
  },
);

test('a patient who came by hired transport may go home with a carrier that was added since', async () => {
  const week = await openWeek({ vehicles: [] });
  await week.draft(ANA);
  await week.post('changes/publish');
  week.at('15:30');
  await week.editSetup((setup) => setup.carriers.push(carrierIn('Vila Verde')));
  const { request } = await week.rideOf('Ana Antunes', 'return');
  const { options } = await week.post('changes/ways-home', { request, at: 930 });
  await week.accept({ options: options.filter(({ changes }) => changes.some(({ before }) => !before)) });
  const { services } = (await week.day()).plan;
  expect(services.find(({ journey }) => journey === 'return').vehicle).toContain('vila-verde');
});

test('a patient whose only carrier did not come may go late with a neighbour, for a reason', async () => {
  const week = await openOrdering({ rows: [ANA], carriers: [carrierIn('Vila Verde'), carrierIn('Amares')] });
  week.at('09:15');
  const { number, rides } = await week.serviceOf('Ana Antunes');
  await week.post('orders/miss', { service: number, legs: rides.map(({ leg }) => leg) });
  await week.acceptProposal();
  const [{ request, hasOptions }] = await week.post('changes/why-uncovered');
  const offer = await week.post('changes/cover', { request });
  expect([hasOptions, offer.options[0].needsReason]).toEqual([true, true]);
  await week.accept(offer, 'Agreed by phone');
  expect(await carrierOf(week, 'Ana Antunes', 'outward')).toContain('amares');
});

test('a service that was never sent stays on the list after its time, until a mark says that it ran', async () => {
  const week = await openOrdering({ rows: [ANA] });
  week.at('18:00');
  expect((await week.todo())[0]).toBe('unsent');
  await week.mark('Ana Antunes', 'outward', 'done');
  expect(await week.todo()).not.toContain('unsent');
});

test('taking a patient off a refused service leaves the others their times', async () => {
  const late = trip(2, 'Bia Bastos', { lat: '41,70', appointment: '10:15' });
  const week = await openOrdering({ rows: [ANA, late] });
  const before = await week.rideOf('Bia Bastos');
  expect(before.service.requests).toHaveLength(2);
  await week.refuseFor('Ana Antunes');
  await week.mark('Ana Antunes', 'outward', 'cancelled');
  expect((await week.rideOf('Bia Bastos')).pickup).toBe(before.pickup);
});
