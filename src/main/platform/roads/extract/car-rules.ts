// What OpenStreetMap's tags mean for an ordinary car. Patient vehicles have no privileges on the road.
import type { Tags } from './pbf-block';

export interface Road {
  /** In km/h, along the way and against it. Zero where that direction is closed. */
  forward: number;
  backward: number;
  /** How much drivers shun it for a main road, from 0. */
  reluctance: number;
  /** At a junction the lower gives way. */
  priority: number;
  /** For those with business there, and no short cut for others. */
  isRestricted: boolean;
  /** A motorway or a tunnel, where nobody is collected. */
  isSealed: boolean;
}

export interface Obstacle {
  /** Lost in passing. */
  seconds: number;
  passage: Access;
}

type Access = 'open' | 'restricted' | 'closed';

/** The usual speed in km/h where no limit is signed, the reluctance, and the priority. */
const CLASSES = new Map<string, [speed: number, reluctance: number, priority: number]>([
  ['motorway', [105, 0, 7]],
  ['motorway_link', [70, 0, 6]],
  ['trunk', [90, 0, 7]],
  ['trunk_link', [60, 0, 6]],
  ['primary', [75, 0, 6]],
  ['primary_link', [55, 0, 5]],
  ['secondary', [60, 0.3, 5]],
  ['secondary_link', [45, 0.3, 4]],
  ['tertiary', [50, 0.7, 4]],
  ['tertiary_link', [40, 0.7, 3]],
  ['unclassified', [40, 0.8, 3]],
  ['residential', [35, 1, 2]],
  ['road', [25, 1, 2]],
  ['living_street', [20, 2, 1]],
  ['service', [20, 2, 1]],
  ['track', [10, 20, 1]],
]);
/** Open to cars only where a tag says so. */
const NOT_FOR_CARS = ['pedestrian', 'busway'];

/** The most that a surface allows, in km/h. */
const SURFACES = new Map([
  ...['sett', 'paving_stones', 'compacted', 'fine_gravel'].map((name) => [name, 40] as const),
  ...['cobblestone', 'unhewn_cobblestone', 'unpaved', 'gravel', 'pebblestone'].map(
    (name) => [name, 25] as const,
  ),
  ...['dirt', 'earth', 'ground', 'grass', 'rock', 'sand', 'mud'].map((name) => [name, 15] as const),
]);
/** As in the Código da Estrada, for `maxspeed=PT:urban` and the like. */
const NAMED_LIMITS = new Map(
  Object.entries({ urban: 50, rural: 90, trunk: 100, motorway: 120, living_street: 20, walk: 10 }),
);
/** A limit may be generous for the road, as 90 is on a country lane, so it lifts the usual speed only so far. */
const MOST_LIFT = 1.5;
const ROUNDABOUT_SPEED = 40;
const KM_PER_MILE = 1.609;

/** From the most specific. */
const ACCESS_KEYS = ['motorcar', 'motor_vehicle', 'vehicle', 'access'];
const OPEN = ['yes', 'permissive', 'designated', 'official', 'unknown'];
const RESTRICTED = ['destination', 'private', 'customers', 'delivery', 'residents', 'permit'];
const CLOSED = ['no', 'agricultural', 'forestry', 'emergency', 'psv', 'bus', 'military'];

const GATES = [
  'gate',
  'lift_gate',
  'swing_gate',
  'sliding_gate',
  'bump_gate',
  'toll_booth',
  'border_control',
];
const BLOCKS = [
  ...['bollard', 'block', 'jersey_barrier', 'chain', 'log', 'debris', 'planter', 'bus_trap', 'sump_buster'],
  ...['cycle_barrier', 'motorcycle_barrier', 'stile', 'turnstile', 'kissing_gate', 'wall', 'fence'],
];
const GATE_SECONDS = 30;
const CONTROL_SECONDS = new Map(Object.entries({ traffic_signals: 6, stop: 2 }));

