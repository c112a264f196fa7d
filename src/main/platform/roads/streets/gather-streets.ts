import Flatbush from 'flatbush';
import { fold } from '../../../../shared/basics/folding';
import type { Point } from '../../../../shared/basics/units';
import { greatCircle } from '../../../../shared/travel/travel';
import { type Box, boxAround, narrowing, pointAt } from '../common/degrees';
import { type Extract, type House, lineThrough, nodesOf, type Way } from '../extract/extract';
import { streetKey } from './street-names';

/** One street of that name, among the many in a country. Its point is on it, near its middle. */
export interface Street extends Point {
  key: string;
  name: string;
  /** The nearest named place. */
  locality: string;
  box: Box;
  houses: House[];
}

interface Piece {
  name: string;
  box: Box;
  middle: Point;
  house?: House;
}

/** In degrees, about 200 m: a street goes on across a square or a roundabout. */
const WIDEST_BREAK = 0.002;

export function* gatherStreets(extract: Extract, places: (Point & { name: string })[]): Generator<Street> {
  const keys = new Map<string, string>();
  const keyOf = (name: string): string => keys.get(name) ?? keys.set(name, streetKey(name)).get(name) ?? '';
  const named = extract.ways.filter(
    ({ name, kind, road }) => name && (road ? !road.isSealed : kind === 'lane'),
  );
  const groups = Map.groupBy([...named, ...extract.houses], (each) =>
    keyOf('street' in each ? each.street : each.name),
  );
  groups.delete('');

  const localityAt = localityFinder(places);
  for (const [key, members] of groups) {
    for (const pieces of touching(members.map((member) => pieceOf(extract, member)))) {
      const box = boxAround(pieces.flatMap(({ box }) => [box.slice(0, 2), box.slice(2)]));
      const centre = { lon: (box[0] + box[2]) / 2, lat: (box[1] + box[3]) / 2 };
      const ways = pieces.filter(({ house }) => !house);
      const { name, middle } = (ways.length > 0 ? ways : pieces).reduce((a, b) =>
        greatCircle(b.middle, centre) < greatCircle(a.middle, centre) ? b : a,
      );
      const houses = pieces.flatMap(({ house }) =>
        house ? house.number.split(/[;,]/).map((number) => ({ ...house, number: fold(number) })) : [],
      );
      yield { key, name, ...middle, locality: localityAt(middle), box, houses };
    }
  }
}

function pieceOf(extract: Extract, member: Way | House): Piece {
  if ('street' in member) {
    const { lat, lon } = member;
    return { name: member.street, box: [lon, lat, lon, lat], middle: { lat, lon }, house: member };
  }
  const nodes = nodesOf(extract, member);
  const [before, after] = [nodes[(nodes.length - 1) >> 1], nodes[nodes.length >> 1]];
  const halfway = (axis: Int32Array): number => Math.round((axis[before] + axis[after]) / 2);
  return {
    name: member.name,
    box: boxAround(lineThrough(extract, nodes)),
    middle: pointAt(halfway(extract.lat), halfway(extract.lon)),
  };
}

/** Sorts pieces into groups that hang together. */
function touching(pieces: Piece[]): Piece[][] {
  if (pieces.length === 1) return [pieces];
  const index = new Flatbush(pieces.length);
  for (const { box } of pieces) index.add(...box);
  index.finish();
  const unused = new Set(pieces.keys());
  return pieces.flatMap((first, position) => {
    const group = unused.delete(position) ? [first] : [];
    for (const { box } of group) {
      const near = index.search(
        box[0] - WIDEST_BREAK,
        box[1] - WIDEST_BREAK,
        box[2] + WIDEST_BREAK,
        box[3] + WIDEST_BREAK,
      );
      for (const other of near) if (unused.delete(other)) group.push(pieces[other]);
    }
    return group.length > 0 ? [group] : [];
  });
}

function localityFinder(places: (Point & { name: string })[]): (point: Point) => string {
  if (places.length === 0) return () => '';
  const narrow = narrowing(places[0].lat);
  const index = new Flatbush(places.length);
  for (const { lat, lon } of places) index.add(lon * narrow, lat);
  index.finish();
  return ({ lat, lon }) => places[index.neighbors(lon * narrow, lat, 1)[0]].name;
}
