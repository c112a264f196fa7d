import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { buildRoadMap } from '../../src/main/platform/roads/build-map';
import { openMapFile, routerOf } from '../../src/main/platform/roads/map-file';
import { SETUP } from './exports';
import { osmFile } from './osm-file';
import { scratchFile, scratchFolder } from './scratch';

export const CENTRE = { lat: SETUP.sites[0].lat, lon: SETUP.sites[0].lon };
const METRES_PER_DEGREE = 111_194.93;

/** So many metres east and north of the hospital. */
export const at = (east: number, north: number) => ({
  lat: CENTRE.lat + north / METRES_PER_DEGREE,
  lon: CENTRE.lon + east / METRES_PER_DEGREE / Math.cos((CENTRE.lat * Math.PI) / 180),
});

/**
 * An extract from a sketch. Each node is a letter with [east, north, tags]. Each way is named by its nodes' letters,
 * and is a residential street if its tags give nothing else to be. A relation's members are [role, node or way].
 */
export function townFile({ nodes, ways, relations = [] }) {
  const nodeId = (letter) => 9e9 + letter.codePointAt(0);
  const wayId = (name) => 1 + Object.keys(ways).indexOf(name);
  const isOther = (tags) => ['natural', 'waterway', 'building', 'note'].some((key) => key in tags);
  return osmFile({
    nodes: Object.entries(nodes).map(([letter, [east, north, tags]]) => ({
      id: nodeId(letter),
      ...at(east, north),
      tags,
    })),
    ways: Object.entries(ways).map(([name, tags]) => ({
      id: wayId(name),
      nodes: [...name].map(nodeId),
      tags: isOther(tags) ? tags : { highway: 'residential', ...tags },
    })),
    relations: relations.map(([tags, ...members], index) => ({
      id: index + 1,
      tags,
      members: members.map(([role, name]) =>
        name.length === 1 ? { role, type: 'node', id: nodeId(name) } : { role, type: 'way', id: wayId(name) },
      ),
    })),
  });
}

/** Builds a map in this process, and gives its path. */
export function buildMap(bytes: Uint8Array, changes = {}) {
  const output = join(scratchFolder(), 'roads.sqlite');
  const order = {
    extract: scratchFile('town.osm.pbf', bytes),
    output,
    fileName: 'town.osm.pbf',
    sites: [],
    hasTiles: true,
  };
  buildRoadMap({ ...order, circle: { centre: CENTRE, metres: 50_000 }, ...changes }, () => undefined);
  return output;
}

export function openTown(outline, changes = {}) {
  const { file, facts } = openMapFile(buildMap(outline.ways ? townFile(outline) : outline, changes));
  onTestFinished(() => void file.close());
  const router = routerOf(file);
  const trip = (from: number[], to: number[]) => {
    const { metres, seconds, isRouted } = router.table([at(from[0], from[1]), at(to[0], to[1])]);
    return isRouted[1] ? { metres: Math.round(metres[1] / 10) * 10, seconds: seconds[1] } : null;
  };
  /** To the nearest ten. Null where no road leads. */
  const metres = (from: number[], to: number[]) => trip(from, to)?.metres ?? null;
  return { file, facts, router, trip, metres };
}

/** A ring road of 12 km through the hospital. Its north side runs only eastwards. */
export const RING = {
  nodes: {
    a: [-3000, -2600],
    b: [0, -2600],
    c: [0, 0],
    d: [0, 400],
    e: [-3000, 400],
    h: [-3010, -1000, { 'addr:street': 'Rua do Moinho', 'addr:housenumber': '4' }],
  },
  ways: {
    abcd: { name: 'Avenida Central', highway: 'primary' },
    ed: { oneway: 'yes', name: 'Rua Nova' },
    ae: { name: 'Rua do Moinho' },
  },
};
