import type { Metres } from '../../../../shared/basics/units';
import { Refusal } from '../../../../shared/messages/refusal';
import { greatCircle } from '../../../../shared/travel/travel';
import { type Circle, METRES_PER_UNIT, narrowing, pointAt, UNITS_PER_DEGREE } from '../common/degrees';
import { NumberList } from '../common/number-list';
import { obstacleOf, restrictionOf, type Road, roadOf } from './car-rules';
import type { Extract, House, Outline, Restriction, Way } from './extract';
import { IdIndex } from './id-index';
import { placeKindOf, relationKindOf, wayKindOf } from './map-kinds';
import type { Block, Member, Tags } from './pbf-block';
import { PbfFile, type Span } from './pbf-file';

type Address = Omit<House, 'lat' | 'lon'>;

/** The first pass. */
interface Survey {
  inside: IdIndex | null;
  nodeBlocks: Span[];
  wayBlocks: Span[];
  /** Here a `via` node is still an id. */
  restrictions: Restriction[];
  outlines: Outline[];
}

/** The second pass. */
interface KeptWays {
  ways: Way[];
  nodeIds: Float64Array;
  buildings: (Address & { start: number; end: number })[];
}

type EachBlock = (spans: Span[], use: (block: Block, span: Span) => void) => void;

const PASSES = 3;
const WAY_KEYS = ['highway', 'natural', 'waterway', 'landuse', 'railway', 'addr:housenumber'];
const NODE_KEYS = ['barrier', 'highway', 'place', 'addr:housenumber'];
const MISSING = 2 ** 31 - 1;
/** No road or lake leaves the circle by this much. One misplaced node would have tiles cut across the world. */
const FARTHEST_OUTSIDE: Metres = 150_000;
const LONGEST_NAME = 120;

/**
 * Streams the file three times, a block at a time: for the ids of the nodes in the circle, for the ways that touch
 * them, and for those ways' coordinates. So memory goes with the circle, whatever the size of the file.
 */
export function readExtract(path: string, circle: Circle, onProgress: (done: number) => void): Extract {
  const file = new PbfFile(path);
  let pass = 0;
  const eachBlock: EachBlock = (spans, use) => {
    spans.forEach((span, index) => {
      file.read(span, (block) => use(block, span));
      onProgress((pass + (index + 1) / spans.length) / PASSES);
    });
    pass++;
  };
  try {
    const survey = surveyFile(file.blocks, eachBlock, circle);
    return withCoordinates(survey, keepWays(survey, eachBlock), eachBlock, circle);
  } finally {
    file.close();
  }
}

function surveyFile(blocks: Span[], eachBlock: EachBlock, circle: Circle): Survey {
  const survey: Survey = { inside: null, nodeBlocks: [], wayBlocks: [], restrictions: [], outlines: [] };
  const inside = new NumberList(Float64Array);
  const distanceTo = metresFrom(circle);
  let nearest = { metres: Infinity, lat: 0, lon: 0 };
  eachBlock(blocks, (block, span) => {
    if (block.has('node')) survey.nodeBlocks.push(span);
    if (block.has('way')) survey.wayBlocks.push(span);
    block.eachNode([], (id, lat, lon) => {
      const metres = distanceTo(lat, lon);
      if (metres <= circle.metres) inside.push(id);
      if (metres < nearest.metres) nearest = { metres, lat, lon };
    });
    block.eachRelation((tags, members) => {
      const [restriction, kind] = [restrictionIn(tags, members), relationKindOf(tags)];
      if (restriction) survey.restrictions.push(restriction);
      if (kind)
        survey.outlines.push({
          kind,
          ways: members.filter(({ type }) => type === 'way').map(({ id }) => id),
        });
    });
  });
  if (nearest.metres === Infinity || survey.wayBlocks.length === 0) throw new Refusal('roads.none');
  if (inside.length === 0) {
    const km = Math.round(greatCircle(circle.centre, pointAt(nearest.lat, nearest.lon)) / 1000);
    throw new Refusal('roads.wrongRegion', { km });
  }
  return { ...survey, inside: new IdIndex(inside.take()) };
}

function restrictionIn(tags: Tags, members: Member[]): Restriction | null {
  const kind = restrictionOf(tags);
  if (!kind) return null;
  const ids = (role: string, type: Member['type']): number[] =>
    members.filter((member) => member.role === role && member.type === type).map(({ id }) => id);
  return {
    kind,
    from: ids('from', 'way'),
    via: ids('via', 'node').at(0) ?? ids('via', 'way'),
    to: ids('to', 'way'),
  };
}

