import { afterEach, describe, expect, test, vi } from 'vitest';
import { viewDay } from '../../../../src/main/features/overview/day-view';
import { savePlan } from '../../../../src/main/features/plans/save-plan';
import { latestPrescription } from '../../../../src/main/features/records/latest-prescription';
import { savePatient } from '../../../../src/main/features/records/patients';
import {
  acceptWarning,
  savePrescription,
  setCancelled,
} from '../../../../src/main/features/records/prescriptions';
import { saveSeries } from '../../../../src/main/features/records/series';
import { searchPatients } from '../../../../src/main/platform/store/patients';
import { UNPUBLISHED } from '../../../../src/main/platform/store/plans';
import {
  readPrescriptions,
  readRecordsOfSeries,
  searchRecords,
} from '../../../../src/main/platform/store/prescriptions';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { solveDay } from '../../../../src/main/solver/groups/solve-day';
import { buildDay } from '../../../../src/shared/model/day';
import { HIRED } from '../../../../src/shared/model/provider';
import { requisitionWarnings } from '../../../../src/shared/warnings/requisition';
import { contextOf } from '../../../support/context';
import { row, SETUP } from '../../../support/exports';
import { DATE, hospital } from '../../../support/records';

const PATIENT = {
  patientNumber: '007',
  name: 'Inês Gonçalves',
  phone: '200 111 222',
  address: 'Rua da Fonte, 2',
  postcode: '',
  locality: 'Prado',
  municipality: 'Vila Verde',
  coordinates: null,
};
const DIALYSIS = {
  siteId: 'dialysis',
  journey: 'round',
  appointment: 540,
  end: null,
  endAssumed: false,
  mobility: 'walking',
  ambulance: false,
  companions: 0,
  individual: false,
  isolation: false,
  oxygen: false,
  ventilator: false,
  notes: '',
  treatment: null,
};

function withPatient() {
  const records = hospital();
  const { store, locator } = records;
  savePatient(contextOf(store), locator(), PATIENT, true);
  const prescribe = (date, changes = {}, replaces = null) =>
    savePrescription(contextOf(store), locator(), {
      date,
      requisition: 'D1',
      replaces,
      patientNumber: '007',
      transport: { ...DIALYSIS, ...changes },
    });
  return { ...records, prescribe };
}

afterEach(() => void vi.unstubAllEnvs());

test('the latest prescription is the one that starts last, and a cancelled one only if there is no other', () => {
  const { store, locator, prescribe } = withPatient();
  const latest = () => latestPrescription(store, '007');
  expect(latest()).toBeNull();
  const visit = { date: '2027-01-20', requisition: 'V1' };
  const transport = { ...DIALYSIS, mobility: 'wheelchair' };
  savePrescription(contextOf(store), locator(), {
    ...visit,
    replaces: null,
    patientNumber: '007',
    transport,
  });
  setCancelled(contextOf(store), visit, true);
  expect(latest().record).toMatchObject(visit);

  prescribe(DATE);
  prescribe('2027-03-01', { oxygen: true });
  expect(latest()).toMatchObject({ since: DATE, record: { requisition: 'D1', oxygen: true } });
  setCancelled(contextOf(store), visit, false);
  expect(latest()).toMatchObject({ since: visit.date, record: { mobility: 'wheelchair' } });
});

test('search ignores accents and case, and takes its words as text', () => {
  const { store, prescribe } = withPatient();
  prescribe(DATE);
  const found = (query) => [
    searchPatients(store, query, 10).length,
    searchRecords(contextOf(store), query, DATE, 10).length,
  ];
  expect(
    ['GONCALVES ines', '200111', 'fonte prado', 'd1 inês', 'inês sá', "x' OR 1=1 --"].map(found),
  ).toEqual([
    [1, 1],
    [1, 1],
    [1, 1],
    [0, 1],
    [0, 0],
    [0, 0],
  ]);
});

test('a patient number or a requisition cannot be used twice, and a home must be findable', () => {
  const { store, locator, prescribe } = withPatient();
  prescribe(DATE);
  expect(() => prescribe(DATE)).toThrow('prescription.exists');
  expect(() => savePatient(contextOf(store), locator(), PATIENT, true)).toThrow('patient.exists');
  expect(() =>
    savePatient(contextOf(store), locator(), { ...PATIENT, locality: '', municipality: '' }, false),
  ).toThrow('row.unplaced');
});