/** Null where a car may not drive. */
export function roadOf(tags: Tags): Road | null {
  const { highway = '' } = tags;
  const isConceded =
    NOT_FOR_CARS.includes(highway) && (accessOf(tags, ACCESS_KEYS.slice(0, -1)) ?? 'closed') !== 'closed';
  const usual = CLASSES.get(isConceded ? 'living_street' : highway);
  if (!usual || tags.area === 'yes' || isImpassable(tags)) return null;

  const flow = flowOf(tags);
  const accessTo = (direction: Direction): Access =>
    flow === direction || flow === 'both'
      ? (accessOf(
          tags,
          ACCESS_KEYS.flatMap((key) => [`${key}:${direction}`, key]),
        ) ?? 'open')
      : 'closed';
  const [ahead, back] = [accessTo('forward'), accessTo('backward')];
  if (ahead === 'closed' && back === 'closed') return null;
  return {
    forward: ahead === 'closed' ? 0 : speedOf(tags, usual[0], 'forward'),
    backward: back === 'closed' ? 0 : speedOf(tags, usual[0], 'backward'),
    reluctance: usual[1],
    priority: usual[2],
    isRestricted: ahead === 'restricted' || back === 'restricted',
    isSealed: highway.startsWith('motorway') || tags.motorroad === 'yes' || tags.tunnel === 'yes',
  };
}

/** Null where a node is no hindrance. */
export function obstacleOf(tags: Tags): Obstacle | null {
  const { barrier, highway = '' } = tags;
  if (!barrier) {
    const seconds = CONTROL_SECONDS.get(highway);
    return seconds ? { seconds, passage: 'open' } : null;
  }
  const isBlock = BLOCKS.includes(barrier) || tags.locked === 'yes';
  // A bare `access=yes` on a bollard speaks of those who fit past it.
  const signed = accessOf(tags, isBlock ? ACCESS_KEYS.slice(0, -1) : ACCESS_KEYS);
  return {
    seconds: isBlock || GATES.includes(barrier) ? GATE_SECONDS : 0,
    passage: signed ?? (isBlock ? 'closed' : 'open'),
  };
}

/** Whether a turn restriction names the only way on, or a forbidden one. Null where it does not bind cars. */
export function restrictionOf(tags: Tags): 'only' | 'no' | null {
  const value = tags['restriction:motorcar'] ?? tags['restriction:motor_vehicle'] ?? tags.restriction ?? '';
  if (!tags.type?.startsWith('restriction') || /\bmotor(car|_vehicle)\b/.test(tags.except ?? '')) return null;
  if (value.endsWith('_on_red')) return null;
  return value.startsWith('only_') ? 'only' : value.startsWith('no_') ? 'no' : null;
}

type Direction = 'forward' | 'backward';

function flowOf(tags: Tags): Direction | 'both' | 'neither' {
  const oneway = tags['oneway:motorcar'] ?? tags['oneway:motor_vehicle'] ?? tags.oneway ?? '';
  if (['yes', 'true', '1'].includes(oneway)) return 'forward';
  if (['-1', 'reverse'].includes(oneway)) return 'backward';
  if (['no', 'false', '0', 'alternating'].includes(oneway)) return 'both';
  // It changes direction by the hour, so no plan can count on it.
  if (oneway === 'reversible') return 'neither';
  return isRoundabout(tags) || tags.highway?.startsWith('motorway') ? 'forward' : 'both';
}

function accessOf(tags: Tags, keys: readonly string[]): Access | null {
  for (const key of keys) {
    const values = tags[key]?.split(';').map((value) => value.trim());
    if (!values) continue;
    if (values.some((value) => OPEN.includes(value))) return 'open';
    if (values.some((value) => RESTRICTED.includes(value))) return 'restricted';
    if (values.some((value) => CLOSED.includes(value))) return 'closed';
  }
  return null;
}

function speedOf(tags: Tags, usual: number, direction: Direction): number {
  const limit = limitOf(tags[`maxspeed:${direction}`] ?? tags.maxspeed ?? '');
  return Math.min(
    limit ? Math.min(limit, usual * MOST_LIFT) : usual,
    SURFACES.get(tags.surface ?? '') ?? Infinity,
    isRoundabout(tags) ? ROUNDABOUT_SPEED : Infinity,
  );
}

function limitOf(text: string): number | null {
  const limit =
    NAMED_LIMITS.get(text.replace(/^\w\w:/, '')) ??
    parseFloat(text) * (text.includes('mph') ? KM_PER_MILE : 1);
  return limit >= 5 ? limit : null;
}

function isRoundabout({ junction }: Tags): boolean {
  return junction === 'roundabout' || junction === 'circular';
}

function isImpassable({ smoothness = '', tracktype = '', service, impassable }: Tags): boolean {
  const isTooRough =
    /horrible|impassable/.test(smoothness) || tracktype === 'grade4' || tracktype === 'grade5';
  return isTooRough || impassable === 'yes' || service === 'emergency_access';
}