function keepWays(survey: Survey, eachBlock: EachBlock): KeptWays {
  const { inside } = survey;
  // The largest thing held so far, and of no use after this pass.
  survey.inside = null;
  const isInside = (id: number): boolean => inside !== null && inside.find(id) >= 0;
  const kept: Omit<KeptWays, 'nodeIds'> = { ways: [], buildings: [] };
  const nodeIds = new NumberList(Float64Array);
  const outlined = new Set(survey.outlines.flatMap(({ ways }) => ways));
  // A lake is kept whole or not at all, and there is no telling which until all its ways are read.
  const shores = new Set(survey.outlines.flatMap(({ kind, ways }) => (kind === 'water' ? ways : [])));
  const roads = new Map<string, Road>();
  const shared = (road: Road): Road => {
    const key = Object.values(road).join();
    if (!roads.has(key)) roads.set(key, road);
    return roads.get(key) ?? road;
  };

  eachBlock(survey.wayBlocks, (block) =>
    block.eachWay(WAY_KEYS, outlined, (id, tags, nodes) => {
      const [kind, address] = [wayKindOf(tags), addressIn(tags)];
      const isWay = kind !== null || outlined.has(id);
      if (!(isWay || address) || nodes.length < 2 || !(shores.has(id) || nodes.some(isInside))) return;
      const [start, end] = [nodeIds.length, nodeIds.length + nodes.length];
      for (const node of nodes) nodeIds.push(node);
      if (address) kept.buildings.push({ ...address, start, end });
      if (!isWay) return;
      const road = roadOf(tags);
      kept.ways.push({
        id,
        start,
        end,
        kind,
        road: road && shared(road),
        name: text(tags.name),
        ref: text(tags.ref),
      });
    }),
  );
  return { ...kept, nodeIds: nodeIds.take() };
}

function withCoordinates(survey: Survey, kept: KeptWays, eachBlock: EachBlock, circle: Circle): Extract {
  const nodes = new IdIndex(kept.nodeIds.slice());
  const wayNodes = new Int32Array(kept.nodeIds.length);
  kept.nodeIds.forEach((id, index) => (wayNodes[index] = nodes.find(id)));
  const extract: Extract = {
    lat: new Int32Array(nodes.size).fill(MISSING),
    lon: new Int32Array(nodes.size),
    obstacles: new Map(),
    wayNodes,
    ways: [],
    restrictions: survey.restrictions.map(({ via, ...rest }) => ({
      ...rest,
      via: typeof via === 'number' ? nodes.find(via) : via,
    })),
    outlines: survey.outlines,
    places: [],
    houses: [],
  };

  const distanceTo = metresFrom(circle);
  const isOnMap = (lat: number, lon: number): boolean =>
    Math.abs(lat) <= 85 * UNITS_PER_DEGREE &&
    Math.abs(lon) <= 180 * UNITS_PER_DEGREE &&
    distanceTo(lat, lon) <= circle.metres + FARTHEST_OUTSIDE;
  eachBlock(survey.nodeBlocks, (block) =>
    block.eachNode(NODE_KEYS, (id, lat, lon, tags) => {
      const node = nodes.find(id);
      if (node >= 0 && isOnMap(lat, lon)) {
        extract.lat[node] = lat;
        extract.lon[node] = lon;
      }
      if (!tags) return;
      const [obstacle, kind, address] = [obstacleOf(tags), placeKindOf(tags), addressIn(tags)];
      if (obstacle && node >= 0) extract.obstacles.set(node, obstacle);
      if (distanceTo(lat, lon) > circle.metres) return;
      if (kind && tags.name) extract.places.push({ kind, name: text(tags.name), ...pointAt(lat, lon) });
      if (address) extract.houses.push({ ...address, ...pointAt(lat, lon) });
    }),
  );

  for (const { start, end, ...address } of kept.buildings) {
    // A closed way repeats its first corner.
    const corners = wayNodes.subarray(start + 1, end).filter((node) => extract.lat[node] !== MISSING);
    const mean = (axis: Int32Array): number =>
      corners.reduce((sum, node) => sum + axis[node], 0) / corners.length;
    if (corners.length > 0)
      extract.houses.push({ ...address, ...pointAt(mean(extract.lat), mean(extract.lon)) });
  }
  extract.ways = kept.ways.flatMap((way) =>
    partsOf(way, (index) => extract.lat[wayNodes[index]] !== MISSING),
  );
  return extract;
}

/** An extract cut along a line lacks the nodes beyond it. Joining across the gap would invent a road. */
function partsOf(way: Way, isPresent: (index: number) => boolean): Way[] {
  const parts: Way[] = [];
  for (let start = way.start, end = start; start < way.end; start = ++end) {
    while (end < way.end && isPresent(end)) end++;
    if (end - start > 1) parts.push(end - start === way.end - way.start ? way : { ...way, start, end });
  }
  return parts;
}

function addressIn(tags: Tags): Address | null {
  const [street, number] = [tags['addr:street'] ?? tags['addr:place'], tags['addr:housenumber']];
  return street && number
    ? { street: text(street), number: text(number), postcode: text(tags['addr:postcode']) }
    : null;
}

function text(value = ''): string {
  return value.slice(0, LONGEST_NAME).trim();
}

/** On a flat map around the centre, which is good to a few parts in a hundred at the size of a country. */
function metresFrom({ centre }: Circle): (lat: number, lon: number) => number {
  const [lat0, lon0, narrow] = [
    centre.lat * UNITS_PER_DEGREE,
    centre.lon * UNITS_PER_DEGREE,
    narrowing(centre.lat),
  ];
  return (lat, lon) => METRES_PER_UNIT * Math.sqrt((lat - lat0) ** 2 + ((lon - lon0) * narrow) ** 2);
}
