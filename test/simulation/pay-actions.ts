// Statements and tariffs. An action that has nothing to work on gives false.
import { expect } from 'vitest';
import { tripOf } from './day-actions';
import { DATES } from './hospital';
import { isLive } from './records-model';
import { carrierIdOf, isErased, ridesOf } from './rides';

const lineFor = ({ date }, { number, cost }) => `${date};${number};${(cost / 100).toFixed(2)}`;

async function filed(c, route, line, heading = {}) {
  const { id, mapping } = await c.ask('POST invoices', `Data;Serviço;Valor\n${line}\n`);
  return c.ask(`POST invoices/${route}`, { id, mapping, ...heading });
}

/** A carrier bills a service in full, although none of its trips is asked for and none was marked as made. */
async function checkStatement(c, dice) {
  const services = Object.values(c.views).flatMap((view) =>
    [...Map.groupBy(view.publishedAt ? ridesOf(view) : [], ({ service }) => service)].flatMap(
      ([service, rides]) =>
        rides.every((ride) => !ride.mark && tripOf(c, view, ride) && !isLive(tripOf(c, view, ride)))
          ? { line: lineFor(view, service), carrier: carrierIdOf(view, service) ?? null }
          : [],
    ),
  );
  if (services.length === 0) return false;
  const { line, carrier } = dice.pick(services);
  const { findings } = await filed(c, 'check', line, { carrier });
  expect(
    findings.map(({ kind }) => kind),
    '1: a cancelled trip is not paid for',
  ).toContain('cancelled');
  return true;
}

/** A carrier bills one service in two months. The second is disputed, and both are then deleted. */
async function billTwice(c, dice) {
  const view = dice.pick(Object.values(c.views).filter(({ publishedAt }) => publishedAt));
  const ride =
    view && dice.pick(ridesOf(view).filter((each) => carrierIdOf(view, each.service) && !isErased(each)));
  if (!ride) return false;
  const heading = { carrier: carrierIdOf(view, ride.service) };
  const ids = [];
  for (const month of ['2031-03', '2031-04'])
    ids.push((await filed(c, 'keep', lineFor(view, ride.service), { ...heading, month })).id);
  const read = (id) => c.ask(`GET invoices/statements/${id}`);
  const [first, { revision, findings }] = [await read(ids[0]), await read(ids[1])];
  expect(findings, '1: nothing is paid for twice').toMatchObject([{ due: 0 }]);
  const own = ridesOf(view).filter(({ service }) => service === ride.service);
  if (own.every(({ isGivenUp }) => isGivenUp))
    expect(first.findings, '1: a service that was not made is not paid for').toMatchObject([{ due: 0 }]);

  await c.ask('POST invoices/answer', { id: ids[1], revision, findings, state: 'disputed' });
  expect((await read(ids[1])).findings).toMatchObject([{ state: 'disputed' }]);
  for (const id of ids) await c.ask('POST invoices/delete', { id, revision: (await read(id)).revision });
  return true;
}

/** Prices alone change, and a second preview finds nothing left to do. */
async function reprice(c, dice) {
  const [from, until] = [DATES[0], DATES.at(-1)];
  const query = { from, until, carrier: dice.pick([null, ...c.setup.carriers.map(({ id }) => id)]) };
  const { id, changedDays } = await c.ask('POST savings/repricing', query);
  if (changedDays === 0) return false;
  await c.ask('POST savings/repricing/apply', { id });
  expect((await c.ask('POST savings/repricing', query)).changedDays).toBe(0);
  await c.check({ isRepriced: true });
  return true;
}

/** With the weight of each. */
export const PAY_ACTIONS = [
  [1, checkStatement],
  [1, billTwice],
  [3, reprice],
];
