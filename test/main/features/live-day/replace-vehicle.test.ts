import { expect, onTestFinished, test, vi } from 'vitest';
import { replaceVehicle } from '../../../../src/main/features/live-day/other-rides';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { Random } from '../../../../src/shared/basics/random';
import { fleetVehicleId, HIRED } from '../../../../src/shared/model/provider';
import { directionsOf, legId } from '../../../../src/shared/model/request';
import { visitsOf } from '../../../../src/shared/model/stops';
import { patientTimes } from '../../../../src/shared/views/patient-times';
import { openRides } from '../../../../src/shared/views/planned-rides';
import { inventedDay, MONDAY } from '../../../support/invented';
import { plannedOffice, startInline } from '../../../support/office';

async function publishedDay(returns) {
  const invented = inventedDay(40, 9, 1, returns);
  const office = await plannedOffice(invented, { startSolver: startInline(0.2) });
  await office.publish();
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const { setup } = invented;
  return {
    ...office,
    /** Gives the services then stranded. */
    breakDown({ vehicle }, now) {
      vi.setSystemTime(new Date(2031, 2, 3, 0, now));
      const vehicles = setup.vehicles.map((each) => ({
        ...each,
        datesOff: fleetVehicleId(each.id) === vehicle ? [MONDAY] : [],
      }));
      saveSetup(office.store, { ...setup, vehicles });
      return () => office.view().todo.flatMap(({ kind, service }) => (kind === 'stranded' ? service : []));
    },
    async replaceVehicle({ number }, done) {
      const { options } = await replaceVehicle(office.planService, await office.open(), number, done);
      office.planService.accept(options[0].id, '');
    },
  };
}

test('when a van breaks down at the site, its patients go home by another, no sooner than they are ready', async () => {
  const day = await publishedDay('together');
  const { plan } = day.view();
  const van = plan.services.find(({ requests, journey }) => requests.length > 2 && journey === 'round');
  const stranded = day.breakDown(van, visitsOf(van, 'return')[0].arrival - 45);
  expect(stranded()).toContain(van.number);
  day.planService.accept((await day.propose()).options[0].id, '');
  expect(stranded()).toContain(van.number);

  const { requests } = day.view().plan.services.find(({ number }) => number === van.number);
  await day.replaceVehicle(
    van,
    requests.map((request) => legId(request, 'outward')),
  );
  const after = day.view();
  expect([stranded().includes(van.number), after.outdatedBy]).toEqual([false, null]);
  for (const { requisition, end } of van.requests.map((request) => plan.patients[request])) {
    const times = patientTimes(after.plan, after.log).find(
      ({ patient }) => patient.requisition === requisition,
    );
    expect(times.outward.service.number).toBe(van.number);
    expect(times.return.service.vehicle).not.toBe(van.vehicle);
    expect(times.return.pickup).toBeGreaterThanOrEqual(end);
  }
});

test.each(['together', 'separate'])(
  'with returns %s, whenever a van breaks down and whatever was done, every other ride gets another vehicle',
  async (returns) => {
    const day = await publishedDay(returns);
    const random = new Random(3);
    const { plan, log } = day.view();
    const stillDue = ({ plan, log }) =>
      plan.day.requests
        .flatMap((request) =>
          request.legs.flatMap(({ id, direction }) =>
            log.rides[id] === 'cancelled' ? [] : `${direction} ${request.requisition}`,
          ),
        )
        .sort();
    for (const van of plan.services.filter(({ vehicle }) => vehicle !== HIRED)) {
      const stranded = day.breakDown(van, van.start + 1 + random.below(van.end - van.start));
      const done = openRides(log, van).filter(
        ({ direction }) => direction === directionsOf(van)[0] && random.fraction() < 0.6,
      );
      await day.replaceVehicle(
        van,
        done.map(({ leg }) => leg),
      );
      const after = day.view();
      expect([stranded().includes(van.number), after.plan.violations]).toEqual([false, []]);
      expect(stillDue(after)).toEqual(stillDue({ plan, log }));
      const left = after.plan.services.filter(({ number }) => number === van.number);
      expect(left.flatMap((service) => openRides(after.log, service))).toEqual([]);
      day.undoOrRedo('undo');
    }
  },
);
