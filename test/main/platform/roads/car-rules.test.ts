import { describe, expect, test } from 'vitest';
import { at, openTown } from '../../../support/town';

const [SHORT, LONG] = [1200, 2200];
const [WEST, EAST] = [
  [-100, 0],
  [1100, 0],
];

/** West and east are joined by the street under test, through m, and by a way round that is a kilometre longer. */
function shortcut(tags, nodeTags = undefined) {
  const town = openTown({
    nodes: {
      w: [-200, 0],
      a: [0, 0],
      m: [500, 0, nodeTags],
      b: [1000, 0],
      e: [1200, 0],
      c: [0, 500],
      d: [1000, 500],
    },
    ways: { wa: {}, amb: tags, be: {}, acdb: {} },
  });
  return { ...town, both: [town.metres(WEST, EAST), town.metres(EAST, WEST)] };
}

test.each([
  [{}, SHORT, SHORT],
  [{ oneway: 'yes' }, SHORT, LONG],
  [{ oneway: '-1' }, LONG, SHORT],
  [{ oneway: 'reversible' }, LONG, LONG],
  [{ oneway: 'yes', 'oneway:bicycle': 'no' }, SHORT, LONG],
  [{ junction: 'roundabout' }, SHORT, LONG],
  [{ junction: 'circular' }, SHORT, LONG],
  [{ highway: 'motorway' }, SHORT, LONG],
  [{ highway: 'motorway_link', oneway: 'no' }, SHORT, SHORT],
  [{ 'motor_vehicle:backward': 'no' }, SHORT, LONG],
  [{ access: 'no' }, LONG, LONG],
  [{ access: 'no', motorcar: 'yes' }, SHORT, SHORT],
  [{ access: 'yes', motor_vehicle: 'no' }, LONG, LONG],
  [{ vehicle: 'agricultural;forestry' }, LONG, LONG],
  [{ access: 'no', psv: 'yes', emergency: 'yes' }, LONG, LONG],
  [{ access: 'private' }, LONG, LONG],
  [{ motor_vehicle: 'destination' }, LONG, LONG],
  [{ highway: 'footway' }, LONG, LONG],
  [{ highway: 'construction' }, LONG, LONG],
  [{ highway: 'pedestrian', access: 'yes' }, LONG, LONG],
  [{ highway: 'pedestrian', motor_vehicle: 'yes' }, SHORT, SHORT],
  [{ highway: 'track' }, LONG, LONG],
  [{ area: 'yes' }, LONG, LONG],
  [{ smoothness: 'impassable' }, LONG, LONG],
])('past a street with %j, east is %i m and west is %i m', (tags, east, west) => {
  expect(shortcut(tags).both).toEqual([east, west]);
});

test.each([{ access: 'private' }, { motor_vehicle: 'destination' }])(
  'a home on a street with %j is still reached',
  (tags) => {
    const { metres } = shortcut(tags);
    expect([metres(WEST, [300, 0]), metres([300, 0], EAST)]).toEqual([400, 800]);
  },
);

describe('a barrier', () => {
  test.each([
    [{ barrier: 'bollard' }, LONG],
    [{ barrier: 'block', access: 'yes' }, LONG],
    [{ barrier: 'bollard', motor_vehicle: 'yes' }, SHORT],
    [{ barrier: 'gate' }, SHORT],
    [{ barrier: 'gate', locked: 'yes' }, LONG],
    [{ barrier: 'gate', access: 'private' }, LONG],
    [{ barrier: 'lift_gate', motor_vehicle: 'no' }, LONG],
    [{ barrier: 'cattle_grid' }, SHORT],
  ])('with %j makes the trip %i m', (tags, length) => {
    expect(shortcut({}, tags).both).toEqual([length, length]);
  });

  test('that is closed leaves each side reachable from its own end', () => {
    expect(shortcut({}, { barrier: 'bollard' }).metres([450, 0], [550, 0])).toBe(2900);
  });

  test.each([
    [{ barrier: 'toll_booth' }, 30],
    [{ highway: 'traffic_signals' }, 6],
  ])('with %j takes %i s', (tags, seconds) => {
    expect(shortcut({}, tags).trip(WEST, EAST).seconds - shortcut({}).trip(WEST, EAST).seconds).toBe(seconds);
  });
});

