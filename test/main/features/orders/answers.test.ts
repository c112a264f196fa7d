import { describe, expect, test } from 'vitest';
import { carrierOf } from '../../../../src/shared/model/plan';
import { auditCells } from '../../../../src/shared/text/audit-text';
import { Wording } from '../../../../src/shared/text/wording';
import { SETUP } from '../../../support/exports';
import {
  ANA,
  BARCELOS,
  DORA,
  EVERYONE,
  fileOf,
  openOrdering,
  pdfText,
  VILA_VERDE,
} from '../../../support/ordering';
import { MONDAY, trip, van } from '../../../support/week';

const SUNDAY = '2031-03-02';
const carrierFor = async (week, name) =>
  carrierOf((await week.day()).plan.day, await week.serviceOf(name)).key;

describe('accepting', () => {
  test('a service goes from proposed to sent, accepted and done, and accepting locks it', async () => {
    const week = await openOrdering();
    expect(await week.stateOf('Dora Dias')).toBe('proposed');
    await week.sendOrders();
    expect(await week.stateOf('Dora Dias')).toBe('sent');
    await week.acceptFor('Dora Dias');
    expect(await week.stateOf('Dora Dias')).toBe('accepted');
    expect((await week.serviceOf('Dora Dias')).isLocked).toBe(true);
    week.at('20:00');
    await week.mark('Dora Dias', 'outward', 'done');
    await week.mark('Dora Dias', 'return', 'done');
    expect(await week.stateOf('Dora Dias')).toBe('done');
    await week.mark('Eva Esteves', 'outward', 'noShow');
    await week.mark('Eva Esteves', 'return', 'cancelled');
    expect(await week.stateOf('Eva Esteves')).toBe('missedByPatient');
  });

  test('a whole order is one step to undo', async () => {
    const week = await openOrdering();
    await week.sendOrders();
    const states = async () => (await week.orderOf('vila-verde')).services.map(({ state }) => state);
    const answers = (await week.orderOf('vila-verde')).services.map(({ number }) => ({ service: number }));
    await week.post('orders/accept', { answers });
    expect(await states()).toEqual(['accepted', 'accepted']);
    await week.undo();
    expect(await states()).toEqual(['sent', 'sent']);
    await week.post('edits/undo-or-redo', { side: 'redo' });
    expect(await states()).toEqual(['accepted', 'accepted']);
  });

  test('orders and answers need a published day', async () => {
    const week = await openOrdering();
    await week.undo();
    await expect(week.sendOrders()).rejects.toThrow('order.publishFirst');
    await expect(week.post('orders/accept', { answers: [{ service: 1 }] })).rejects.toThrow('publish.first');
    await expect(week.refuseFor('Dora Dias')).rejects.toThrow('publish.first');
  });

  test('a service that changes needs sending and accepting again, and the others do not', async () => {
    const week = await openOrdering();
    await week.sendOrders();
    await week.acceptFor('Ana Antunes');
    await week.acceptFor('Eva Esteves');
    await week.editPatient('000000001', { phone: '200 999 999' });
    expect(await week.stateOf('Ana Antunes')).toBe('proposed');
    expect(await week.stateOf('Eva Esteves')).toBe('accepted');
    expect(await pdfText(fileOf(await week.sendOrders(), 'v2', 'pdf'))).toContain('check the address, phone');
    expect(await week.stateOf('Ana Antunes')).toBe('sent');
  });

  test('short notice needs the name of whoever agreed, and runs from when the order was sent', async () => {
    const week = await openOrdering();
    await week.sendOrders(['barcelos']);
    week.at('09:00', SUNDAY);
    await week.acceptFor('Dora Dias');
    expect(await pdfText(fileOf(await week.sendOrders(), 'vila-verde', 'pdf'))).toContain('under 48 hours');
    await expect(week.acceptFor('Ana Antunes', { agreedBy: ' ' })).rejects.toThrow('order.needsAgreement');
    await week.acceptFor('Ana Antunes', { agreedBy: 'Rui Lopes' });
    expect((await week.day()).log.accepted[await week.numberOf('Ana Antunes')]).toMatchObject({
      agreedBy: 'Rui Lopes',
      at: `${SUNDAY}T09:00`,
    });
  });

  test('an order with no answer goes on the to-do list at the set hour, and stays past its start', async () => {
    const week = await openOrdering();
    await week.sendOrders();
    await week.acceptFor('Dora Dias');
    week.at('16:59', SUNDAY);
    expect(await week.todo()).toEqual([]);
    for (const moment of [['17:00', SUNDAY], ['17:00']]) {
      week.at(...moment);
      expect((await week.day()).todo).toEqual([{ kind: 'unanswered', carriers: [VILA_VERDE.name] }]);
    }
    week.at('23:00');
    expect(await week.todo()).toEqual([]);
  });

  test('an order that is not sent by that hour is no longer routine', async () => {
    const week = await openOrdering();
    week.at('17:00', SUNDAY);
    expect(await week.todo()).toEqual(['unsent']);
  });
});

