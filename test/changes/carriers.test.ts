// A week with carriers, through the routes: who is uncovered, and what changes of settings do to a plan.
import { describe, expect, test } from 'vitest';
import { Wording } from '../../src/shared/text/wording';
import { ambulances, carrierIn, vans } from '../support/carriers';
import { ANA, BIA, MONDAY, openWeek, trip, van } from '../support/week';

const words = new Wording('en');
const ONE_VAN = { vehicles: [vans({ atOnce: 1 })] };
/** At the same hour as Ana, and unable to share with her. */
const IVO = trip(7, 'Ivo', { lat: '41,71', individual: 'Sim' });

const weekWith = (carriers, others = {}) => openWeek({ vehicles: [], bases: [], carriers, ...others });
const uncoveredIn = async (week) => {
  const { plan } = await week.day();
  return plan.uncovered.map((id) => plan.patients[id].name);
};
const driverOf = async (week, name, direction?) => {
  const { service } = await week.rideOf(name, direction);
  return (await week.day()).plan.day.vehicles.find(({ id }) => id === service.vehicle).provider;
};

describe('an uncovered patient', () => {
  test('heads the list, counts in no total, and holds up publishing until that is accepted', async () => {
    const week = await weekWith([carrierIn('Vila Verde', ONE_VAN)]);
    await week.draft(ANA, BIA, IVO);
    const { plan } = await week.day();
    expect(await uncoveredIn(week)).toEqual(['Ivo']);
    expect(plan.cost).toBe(plan.services[0].cost);
    expect(words.proof(plan)).toBe('Best possible plan, with 1 not carried');
    expect(await week.todo()).toEqual(['uncovered', 'publish']);

    await expect(week.post('changes/publish')).rejects.toThrow('publish.uncovered');
    await week.post('changes/publish', { acceptsUncovered: true });
    expect((await week.day()).steps.undo).toBe('publishUncovered');
    expect((await week.todo())[0]).toBe('uncovered');
  });

  test('gets a ride once the carrier agrees to one more vehicle, for that day only', async () => {
    const week = await weekWith([carrierIn('Vila Verde', { ...ONE_VAN, phone: '253 000 000' })]);
    await week.draft(ANA, BIA, IVO);
    await week.post('changes/publish', { acceptsUncovered: true });
    const [{ request, cause, remedy }] = await week.post('changes/why-uncovered');
    expect(words.say(cause)).toBe('Every vehicle that could take the patient is busy then.');
    expect(words.say(remedy.text)).toMatch(
      /^It takes one more VDTD from Bombeiros de Vila Verde, 08:\d\d to 14:\d\d\.$/,
    );
    expect(remedy.phone).toBe('253 000 000');

    await week.post('changes/one-more', { vehicle: remedy.oneMore });
    const { carriers } = (await week.ask('GET session')).setup;
    expect(carriers[0].vehicles[0]).toMatchObject({ atOnce: 1, atOnceOn: [{ date: MONDAY, atOnce: 2 }] });
    const offer = await week.post('changes/cover', { request });
    expect(offer.options[0]).toMatchObject({ costChange: remedy.cost, uncovered: [], needsReason: false });
    await week.accept(offer);
    expect(await uncoveredIn(week)).toEqual([]);
    expect((await week.day()).outdatedBy).toBeNull();

    await week.post('edits/undo-or-redo', { side: 'undo' });
    expect((await week.post('changes/why-uncovered'))[0].cause.key).toBe('uncovered.cause.free');
  });

  test.each([{ weekdaysOff: [1] }, { datesOff: [MONDAY] }])(
    'may get one vehicle, and no more, from a carrier that is off (%j)',
    async (off) => {
      const week = await weekWith([carrierIn('Vila Verde', off)]);
      await week.draft(ANA, IVO);
      const [{ cause, remedy }] = await week.post('changes/why-uncovered');
      expect(cause.key).toBe('uncovered.cause.dayOff');
      await week.post('changes/one-more', { vehicle: remedy.oneMore });
      await week.plan(MONDAY);
      expect(await uncoveredIn(week)).toHaveLength(1);
    },
  );

  test('outside every area goes with a neighbour only for a reason, and stays so through later changes', async () => {
    const week = await weekWith([carrierIn('Amares')]);
    await week.draft(ANA);
    const [{ request, cause, remedy }] = await week.post('changes/why-uncovered');
    expect(words.say(cause)).toBe('No carrier serves Vila Verde.');
    expect(words.say(remedy.text)).toMatch(
      /^It takes one VDTD from Bombeiros de Amares, .*, outside its area\.$/,
    );

    await expect(week.accept(await week.post('changes/cover', { request }))).rejects.toThrow(
      'edit.reasonMissing',
    );
    await week.accept(await week.post('changes/cover', { request }), 'Agreed by phone');
    await week.plan(MONDAY);
    await week.post('changes/publish');
    expect((await week.post('changes/proposal')).options[0].changes).toEqual([]);
    expect(await uncoveredIn(week)).toEqual([]);
  });

  test('may be arranged otherwise, and then put back', async () => {
    const week = await weekWith([carrierIn('Vila Verde', ONE_VAN)]);
    await week.draft(ANA, BIA, IVO);
    const ways = ['outward', 'return'].map((direction) => ({ requisition: 'R7', direction }));
    await expect(
      week.post('changes/leave-out', { ways: [{ ...ways[0], requisition: 'R1' }] }),
    ).rejects.toThrow('edit.stale');
    await week.post('changes/leave-out', { ways });
    expect(await week.todo()).toEqual(['publish']);
    await week.post('changes/publish');

    await week.post('changes/put-back', { requisition: 'R7' });
    const { options } = await week.post('changes/proposal');
    expect(options).toMatchObject([{ changes: [], uncovered: ['R7'], newlyUncovered: ['R7'] }]);
  });

  test('takes the place that a cancellation frees, and leaves the list when cancelled', async () => {
    const week = await weekWith([carrierIn('Vila Verde', ONE_VAN)]);
    await week.draft(ANA, IVO);
    await week.post('changes/publish', { acceptsUncovered: true });
    const [left, carried] = (await uncoveredIn(week))[0] === 'Ana' ? ['R1', 'R7'] : ['R7', 'R1'];
    await week.setCancelled(MONDAY, left, true);
    expect(await week.todo()).not.toContain('uncovered');
    await week.setCancelled(MONDAY, left, false);
    await week.setCancelled(MONDAY, carried, true);
    await week.acceptProposal();
    expect((await week.day()).plan).toMatchObject({
      uncovered: [],
      services: [{ requests: [`round ${left}`] }],
    });
  });

  test('is in the area of a municipality that the export writes short', async () => {
    const week = await weekWith([carrierIn('Braga', { areas: ['Vila Nova de Famalicão'] })]);
    await week.draft(trip(1, 'Ana', { municipality: 'V. N. Famalicão' }));
    expect(await uncoveredIn(week)).toEqual([]);
  });

  test('is placed once their record names the municipality', async () => {
    const week = await weekWith([carrierIn('Vila Verde')]);
    await week.draft(trip(1, 'Ana', { municipality: '', locality: '', postcode: '' }));
    expect((await week.post('changes/why-uncovered'))[0].cause.key).toBe('uncovered.cause.noMunicipality');
    await week.editPatient('000000001', { municipality: 'VILA VERDE' });
    expect((await week.day()).outdatedBy).toBe('prescriptions');
    await week.acceptProposal();
    expect(await uncoveredIn(week)).toEqual([]);
  });
});