test.each([
  [{ highway: 'motorway' }, 105],
  [{ highway: 'primary' }, 75],
  [{ highway: 'residential' }, 35],
  [{ highway: 'primary', maxspeed: '50' }, 50],
  [{ highway: 'primary', maxspeed: 'PT:urban' }, 50],
  [{ highway: 'primary', maxspeed: '30 mph' }, 48],
  [{ highway: 'primary', maxspeed: 'signals' }, 75],
  [{ highway: 'primary', maxspeed: '90', 'maxspeed:forward': '40' }, 40],
  [{ highway: 'unclassified', maxspeed: '90' }, 60],
  [{ highway: 'primary', surface: 'sett' }, 40],
  [{ highway: 'tertiary', surface: 'gravel', maxspeed: '90' }, 25],
  [{ highway: 'tertiary', surface: 'dirt' }, 15],
  [{ highway: 'primary', junction: 'roundabout' }, 40],
])('%j is driven at %i km/h', (tags, speed) => {
  const { trip } = openTown({
    nodes: { a: [0, 0], b: [0, 20_000] },
    ways: { ab: { oneway: 'no', ...tags } },
  });
  expect(Math.round((20 * 3600) / trip([0, 0], [0, 20_000]).seconds)).toBe(speed);
});

describe('at a crossroads with a block to its north-east', () => {
  const [SOUTH, TO_WEST, TO_EAST, TO_NORTH] = [
    [0, -200],
    [-200, 0],
    [50, 0],
    [0, 50],
  ];
  const crossroads = (...relations) =>
    openTown({
      nodes: {
        s: [0, -300],
        x: [0, 0],
        n: [0, 100],
        k: [100, 100],
        e: [100, 0],
        w: [-300, 0],
        f: [400, 0],
        g: [0, 400],
      },
      ways: { sx: {}, xn: {}, xw: {}, xe: {}, nke: {}, ef: {}, ng: {} },
      relations,
    });
  const restriction = (tags, from, via, to) => [
    { type: 'restriction', ...tags },
    ['from', from],
    ...via.map((each) => ['via', each]),
    ['to', to],
  ];
  const noLeft = (tags = {}) => restriction({ restriction: 'no_left_turn', ...tags }, 'sx', ['x'], 'xw');

  test('a banned turn is driven round the block, not by a U-turn, and binds only those who come that way', () => {
    const { metres, router } = crossroads(noLeft());
    expect([
      metres(SOUTH, TO_WEST),
      metres(TO_WEST, SOUTH),
      metres(TO_NORTH, TO_WEST),
      metres(SOUTH, TO_EAST),
    ]).toEqual([800, 400, 250, 250]);
    const { lat, lon } = at(100, 100);
    expect(router.path(at(...SOUTH), at(...TO_WEST))).toContainEqual([
      expect.closeTo(lon, 6),
      expect.closeTo(lat, 6),
    ]);
  });

  test('an only-turn bans the others', () => {
    const { metres } = crossroads(restriction({ restriction: 'only_straight_on' }, 'sx', ['x'], 'xn'));
    expect([TO_NORTH, TO_EAST, TO_WEST].map((end) => metres(SOUTH, end))).toEqual([250, 550, 800]);
  });

  test('a ban by way of a street binds only the whole manoeuvre', () => {
    const { metres } = crossroads(restriction({ restriction: 'no_straight_on' }, 'sx', ['xe'], 'ef'));
    expect([metres(SOUTH, [300, 0]), metres(TO_WEST, [300, 0]), metres(SOUTH, [100, 50])]).toEqual([
      700, 500, 350,
    ]);
  });

  test.each([
    ['excepts cars', noLeft({ except: 'psv;motorcar' })],
    ['is for lorries', restriction({ 'restriction:hgv': 'no_left_turn' }, 'sx', ['x'], 'xw')],
    ['names ways that do not meet', restriction({ restriction: 'only_left_turn' }, 'sx', ['x'], 'ef')],
  ])('a restriction that %s changes nothing', (_, relation) => {
    expect(crossroads(relation).metres(SOUTH, TO_WEST)).toBe(400);
  });
});