test('a new address reaches every coming trip, and no day already planned and past', async () => {
  const { store, locator, commit, on } = hospital();
  await commit([
    row(1, { date: '01/01/2027' }),
    row(1, { address: 'Lar do Vale' }),
    row(1, { date: '13/01/2027' }),
  ]);
  store.exec(
    "INSERT INTO plans (date, revision, setup, log, day, plan) VALUES ('2027-01-01', '', '{}', '{}', x'', x'')",
  );
  savePatient(contextOf(store), locator(), { ...PATIENT, patientNumber: '000000001' }, false);
  expect(['2027-01-01', DATE, '2027-01-13'].map((date) => on(date)[0].address)).toEqual([
    'Rua do Moinho, 4',
    PATIENT.address,
    PATIENT.address,
  ]);
});

describe('a standing prescription', () => {
  function standing(changes = {}) {
    const records = withPatient();
    const series = {
      id: null,
      requisition: 'D1',
      patientNumber: '007',
      transport: DIALYSIS,
      weekdays: [1, 3, 5],
      from: DATE,
      until: '2027-01-22',
      pauses: [],
      ...changes,
    };
    series.id = saveSeries(contextOf(records.store), records.locator(), { series, changesFrom: DATE });
    const live = () => readRecordsOfSeries(records.store, series.id).filter((record) => !record.cancelled);
    return {
      ...records,
      live,
      days: () =>
        live()
          .map(({ date, appointment }) => `${date.slice(8)}${appointment === 540 ? '' : `@${appointment}`}`)
          .join(' '),
      change: (more, from = DATE) =>
        saveSeries(contextOf(records.store), records.locator(), {
          series: Object.assign(series, more),
          changesFrom: from,
        }),
    };
  }

  test('gives its weekdays up to its end date, with the site’s usual duration marked as assumed', () => {
    const { days, live, change } = standing();
    expect([days(), live()[0].end, live()[0].endAssumed]).toEqual(['11 13 15 18 20 22', 790, true]);
    change({ until: '2027-01-15' }, '2027-01-20');
    expect(days()).toBe('11 13 15');
    change({ until: '2027-01-18' }, '2027-01-20');
    expect(days()).toBe('11 13 15 18');
  });

  test('keeps its past days when its first day is moved', () => {
    const { days, change } = standing();
    vi.setSystemTime(new Date(2027, 0, 14));
    change({ from: '2027-01-20' }, '2027-01-20');
    expect(days()).toBe('11 13 20 22');
  });

  test('keeps a skipped date skipped through a pause and its end', () => {
    const { store, days, change } = standing();
    setCancelled(contextOf(store), { date: '2027-01-15', requisition: 'D1' }, true);
    change({ pauses: [{ from: '2027-01-13', until: '2027-01-18' }] }, '2027-01-22');
    expect(days()).toBe('11 20 22');
    change({ pauses: [] });
    expect(days()).toBe('11 13 18 20 22');
  });

  test('is edited for one date, or for all that follow', () => {
    const { days, change, prescribe } = standing();
    prescribe('2027-01-20', { appointment: 480 }, { date: '2027-01-20', requisition: 'D1' });
    change({ transport: { ...DIALYSIS, appointment: 600 } }, '2027-01-15');
    expect(days()).toBe('11 13 15@600 18@600 20@480 22@600');
    change({ weekdays: [2, 4] }, '2027-01-18');
    expect(days()).toBe('11 13 15@600 19@600 21@600');
  });

  test('takes an export’s times for that date, and is not offered for cancellation', async () => {
    const { preview } = standing();
    const exported = row(1, { requisition: 'D1', patientNumber: '007', name: PATIENT.name });
    expect((await preview([exported])).rows[0]).toMatchObject({
      status: 'changed',
      prescription: { appointment: 570 },
      conflict: { parts: ['phone', 'home'] },
    });
    expect((await preview([row(2)])).missing).toEqual([]);
  });

  test.each(['Europe/Lisbon', 'Atlantic/Azores', 'Pacific/Kiritimati', 'America/Los_Angeles'])(
    'stays at 09:00 on its days across clock changes in %s',
    (zone) => {
      vi.stubEnv('TZ', zone);
      const { live } = standing({ weekdays: [0], from: '2027-03-07', until: '2027-11-07' });
      expect(live().map(({ date }) => date)).toEqual(
        Array.from({ length: 36 }, (_, week) =>
          new Date(Date.UTC(2027, 2, 7 + 7 * week)).toISOString().slice(0, 10),
        ),
      );
      expect(new Set(live().map(({ appointment }) => appointment))).toEqual(new Set([540]));
      expect(live()[0].requestedAt).toBe('2027-01-04T10:00');
    },
  );
});