describe('a published day', () => {
  const BOTH = [carrierIn('Vila Verde'), carrierIn('Braga', { areas: undefined })];
  const published = async () => {
    const week = await weekWith(BOTH);
    await week.draft(ANA, BIA, IVO);
    await week.post('changes/publish');
    expect(await driverOf(week, 'Ana')).toBe('carrier vila-verde');
    return week;
  };

  test.each([
    ['has the day off', (carrier) => carrier.datesOff.push(MONDAY)],
    ['has too few vehicles', (carrier) => carrier.vehicles[0].atOnceOn.push({ date: MONDAY, atOnce: 1 })],
    ['starts later', (carrier) => (carrier.vehicles[0].shift[0] = '10:00')],
    ['serves another area', (carrier) => (carrier.areas = ['Amares'])],
    [
      'has smaller vans',
      (carrier) => (carrier.vehicles[0].layouts = [{ seats: 1, wheelchairs: 0, stretchers: 0 }]),
    ],
    ['has no vans any more', (carrier) => (carrier.vehicles = [ambulances()])],
    ['has moved', (carrier) => (carrier.lat += 0.01)],
    ['is removed', (_, setup) => setup.carriers.shift()],
  ])('is outdated, and can be repaired, when its carrier %s', async (_, change) => {
    const week = await published();
    await week.editSetup((setup) => change(setup.carriers[0], setup));
    expect(await week.todo()).toContain('outdated');
    await week.acceptProposal();
    expect(await week.day()).toMatchObject({ outdatedBy: null, plan: { uncovered: [], violations: [] } });
  });

  test('stays as it is, prices too, when only contacts, a tariff or spare vehicles change', async () => {
    const week = await published();
    await week.editSetup(({ carriers: [carrier], tariff }) => {
      Object.assign(carrier, { phone: '1', tariff: { ...tariff, vdtd: { ...tariff.vdtd, kmCents: 200 } } });
      carrier.vehicles[0].atOnce = 2;
    });
    expect((await week.day()).outdatedBy).toBeNull();
    expect((await week.post('changes/proposal')).options).toMatchObject([{ changes: [], costChange: 0 }]);
  });

  test('keeps a service that is under way when its carrier is removed, and gives that carrier nobody else', async () => {
    const week = await published();
    week.at('09:10');
    const { cost } = (await week.day()).plan;
    await week.editSetup((setup) => setup.carriers.shift());
    await week.importRows(trip(5, 'Eva', { appointment: '17:00', end: '18:00' }));
    await week.acceptProposal();
    expect([await driverOf(week, 'Ana'), await driverOf(week, 'Eva')]).toEqual([
      'carrier vila-verde',
      'carrier braga',
    ]);
    expect((await week.day()).plan.cost - (await week.rideOf('Eva')).service.cost).toBe(cost);
  });

  test('suggests no remedy from a carrier that was removed while under way', async () => {
    const week = await weekWith([carrierIn('Vila Verde'), carrierIn('Amares', { datesOff: [MONDAY] })]);
    await week.draft(ANA);
    await week.post('changes/publish');
    week.at('09:10');
    await week.editSetup((setup) => setup.carriers.shift());
    await week.importRows(trip(5, 'Eva', { appointment: '17:00', end: '18:00' }));
    await week.acceptProposal();
    const [{ cause, remedy }] = await week.post('changes/why-uncovered');
    expect([cause.key, remedy.text.values.name]).toEqual(['uncovered.cause.noArea', 'Bombeiros de Amares']);
  });

  test('sends a patient who is ready late home with a carrier', async () => {
    const week = await published();
    week.at('15:30');
    const { request } = await week.rideOf('Bia', 'return');
    await week.accept(await week.post('changes/ways-home', { request, at: 15 * 60 + 30 }));
    expect((await week.rideOf('Bia', 'return')).service.journey).toBe('return');
    expect(await uncoveredIn(week)).toEqual([]);
  });

  test('that hired transport moves to the first carrier that is added, but not a service under way', async () => {
    const week = await openWeek({ vehicles: [] });
    await week.draft(ANA, trip(5, 'Eva', { appointment: '17:00', end: '18:00' }));
    await week.post('changes/publish');
    week.at('09:10');
    await week.editSetup((setup) => setup.carriers.push(carrierIn('Vila Verde')));
    expect(await week.todo()).not.toContain('stranded');
    await week.acceptProposal();
    expect([await driverOf(week, 'Ana'), await driverOf(week, 'Eva')]).toEqual([
      'hire',
      'carrier vila-verde',
    ]);
  });
});

