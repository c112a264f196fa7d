import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Replanner } from '../../../../src/main/features/live-day/replanner';
import { markRides, putBack, recordActuals } from '../../../../src/main/features/live-day/ride-marks';
import { waysHome } from '../../../../src/main/features/live-day/way-home';
import { viewWeek } from '../../../../src/main/features/overview/week';
import { notePrinted, noteTold, printJob } from '../../../../src/main/features/printing/print-jobs';
import { RoadMap } from '../../../../src/main/platform/roads/road-map';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { Random } from '../../../../src/shared/basics/random';
import { NO_ACTUALS } from '../../../../src/shared/model/day-log';
import { vehicleOf } from '../../../../src/shared/model/plan';
import { HIRED } from '../../../../src/shared/model/provider';
import { legFor, legId, requestId } from '../../../../src/shared/model/request';
import { visitsOf } from '../../../../src/shared/model/stops';
import { ridesOf } from '../../../../src/shared/rules/rides';
import { patientTimes, toldOf } from '../../../../src/shared/views/patient-times';
import { contextOf } from '../../../support/context';
import { inventedDay, MONDAY } from '../../../support/invented';
import { writeInventedCountry } from '../../../support/invented-country';
import { plannedOffice, startInline } from '../../../support/office';
import { scratchFile } from '../../../support/scratch';
import { buildMap, CENTRE } from '../../../support/town';

const startSolver = startInline(0.3);

async function published(patients = 40, vehicles = 9, returns = 'together', distances = undefined) {
  const invented = inventedDay(patients, vehicles, 1, returns);
  const office = await plannedOffice(invented, { startSolver, distances });
  await office.publish();
  const accept = async (option = 0) => {
    const { options } = await office.propose();
    office.planService.accept(options[option].id, '');
    expect(office.view()).toMatchObject({ outdatedBy: null, plan: { violations: [] } });
    return options[option];
  };
  const { plan } = office.view();
  const shared = plan.services.find(
    ({ requests, journey }) =>
      requests.length > 2 && journey === (returns === 'separate' ? 'outward' : 'round'),
  );
  const late = (like) => ({ ...like, requisition: 'LATE', patientNumber: 'late', lat: like.lat + 0.002 });
  const outlines = () => office.view().plan.services.map((service) => ({ ...service, record: null }));
  return {
    ...office,
    ...invented,
    accept,
    shared,
    late,
    outlines,
    patient: plan.patients[shared.requests[1]],
  };
}

function setClock(time) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2031, 2, 3, 0, time) });
  onTestFinished(() => void vi.useRealTimers());
}