describe('one plate or driver in two services at once', () => {
  const flagged = async (week) =>
    (await week.day()).todo.flatMap(({ kind, what }) => (kind === 'doubleBooked' ? what : []));

  test('is flagged however it is written, until it is corrected', async () => {
    const week = await openOrdering();
    await week.acceptFor('Ana Antunes', { plate: 'AB-12-CD', driver: 'José Sá' });
    await week.acceptFor('Eva Esteves', { plate: 'AB-12-CD', driver: 'José Sá' });
    expect(await flagged(week)).toEqual([]);
    await week.acceptFor('Dora Dias', { plate: 'ab 12cd', driver: 'JOSE  SA' });
    expect(await flagged(week)).toEqual(['plate', 'driver']);
    await week.acceptFor('Dora Dias', { plate: 'ZZ-99-ZZ' });
    expect(await flagged(week)).toEqual([]);
  });

  test('includes the hospital’s own', async () => {
    const vehicles = [van('A', { drivers: ['Zé Maria'] })];
    const week = await openOrdering({
      bases: SETUP.bases,
      vehicles,
      carriers: [BARCELOS],
      rows: [ANA, DORA],
    });
    await week.acceptFor('Dora Dias', { plate: 'aa000a', driver: 'zé maria' });
    expect(await flagged(week)).toEqual(['plate', 'driver']);
    await expect(week.acceptFor('Ana Antunes')).rejects.toThrow('order.notCarriers');
  });

  test('is found across midnight', async () => {
    const TUESDAY = '2031-03-04';
    const carriers = [
      {
        ...VILA_VERDE,
        vehicles: VILA_VERDE.vehicles.map((each) => ({ ...each, shift: ['00:00', '30:00'] })),
      },
    ];
    const rows = [
      trip(1, 'Ana', { appointment: '22:00', end: '02:00' }),
      trip(2, 'Bia', { date: TUESDAY, appointment: '01:30', end: '03:00' }),
    ];
    const week = await openOrdering({ carriers, rows });
    await week.plan(TUESDAY);
    await week.onDay(TUESDAY, 'POST changes/publish');
    await week.send('POST orders/send', {
      date: TUESDAY,
      revision: (await week.day(TUESDAY)).revision,
      language: 'en',
    });
    await week.onDay(TUESDAY, 'POST orders/accept', { answers: [{ service: 1, plate: 'AB-12-CD' }] });
    await week.acceptFor('Ana', { plate: 'AB-12-CD' });
    expect(await week.todoItem('doubleBooked')).toMatchObject({ other: { date: TUESDAY, service: 1 } });
  });
});

