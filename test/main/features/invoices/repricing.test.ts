import { describe, expect, test } from 'vitest';
import { sumOf } from '../../../../src/shared/basics/units';
import { dearerFrom, openBilling } from '../../../support/billing';
import { ANA, BARCELOS, BIA, DORA, EVA, EVERYONE, VILA_VERDE } from '../../../support/ordering';
import { TARIFF } from '../../../support/tariff';
import { MONDAY, openWeek } from '../../../support/week';

const DEARER = dearerFrom('2031-03-01', TARIFF);
const backdate = (week) => week.editSetup((setup) => setup.laterTariffs.push(DEARER));
const MARCH = { from: '2031-03-01', until: '2031-03-31', carrier: null };
const pricesOf = ({ plan }) => plan.services.map(({ price, shares }) => [price, shares]);
const timesOf = ({ plan }) =>
  plan.services.map(({ number, stops, distance, rides }) => [number, stops, distance, rides]);
const actualOf = async (week) => (await week.report(MONDAY, MONDAY)).total.actual;

test('it stores what was previewed, moves no time or distance, and cannot be undone by the day’s undo', async () => {
  const week = await openBilling();
  await week.sendOrders();
  await week.acceptFor('Dora Dias');
  week.at('20:00');
  await week.mark('Eva Esteves', 'outward', 'noShow');
  await backdate(week);
  const [before, spent] = [await week.day(), await actualOf(week)];
  const { id, rows, changedDays } = await week.preview();
  expect([changedDays, sumOf(rows, (row) => row.before), await actualOf(week)]).toEqual([1, spent, spent]);
  await week.ask('POST savings/repricing/apply', { id });

  const after = await week.day();
  const { by } = await week.report(MONDAY, MONDAY);
  for (const row of rows) expect(by.carrier.find(({ key }) => key === row.key).actual).toBe(row.after);
  expect(rows.every((row) => row.after > row.before)).toBe(true);
  expect(timesOf(after)).toEqual(timesOf(before));
  expect(after).toMatchObject({
    outdatedBy: null,
    steps: { undo: null, redo: null },
    plan: { lowerBound: null },
  });
  expect([after.todo, await week.stateOf('Dora Dias')]).toEqual([before.todo, 'accepted']);
  expect((await week.trail())[0]).toMatchObject({
    action: 'repriced',
    values: { days: 1, difference: (await actualOf(week)) - spent },
  });
  expect((await week.preview()).changedDays).toBe(0);

  // The next save works the ledger out from the stored plan.
  const repriced = await actualOf(week);
  await week.mark('Dora Dias', 'outward', 'done');
  expect(await actualOf(week)).toBe(repriced);
});

test.each([
  ['estimates', null],
  ['a table of distances', 'from;to;km;minutes\nPrado;Braga;21;\nBarcelos;Braga;23;\n'],
])('on %s, the prices are those of a day planned under the new tariff', async (_, table) => {
  const published = async (laterTariffs) => {
    // With one kind of vehicle, both tariffs give the same groups.
    const carriers = [VILA_VERDE, BARCELOS].map((carrier) => ({
      ...carrier,
      vehicles: carrier.vehicles.slice(0, 1),
    }));
    const week = await openWeek({ bases: [], vehicles: [], carriers, laterTariffs });
    if (table) await week.ask('PUT agreed?fileName=km.csv', table);
    await week.draft(ANA, BIA, DORA, EVA);
    await week.post('changes/publish');
    return week;
  };
  const expected = pricesOf(await (await published([DEARER])).day());
  const week = await published([]);
  if (table) await week.ask('DELETE agreed');
  await backdate(week);
  await week.ask('POST savings/repricing/apply', await week.ask('POST savings/repricing', MARCH));
  const day = await week.day();
  expect([day.plan.day.travel.kind, pricesOf(day)]).toEqual([table ? 'kept' : 'estimate', expected]);
});

test('a hospital with no carriers reprices its fleet and hired transport', async () => {
  const week = await openWeek({ vehicles: [] });
  await week.publish(...EVERYONE);
  await backdate(week);
  const { id, rows } = await week.ask('POST savings/repricing', MARCH);
  await week.ask('POST savings/repricing/apply', { id });
  expect(rows).toMatchObject([{ key: '', after: await actualOf(week) }]);
});

test('one carrier is repriced alone, even where it goes by the hospital’s tariff', async () => {
  const week = await openBilling();
  const costs = () => Promise.all(['Dora Dias', 'Eva Esteves'].map(week.costOf));
  const [doras, evas] = await costs();
  await backdate(week);
  await week.reprice('barcelos');
  await week.acceptProposal();
  expect(await costs()).toEqual([expect.toSatisfy((cost) => cost > doras), evas]);
  expect((await week.preview()).rows.map(({ key }) => key)).toEqual(['vila-verde']);
});

test('a removed carrier keeps its own tariff', async () => {
  const week = await openBilling({ carriers: [VILA_VERDE, { ...BARCELOS, tariff: TARIFF }] });
  await week.editSetup((setup) => setup.carriers.pop());
  await backdate(week);
  expect((await week.preview()).rows.map(({ key }) => key)).toEqual(['vila-verde']);
  await expect(week.preview('barcelos')).rejects.toThrow('invoice.unknownCarrier');
});

test.each([
  ['an answer', (week) => week.acceptFor('Dora Dias')],
  ['a cancellation', (week) => week.setCancelled(MONDAY, 'RQ-71005', true)],
  ['a tariff', (week) => week.editSetup((setup) => (setup.laterTariffs[0].oxygenCents = 1))],
  ['another preview', (week) => week.preview('barcelos')],
])('after %s the preview is stale, and nothing changes', async (_, change) => {
  const week = await openBilling();
  await backdate(week);
  const [{ id }, before] = [await week.preview(), pricesOf(await week.day())];
  await change(week);
  await expect(week.ask('POST savings/repricing/apply', { id })).rejects.toThrow('reprice.stale');
  expect(pricesOf(await week.day())).toEqual(before);
});

describe('what cannot be repriced is listed', () => {
  test('a draft of a day to come, which stays outdated', async () => {
    const week = await openBilling();
    await week.undo();
    await backdate(week);
    expect((await week.preview()).left).toMatchObject([{ date: MONDAY, reason: 'draft' }]);
    await expect(week.reprice()).rejects.toThrow('reprice.nothing');
    week.at('10:00', '2031-03-10');
    expect(await week.preview()).toMatchObject({ changedDays: 1, left: [] });
  });

  test('an erased patient’s service, and then the anonymised day', async () => {
    const week = await openBilling();
    week.at('10:00', '2032-03-01');
    await week.ask('POST privacy/patient/erase', { patientNumber: '000000004' });
    const barcelos = async () =>
      (await week.report(MONDAY, MONDAY)).by.carrier.find(({ key }) => key === 'barcelos');
    const before = await barcelos();
    await backdate(week);
    expect((await week.preview()).left).toEqual([{ date: MONDAY, reason: 'hidden', services: 1 }]);
    await week.reprice();
    expect(await barcelos()).toEqual(before);
    await week.ask('PUT privacy/retention', { months: 6 });
    expect((await week.preview()).left).toMatchObject([{ reason: 'anonymised' }]);
  });
});