describe('warnings', () => {
  const kindsFor = (changes, firstUse = DATE) =>
    requisitionWarnings({ ...DIALYSIS, date: DATE, requestedAt: null, ...changes }, firstUse, SETUP).map(
      ({ kind }) => kind,
    );

  test.each([
    ['2027-01-09T09:00', []],
    ['2027-01-09T09:01', ['notice']],
    ['2027-01-10T15:30', ['notice']],
    ['2027-01-10T15:31', ['notice', 'cutoff']],
  ])('for 09:00 on the 11th, requested at %s, are %j', (requestedAt, kinds) => {
    expect(kindsFor({ requestedAt })).toEqual(kinds);
  });

  test.each([
    [{ siteId: 'hospital' }, '2026-12-13', '2026-12-12'],
    [{ siteId: 'therapy' }, '2026-10-14', '2026-10-13'],
    [{ siteId: 'dialysis' }, '2026-01-12', '2026-01-11'],
    [{ siteId: 'hospital', treatment: 'prolonged' }, '2026-10-14', '2026-10-13'],
  ])('of validity with %o start between a first use on %s and on %s', (changes, valid, expired) => {
    expect([kindsFor(changes, valid), kindsFor(changes, expired)]).toEqual([[], ['validity']]);
  });

  test('show on the day, do not keep the patient out, and are accepted with a reason', () => {
    const { store, prescribe } = withPatient();
    prescribe('2027-01-05', { siteId: 'hospital' });
    prescribe('2027-02-05', { siteId: 'hospital' });
    acceptWarning(contextOf(store), { date: '2027-01-05', requisition: 'D1' }, 'notice', 'Alta imprevista');
    expect(viewDay(contextOf(store), '2027-01-05')).toMatchObject({
      prescriptions: [{ name: PATIENT.name }],
      warnings: [{ kind: 'notice', acceptedFor: 'Alta imprevista' }],
    });
    expect(viewDay(contextOf(store), '2027-02-05').warnings).toMatchObject([
      { kind: 'validity', acceptedFor: null },
    ]);
  });
});

describe('the setup on a date', () => {
  const planned = async (store, setup) => {
    const day = buildDay(setup, DATE, readPrescriptions(store, DATE));
    savePlan(store, DATE, {
      ...UNPUBLISHED,
      setup,
      day,
      plan: await solveDay(day, { seed: 1, timeLimitSeconds: 60 }, () => undefined),
    });
    return viewDay(contextOf(store), DATE).plan;
  };

  test('takes the tariff in force', () => {
    const from = (date, oxygenCents) => ({ ...SETUP.tariff, from: date, oxygenCents });
    const setup = { ...SETUP, laterTariffs: [from('2028-01-01', 3), from('2027-01-11', 2)] };
    expect(
      ['2027-01-10', '2027-01-11', '2027-12-31', '2028-01-01'].map(
        (date) => buildDay(setup, date, []).tariff.oxygenCents,
      ),
    ).toEqual([1000, 2, 2, 3]);
  });

  test.each([{ weekdaysOff: [1] }, { datesOff: [DATE] }])(
    'leaves out vehicles with %o, and a plan that used one is outdated',
    async (off) => {
      const { store, prescribe } = withPatient();
      prescribe(DATE);
      expect((await planned(store, SETUP)).services[0].vehicle).not.toBe(HIRED);
      const resting = { ...SETUP, vehicles: SETUP.vehicles.map((vehicle) => ({ ...vehicle, ...off })) };
      saveSetup(store, resting);
      expect(viewDay(contextOf(store), DATE).outdatedBy).toBe('fleet');
      expect((await planned(store, resting)).services[0].vehicle).toBe(HIRED);
    },
  );

  test('still shows an outdated plan whose prescription is gone', async () => {
    const { store, prescribe } = withPatient();
    prescribe(DATE);
    await planned(store, SETUP);
    store.exec('DELETE FROM prescriptions');
    expect(viewDay(contextOf(store), DATE)).toMatchObject({
      outdatedBy: 'prescriptions',
      plan: { patients: { 'round D1': { name: 'D1' } } },
    });
  });
});