describe('refusing', () => {
  test('lifts the lock and the acceptance, and is on the to-do list until another carrier has the patients', async () => {
    const week = await openOrdering();
    await week.sendOrders();
    await week.acceptFor('Ana Antunes', { plate: 'AB-12-CD' });
    await week.refuseFor('Ana Antunes');
    const { todo, log, outdatedBy } = await week.day();
    expect(todo).toMatchObject([
      { kind: 'refused', carrier: VILA_VERDE.name, names: ['Ana Antunes', 'Bia Bastos'] },
    ]);
    expect(log.accepted).toEqual({});
    expect(outdatedBy).toBe('rules');
    expect((await week.serviceOf('Ana Antunes')).isLocked).toBe(false);
    await expect(week.acceptFor('Ana Antunes')).rejects.toThrow('order.isRefused');
    await week.acceptFor('Dora Dias');

    const proposal = await week.post('changes/proposal');
    expect(proposal.options[0].costChange).toBeGreaterThan(0);
    await week.accept(proposal);
    expect(await carrierFor(week, 'Ana Antunes')).toBe('amares');
    expect(await week.todo()).not.toContain('refused');
    expect(await week.todoItem('unsent')).toMatchObject({
      carriers: [VILA_VERDE.name, 'Bombeiros de Amares'],
    });
    expect(await pdfText(fileOf(await week.sendOrders(), 'v2', 'pdf'))).toContain('As you refused it');
  });

  test('a whole order is one step, and a refusal can be undone or taken back', async () => {
    const week = await openOrdering();
    await week.sendOrders();
    const services = (await week.orderOf('vila-verde')).services.map(({ number }) => number);
    await week.post('orders/refuse', { services });
    await week.undo();
    expect(await week.todo()).toEqual([]);
    await week.post('orders/refuse', { services });
    await week.post('orders/take-back', { failures: [0] });
    expect(await week.todoItem('refused')).toMatchObject({ names: ['Eva Esteves'] });
    await week.post('orders/take-back', { failures: [0] });
    expect(await week.todo()).toEqual([]);
    expect(await week.stateOf('Ana Antunes')).toBe('sent');
    await expect(week.post('orders/take-back', { failures: [0] })).rejects.toThrow('edit.stale');
  });

  test('outlasts an import of the same day', async () => {
    const week = await openOrdering();
    await week.refuseFor('Dora Dias');
    await week.acceptProposal();
    await week.importRows(...EVERYONE.map((row) => (row === DORA ? row.replace('09:30', '10:30') : row)));
    await week.acceptProposal();
    expect(await carrierFor(week, 'Dora Dias')).toBe('amares');
  });

  test('is not forgotten when the service’s start passes unsettled', async () => {
    const week = await openOrdering();
    await week.refuseFor('Dora Dias');
    const service = await week.numberOf('Dora Dias');
    week.at('09:15');
    expect(await week.todoItem('refused')).toMatchObject({ service });
    await expect(week.refuseFor('Ana Antunes')).rejects.toThrow('order.underWay');
    await week.accept(await week.post('changes/replace-vehicle', { service, done: [] }));
    expect(await week.todo()).not.toContain('refused');
    expect(await carrierFor(week, 'Dora Dias')).toBe('amares');
  });
});

describe('a service missed by its carrier', () => {
  const miss = async (week, name, isMissed = () => true) => {
    const { number, rides } = await week.serviceOf(name);
    await week.post('orders/miss', { service: number, legs: rides.filter(isMissed).map(({ leg }) => leg) });
    return number;
  };
  const dueFor = async (week, wanted) =>
    (await week.day()).plan.services.find(({ number }) => number === wanted).record.actual.price.cost;

  test('costs nothing, and its patients go with another', async () => {
    const week = await openOrdering();
    await week.sendOrders();
    await expect(miss(week, 'Dora Dias')).rejects.toThrow('order.notYetOut');
    week.at('09:10');
    const number = await miss(week, 'Dora Dias');
    expect(await week.stateOf('Dora Dias')).toBe('missedByCarrier');
    expect(await week.todo()).toContain('tooLate');
    expect(await dueFor(week, number)).toBe(0);
    await week.acceptProposal();
    expect(await carrierFor(week, 'Dora Dias')).toBe('amares');
    expect((await week.orderOf('barcelos')).isDue).toBe(true);
  });

  test('can be only the way home, and be recorded days later', async () => {
    const week = await openOrdering();
    const { cost } = await week.serviceOf('Dora Dias');
    week.at('10:00', '2031-03-06');
    const number = await miss(week, 'Dora Dias', ({ direction }) => direction === 'return');
    expect((await week.day()).log.failures).toMatchObject([
      {
        kind: 'missed',
        carrier: 'barcelos',
        service: number,
        ways: [{ requisition: 'R4', journey: 'return' }],
      },
    ]);
    expect(await dueFor(week, number)).toBeLessThan(cost);
    await week.undo();
    expect((await week.day()).log.failures).toBeUndefined();
  });
});

test('each action is in the audit trail, which names no driver', async () => {
  const week = await openOrdering();
  await week.sendOrders();
  await week.acceptFor('Ana Antunes', { driver: 'José Sá' });
  await week.refuseFor('Dora Dias');
  await week.post('orders/take-back', { failures: [0] });
  const { rows } = await week.ask('POST privacy/audit', { from: '2031-02-28', until: MONDAY, query: '' });
  const lines = rows
    .map((entry) => auditCells(entry, SETUP, new Wording('en')))
    .map(({ what, details }) => `${what} | ${details}`);
  expect(lines.slice(0, 4)).toEqual([
    'Plan: taking a refusal back | Services: 3',
    'Plan: a carrier’s refusal | Services: 3',
    'Plan: a carrier’s acceptance | Services: 1',
    'Saved with patients’ names: Orders | Bombeiros de Vila Verde (v1), Bombeiros de Barcelos (v1)',
  ]);
  expect(JSON.stringify(rows)).not.toContain('José');
});