test('a vehicle that is out past midnight counts against the next day too', async () => {
  const week = await weekWith([
    carrierIn('Vila Verde', { vehicles: [vans({ atOnce: 2, shift: ['00:00', '30:00'] })] }),
  ]);
  const alone = (number, name, cells) => trip(number, name, { individual: 'Sim', ...cells });
  const early = { date: '2031-03-04', appointment: '01:30', end: '03:00' };
  await week.draft(
    alone(1, 'Ana', { appointment: '22:00', end: '02:00' }),
    alone(2, 'Bia', early),
    alone(3, 'Cid', early),
  );
  await week.plan('2031-03-04');
  expect((await week.day('2031-03-04')).plan.uncovered).toHaveLength(1);
  expect((await week.day()).outdatedBy).toBeNull();
});

test('at equal cost the fleet comes first, and then the carrier that is listed first', async () => {
  const place = { lat: 41.6, lon: -8.45 };
  const [first, second] = ['Vila Verde', 'Amares'].map((town) =>
    carrierIn(town, { ...place, areas: undefined, ...ONE_VAN }),
  );
  const bases = [{ id: 'garage', name: 'Garagem', ...place }];
  const week = await weekWith([second, first], { bases, vehicles: [van('A')] });
  await week.draft(ANA, IVO);
  expect([await driverOf(week, 'Ana'), await driverOf(week, 'Ivo')].sort()).toEqual([
    'carrier amares',
    'fleet',
  ]);
});
