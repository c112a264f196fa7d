import { expect, test } from 'vitest';
import { SETUP } from '../support/exports';
import { ANA, MONDAY, openWeek, van } from '../support/week';

async function withAnaBroughtIn(returns) {
  const week = await openWeek({ returns });
  await week.publish(ANA);
  week.at('09:45');
  await week.mark('Ana', 'outward', 'done');
  return week;
}

test.each(['separate', 'together'])(
  'with returns %s, a trip cancelled after the way in asks about the way home, which can be kept',
  async (returns) => {
    const week = await withAnaBroughtIn(returns);
    await week.setCancelled(MONDAY, 'R1', true);
    expect((await week.todo())[0]).toBe('atSite');
    await week.acceptProposal();
    expect((await week.todo())[0]).toBe('atSite');
    await week.post('changes/put-back', { requisition: 'R1' });
    await week.acceptProposal();
    expect((await week.rideOf('Ana', 'return')).pickup).toBeGreaterThanOrEqual(825);
    expect(await week.todo()).not.toContain('atSite');
  },
);

test.each([
  ['another site', { siteId: SETUP.sites[0].id }],
  ['a later appointment', { appointment: 900, end: 1000 }],
])('%s after the way in was made is a question', async (_, change) => {
  const week = await withAnaBroughtIn('separate');
  await week.editTrip(MONDAY, 'R1', change);
  await week.acceptProposal();
  expect((await week.todo())[0]).toBe('broughtIn');
  await week.post('changes/keep', { requisition: 'R1', kind: 'broughtIn' });
  expect(await week.todo()).not.toContain('broughtIn');
});

test.each([
  ['a stretcher that the van cannot take', { mobility: 'stretcher' }, 'needs'],
  ['an end hours after it', { appointment: 700, end: 1080 }, 'time'],
  ['an appointment after the way home', { appointment: 900, end: 1000 }, 'time'],
])('a way home is not kept for %s', async (_, change, misfit) => {
  const layouts = [{ seats: 4, wheelchairs: 0, stretchers: 0 }];
  const week = await openWeek({ vehicles: [van('A', { class: 'vdtd', layouts })] });
  await week.publish(ANA);
  week.at('09:00');
  await week.editTrip(MONDAY, 'R1', change);
  expect((await week.day()).todo[0]).toMatchObject({
    kind: 'changed',
    misfits: [misfit],
    keepable: ['outward'],
  });
  const keep = (direction) => week.post('changes/keep', { requisition: 'R1', kind: 'changed', direction });
  await expect(keep('return')).rejects.toThrow('edit.stale');
  await keep('outward');
  expect((await week.day()).todo[0]).toMatchObject({ kind: 'changed', rides: [{ direction: 'return' }] });
  week.at('20:00');
  expect((await week.day()).todo[0]).toMatchObject({ kind: 'changed', keepable: [] });
});

test('taking the mark off a way in that was checked after its hour changed asks for a ride', async () => {
  const week = await withAnaBroughtIn('separate');
  await week.editTrip(MONDAY, 'R1', { appointment: 900, end: 1000 });
  await week.post('changes/keep', { requisition: 'R1', kind: 'broughtIn' });
  await week.mark('Ana', 'outward', null);
  expect((await week.todo())[0]).toBe('changed');
});

test('of ways home at one price, the soonest comes first', async () => {
  const week = await openWeek({ vehicles: [van('A'), van('B')] });
  await week.publish(ANA);
  week.at('09:45');
  await week.mark('Ana', 'outward', 'done');
  await week.editTrip(MONDAY, 'R1', { siteId: SETUP.sites[0].id });
  await week.accept(await week.post('changes/other-ride', { requisition: 'R1' }));
  expect((await week.rideOf('Ana', 'return')).pickup).toBe(825);
});

test('a proposal lists a service whose base has moved, with its new start and price', async () => {
  const week = await openWeek();
  await week.publish(ANA);
  await week.editSetup(({ bases }) => (bases[0].lat -= 0.05));
  const [{ before, after }] = (await week.post('changes/proposal')).options[0].changes;
  expect(after.start).not.toBe(before.start);
  expect(after.cost).not.toBe(before.cost);
});

test('the groups’ table has just the ways that are made', async () => {
  const week = await withAnaBroughtIn('together');
  await week.mark('Ana', 'return', 'cancelled');
  const { date, revision } = await week.day();
  const table = String(
    await week.send('POST printing/groups', { date, revision, format: 'csv', language: 'en' }),
  );
  expect(table).toContain('Outward');
});
