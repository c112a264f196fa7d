import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { viewDay } from '../../../../src/main/features/overview/day-view';
import { keptFor } from '../../../../src/main/features/plans/kept-drives';
import { measureDay } from '../../../../src/main/features/plans/measure-day';
import { Planner } from '../../../../src/main/features/plans/planner';
import { saveInvented } from '../../../../src/main/features/sample/fill-sample';
import { startChildSolver } from '../../../../src/main/hosts/child-process';
import { unknownNames } from '../../../../src/main/platform/places/agreed';
import { Atlas } from '../../../../src/main/platform/places/atlas';
import { readAgreedTable } from '../../../../src/main/platform/places/read-agreed';
import { RoadMap } from '../../../../src/main/platform/roads/road-map';
import { openStore } from '../../../../src/main/platform/store/database';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { solveDay } from '../../../../src/main/solver/groups/solve-day';
import { reasonOf } from '../../../../src/shared/messages/refusal';
import { endsOf } from '../../../../src/shared/model/request';
import { judgePlan } from '../../../../src/shared/rules/judge-plan';
import { metresBetween, minutesBetween, sourceBetween } from '../../../../src/shared/travel/travel';
import { estimatedPatients } from '../../../../src/shared/views/estimates';
import { contextOf } from '../../../support/context';
import { inventedDay, MONDAY } from '../../../support/invented';
import { writeInventedCountry } from '../../../support/invented-country';
import { scratchFile } from '../../../support/scratch';
import { at, buildMap, CENTRE, RING, townFile } from '../../../support/town';
import { workbook } from '../../../support/workbooks';

const { setup, prescriptions } = inventedDay(30, 6);
const HOSPITAL = setup.sites[0];
const patient = (number, point, changes = {}) => ({
  ...prescriptions[0],
  ...point,
  ...{
    requisition: `R${number}`,
    siteId: HOSPITAL.id,
    postcode: '4730-001',
    locality: 'Prado',
    municipality: 'Vila Verde',
  },
  ...changes,
});
const agreedOf = (...rows) => readAgreedTable(Buffer.from(['from;to;km;minutes', ...rows].join('\n')));

function roadsOf(bytes) {
  const roads = new RoadMap(buildMap(bytes, { hasTiles: false }));
  onTestFinished(() => roads.close());
  return roads;
}

function invented() {
  const extract = scratchFile('country.osm.pbf', '');
  writeInventedCountry(extract, CENTRE, 110, 110);
  return roadsOf(readFileSync(extract));
}

/** Each patient's trip to the hospital and back, as [hundreds of metres, minutes, source]. */
async function tripsOf(patients, distances, travelSettings = {}) {
  const settings = { ...setup, travel: { ...setup.travel, ...travelSettings } };
  const { travel, requests } = await measureDay(settings, MONDAY, patients, {
    roads: null,
    agreed: null,
    ...distances,
  });
  const drive = (...ends) => [
    Math.round(metresBetween(travel, ...ends) / 100),
    minutesBetween(travel, ...ends),
    sourceBetween(travel, ...ends),
  ];
  return requests
    .map(({ legs }) => endsOf(legs[0]))
    .map(({ home, site }) => [drive(home, site), drive(site, home)]);
}

test('drives follow the roads each way, and a home off the map is estimated', async () => {
  const [onRing, beyond] = await tripsOf([patient(1, at(-1000, 400)), patient(2, at(0, 10_000))], {
    roads: roadsOf(townFile(RING)),
  });
  expect(onRing).toEqual([
    [14, 3, 'road'],
    [106, 15, 'road'],
  ]);
  expect(beyond).toEqual([
    [130, 16, 'estimate'],
    [130, 16, 'estimate'],
  ]);
});

test('patient vehicles are slower by the setting', async () => {
  const roads = roadsOf(townFile(RING));
  const minutes = async (slowerPercent) =>
    (await tripsOf([patient(1, at(-1000, 400))], { roads }, { slowerPercent }))[0][1][1];
  expect([await minutes(0), await minutes(100)]).toEqual([14, 27]);
});