describe('on a published day', () => {
  test('nothing changes until a proposal is accepted, and then a cancellation changes only its own service', async () => {
    const day = await published();
    const before = day.outlines();
    day.change({ ...day.patient, cancelled: true });
    const { options } = await day.propose();
    expect([day.view().outdatedBy, day.outlines()]).toEqual(['prescriptions', before]);
    expect(options.map(({ changes }) => changes.map(({ number }) => number))).toEqual([[day.shared.number]]);
    await expect(day.plan()).rejects.toThrow('publish.noReplan');

    await day.accept();
    const others = (outlines) => outlines.filter(({ number }) => number !== day.shared.number);
    expect(others(day.outlines())).toEqual(others(before));
    day.undoOrRedo('undo');
    expect([day.view().outdatedBy, day.outlines()]).toEqual(['prescriptions', before]);
  });

  test('a single late request gets its five best places, each of which changes one service', async () => {
    const day = await published(60, 40);
    day.change(day.late(day.patient));
    const { options, placed } = await day.propose();
    const costs = options.map(({ costChange }) => costChange);
    expect([placed, options.map(({ changes }) => changes.length), costs]).toEqual([
      'LATE',
      [1, 1, 1, 1, 1],
      costs.toSorted((a, b) => a - b),
    ]);
    const { cost } = day.view().plan;
    await day.accept(2);
    expect(day.view().plan.cost).toBe(cost + costs[2]);
  });

  test('a time that changes within the limits changes nothing but the price of waiting', async () => {
    const day = await published();
    const { services, patients } = day.view().plan;
    const ride = services
      .flatMap((service) => ridesOf(service, 'outward'))
      .find(({ minutesWaiting }) => minutesWaiting > 20);
    day.change({ ...patients[ride.request], appointment: patients[ride.request].appointment - 5 });
    const [{ before, after }, ...others] = (await day.accept()).changes;
    expect(after).toMatchObject({ vehicle: before.vehicle, stops: before.stops, cost: before.cost + 67 });
    expect(others).toEqual([]);
  });

  test('a vehicle out of service loses its services, and nobody else’s are lost', async () => {
    const day = await published();
    const { name: id } = vehicleOf(day.day, day.shared);
    saveSetup(day.store, {
      ...day.setup,
      vehicles: day.setup.vehicles.map((each) => (each.id === id ? { ...each, datesOff: [MONDAY] } : each)),
    });
    expect(day.view().outdatedBy).toBe('fleet');
    await day.accept();
    expect(day.outlines().filter(({ vehicle }) => vehicle === day.shared.vehicle)).toEqual([]);
  });

  test('a new tariff changes nothing, even through a proposal', async () => {
    const day = await published();
    const { tariff } = day.view().plan.day;
    saveSetup(day.store, { ...day.setup, tariff: { ...tariff, companionPercent: 90 } });
    expect(day.view().outdatedBy).toBeNull();
    day.change(day.late(day.patient));
    await day.accept();
    expect(day.view().plan.day.tariff).toEqual(tariff);
  });

  test('a full replan saves no less than the proposal, and keeps what is locked', async () => {
    const day = await published();
    await day.edit({ kind: 'lock', service: day.shared.number, isLocked: true });
    const { services, patients } = day.view().plan;
    day.change(
      ...services
        .filter(({ isLocked, requests }) => !isLocked && requests.length > 1)
        .map(({ requests }) => ({ ...patients[requests[0]], cancelled: true })),
    );
    const [{ options }, replan] = [
      await day.propose(),
      await new Replanner(day.planService, startSolver).replan(await day.open()),
    ];
    expect(replan.costChange).toBeLessThan(options[0].costChange);
    expect(replan.changes.map(({ number }) => number)).not.toContain(day.shared.number);
  });

  test('made on roads, it can be edited and mended after the map is gone, and keeps its prices', async () => {
    const extract = scratchFile('country.osm.pbf', '');
    writeInventedCountry(extract, CENTRE, 110, 110);
    const roads = new RoadMap(buildMap(readFileSync(extract), { hasTiles: false }));
    onTestFinished(() => roads.close());
    const distances = { roads, agreed: null };
    const day = await published(40, 9, 'together', distances);
    const { cost } = day.view().plan;
    distances.roads = null;
    await day.edit({ kind: 'lock', service: 1, isLocked: true });
    day.change(day.late(day.patient));
    const { changes, costChange } = await day.accept();
    expect([changes.length, day.view().plan.cost]).toEqual([1, cost + costChange]);
  });
});

test('among 300 requests, any cancellation plus a late request changes at most three services', async () => {
  const day = await published(300, 45);
  const random = new Random(1);
  for (let turn = 0; turn < 15; turn++) {
    const [gone, like] = [random.pick(day.view().prescriptions), random.pick(day.prescriptions)];
    day.change({ ...gone, cancelled: true }, { ...day.late(like), requisition: `LATE${turn}` });
    expect((await day.accept()).changes.length).toBeLessThanOrEqual(3);
  }
});

test.each(['together', 'separate'])(
  'through a day of random changes, with returns %s, no service under way is touched',
  async (returns) => {
    const day = await published(40, 9, returns);
    const random = new Random(2);
    for (let now = 360; now < 1200; now += 40) {
      setClock(now);
      const { working } = await day.open();
      const underWay = day.outlines().filter(({ number }) => working.get(number).isUnderWay);
      const patient = random.pick(day.view().prescriptions);
      const moved = (time) => time && time + 45;
      day.change(
        random.pick([
          { ...patient, cancelled: true },
          { ...patient, appointment: moved(patient.appointment), end: moved(patient.end) },
          { ...patient, lat: patient.lat + 0.03 },
          { ...patient, mobility: 'stretcher', journey: patient.appointment ? 'outward' : 'return' },
          { ...day.late(patient), requisition: `LATE${now}` },
        ]),
      );
      if (now === 600) saveSetup(day.store, { ...day.setup, vehicles: day.setup.vehicles.slice(2) });
      if (now % 200 === 0)
        day.planService.accept(
          (await new Replanner(day.planService, startInline(0.05)).replan(await day.open())).id,
          '',
        );
      const { changes } = await day.accept();
      const gist = ({ number, vehicle, stops }) => [number, vehicle, stops];
      expect(day.outlines().map(gist)).toEqual(expect.arrayContaining(underWay.map(gist)));
      const started = day
        .view()
        .plan.services.filter(
          ({ number, start, vehicle }) =>
            vehicle !== HIRED && start < now && changes.some((each) => each.number === number),
        );
      expect(started).toEqual([]);
    }
  },
);