describe('an agreed distance', () => {
  const home = at(-1000, 400);

  test('overrides the road, serves both ways unless the way back has a row, and may leave the time alone', async () => {
    const roads = roadsOf(townFile(RING));
    const tripWith = async (...rows) =>
      (await tripsOf([patient(1, home)], { roads, agreed: await agreedOf(...rows) }))[0];
    expect(await tripWith(`Prado;${HOSPITAL.name};7,5;12`)).toEqual([
      [75, 12, 'agreed'],
      [75, 12, 'agreed'],
    ]);
    expect(await tripWith(`Prado;${HOSPITAL.id};7,5;12`, `${HOSPITAL.id};PRADO;9;`)).toEqual([
      [75, 12, 'agreed'],
      [90, 15, 'agreed'],
    ]);
  });

  test('is taken from the row that names the home most exactly, even among homes at one point', async () => {
    const agreed = await agreedOf(
      ...[
        'Vila Verde;Braga;20;20',
        `Prado, Vila Verde;Braga;15;15`,
        '4730-002;Braga;10;10',
        `${at(0, 900).lat.toFixed(5)}, ${at(0, 900).lon.toFixed(5)};Braga;5;5`,
      ],
    );
    const homes = [
      { locality: 'Soutelo' },
      {},
      { postcode: '4730-002' },
      at(0, 900),
      { locality: 'Lago', municipality: 'Amares' },
    ];
    const trips = await tripsOf(
      homes.map((changes, number) => patient(number, home, changes)),
      { agreed },
    );
    expect(trips.map(([there]) => there)).toEqual([
      [200, 20, 'agreed'],
      [150, 15, 'agreed'],
      [100, 10, 'agreed'],
      [50, 5, 'agreed'],
      [14, 2, 'estimate'],
    ]);
  });

  test('reads the same from a file however it was saved', async () => {
    const clean = await agreedOf('Prado, Vila Verde;Saúde;12,5;65');
    for (const bytes of [
      Buffer.from('\ufeffFrom,To,Km,Minutes\r\n"Prado, Vila Verde",Saúde,12.5,65\r\n\r\n'),
      Buffer.from(
        'Tabela de 2027\nTempo (min);Origem;Destino;Distância (km)\n1:05; Prado, Vila Verde ;Saúde;12,5 km',
        'latin1',
      ),
      workbook('xlsx', {
        Folha: [
          ['De', 'Para', 'Km', 'Minutos'],
          ['Prado, Vila Verde', 'Saúde', 12.5, 65],
        ],
      }),
    ])
      expect(await readAgreedTable(bytes)).toEqual(clean);
  });

  test.each([
    ['from;to;km;minutes\nA;B;12;9\nA;C;doze;9', 'table.badNumber', 3],
    ['from;to;km;minutes\nA;B;12500;9', 'table.badNumber', 2],
    ['from;to;km;minutes\nA;;12;9', 'agreed.noPlace', 2],
    ['from;to;km;minutes\nA;B;12;9\na;b;13;9', 'agreed.twice', 3],
    ['from,to,km,minutes\nA,B,12,5,9', 'table.slipped', 2],
    ['from;to;km;minutes\n', 'table.empty', undefined],
    ['A;B;12;9', 'table.noHeader', undefined],
  ])('table %j is refused as %s', async (text, key, line) => {
    const reason = await readAgreedTable(Buffer.from(text)).catch(reasonOf);
    expect([reason.key, reason.values?.line]).toEqual([key, line]);
  });

  test('whose place is not known is pointed out', async () => {
    const agreed = await agreedOf(`Barcelos;${HOSPITAL.name};20;25`, '4730-001;Hospitl;9;9');
    expect(unknownNames(agreed, setup, new Atlas()).values).toEqual({ count: 1, names: 'Hospitl' });
  });
});

test('a day on roads is planned legally and proven, and is judged alike from only the drives that are kept', async () => {
  const day = await measureDay(setup, MONDAY, prescriptions, { roads: invented(), agreed: null });
  const plan = await solveDay(day, { seed: 1, timeLimitSeconds: 100 }, () => undefined);
  const judged = judgePlan(day, plan);
  expect(new Set(day.travel.sources).size).toBe(2);
  expect(judged).toMatchObject({ violations: [], lowerBound: judged.cost });
  expect(judged.cost).toBeLessThan(judged.individualCost);
  expect(judgePlan(JSON.parse(JSON.stringify(keptFor(day, plan))), plan)).toEqual(judged);
});

test('a stored plan keeps its distances when the map, the agreed table or the pace changes, and says so', async () => {
  const store = openStore(':memory:');
  saveSetup(store, setup);
  saveInvented(store, [patient(1, at(-1000, 400)), patient(2, at(0, 10_000))]);
  const distances = { roads: roadsOf(townFile(RING)), agreed: null };
  const planner = new Planner(startChildSolver);
  planner.start(contextOf(store), MONDAY, 100, distances);
  expect((await Array.fromAsync(planner.progress())).at(-1).outcome).toEqual({ ended: 'finished' });
  const { plan, outdatedBy } = viewDay(contextOf(store), MONDAY, distances);
  expect([outdatedBy, estimatedPatients(plan).map(({ requisition }) => requisition)]).toEqual([null, ['R2']]);

  for (const changes of [
    { roads: null },
    { roads: roadsOf(townFile(RING)) },
    { agreed: await agreedOf('Prado;Braga;50;50') },
  ])
    expect(viewDay(contextOf(store), MONDAY, { ...distances, ...changes })).toMatchObject({
      outdatedBy: 'distances',
      plan,
    });
  saveSetup(store, { ...setup, travel: { ...setup.travel, slowerPercent: 40 } });
  expect(viewDay(contextOf(store), MONDAY, distances)).toMatchObject({ outdatedBy: 'distances', plan });
});