describe('on the day', () => {
  const mark = async (day, request, status, ...directions) =>
    markRides(
      day.planService,
      await day.open(),
      directions.map((direction) => ({ leg: legId(request, direction), status })),
    );

  test('a marked service is under way, and a change to one of its patients is held back by name', async () => {
    const day = await published();
    await mark(day, day.shared.requests[0], 'done', 'outward');
    recordActuals(day.planService, await day.open(), day.shared.number, { ...NO_ACTUALS, km: 81.5 });
    expect(
      (await day.verdict({ kind: 'separate', request: day.shared.requests[1], vehicle: HIRED })).fixed
        .because,
    ).toBe('underWay');
    day.change({ ...day.patient, cancelled: true });
    expect(await day.propose()).toMatchObject({
      heldBack: [day.patient.requisition],
      options: [{ changes: [] }],
    });
    await day.accept();
    expect(day.view().log.actuals[day.shared.number].km).toBe(81.5);
  });

  test('after a no-show a separate return is cancelled off the plan, stays off, and can be put back', async () => {
    const day = await published(40, 9, 'separate');
    const homeward = requestId(day.patient.requisition, 'return');
    const isPlanned = () => homeward in day.view().plan.patients;
    await mark(day, day.shared.requests[1], 'noShow', 'outward');
    await mark(day, homeward, 'cancelled', 'return');
    expect([isPlanned(), day.view().outdatedBy]).toEqual([false, null]);
    await day.accept();
    expect(isPlanned()).toBe(false);
    putBack(day.planService, await day.open(), day.patient.requisition);
    expect(day.view().outdatedBy).toBe('prescriptions');
    await day.accept();
    expect(isPlanned()).toBe(true);
  });

  test('a patient a little late keeps the group waiting, and one very late goes home apart', async () => {
    const day = await published(40, 40);
    const [, request] = day.shared.requests;
    const ready = visitsOf(day.shared, 'return')[0].arrival;
    setClock(ready);
    const ways = async (at) => (await waysHome(day.planService, await day.open(), request, at)).options;
    const [soon] = await ways(ready + 5);
    expect([
      soon.faults,
      soon.changes.map(({ number }) => number),
      visitsOf(soon.changes[0].after, 'outward'),
    ]).toEqual([[], [day.shared.number], visitsOf(soon.changes[0].before, 'outward')]);

    const options = await ways(ready + 150);
    expect([options[0].faults, options[0].changes[0].before]).toEqual([[], null]);
    const waiting = options.find(({ faults }) => faults.some(({ key }) => key === 'violation.returnWait'));
    expect(() => day.planService.accept(waiting.id, '')).toThrow('edit.reasonMissing');
    day.planService.accept(options[0].id, '');
    const wayHome = () =>
      patientTimes(day.view().plan, day.view().log).find(
        ({ patient }) => patient.requisition === day.patient.requisition,
      ).return.pickup;
    expect([wayHome(), day.view().outdatedBy]).toEqual([ready + 150, null]);
    expect(await day.propose()).toMatchObject({ heldBack: [], options: [{ changes: [] }] });
  });

  test('a separate return is placed afresh for when the patient is ready', async () => {
    const day = await published(40, 9, 'separate');
    const { requests } = day.view().plan.day;
    const { id: request, legs } = requests.find((each) => legFor(each, 'return'));
    const [best] = (await waysHome(day.planService, await day.open(), request, legs[0].time + 120)).options;
    day.planService.accept(best.id, '');
    const ride = day
      .view()
      .plan.services.flatMap((service) => service.rides)
      .find((each) => each.request === request);
    expect(ride.pickup - ride.minutesWaiting).toBe(legs[0].time + 120);
    expect(day.view().plan.day.requests).toHaveLength(requests.length);
  });
});

test('after printing, only the sheets and the times that changed are due, each sheet in its next version', async () => {
  const day = await published();
  const due = () => printJob(day.store, day.view(), true);
  const week = () =>
    viewWeek(contextOf(day.store), MONDAY, { roads: null, agreed: null })
      .map(({ state }) => state)
      .slice(0, 2);
  notePrinted(contextOf(day.store), day.view(), 'manifests', false);
  expect([due().sheets, due().patients, week()]).toEqual([[], [], ['published', 'empty']]);

  await day.edit({ kind: 'shift', service: day.shared.number, outward: -1, return: 0 }, 'Roadworks.');
  const sheet = { key: vehicleOf(day.day, day.shared).name, version: 2 };
  expect([due().sheets, due().patients.length, week()[0]]).toMatchObject([
    [sheet],
    day.shared.requests.length,
    'attention',
  ]);
  day.undoOrRedo('undo');
  expect(due().sheets).toEqual([]);
  day.undoOrRedo('redo');

  const [first] = due().patients;
  noteTold(contextOf(day.store), first.patient, toldOf(first));
  expect(day.view().printed.calls).toHaveLength(day.shared.requests.length - 1);
  for (const document of ['manifests', 'slips'])
    notePrinted(contextOf(day.store), day.view(), document, true);
  expect([due().sheets, due().patients]).toEqual([[], []]);
  day.change({ ...day.patient, phone: '200 111 222' });
  expect(due().sheets).toMatchObject([{ ...sheet, version: 3 }]);
});
