import { randomUUID } from 'node:crypto';
import { fold } from '../../../shared/basics/folding';
import type { Metres, Point } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { greatCircle } from '../../../shared/travel/travel';
import { readGazetteer } from '../gazetteer/gazetteer';
import {
  type Box,
  type Circle,
  emptyBox,
  nearestIn,
  pointAt,
  UNITS_PER_DEGREE,
  widen,
} from './common/degrees';
import { type Extract, nodesOf } from './extract/extract';
import { readExtract } from './extract/read-extract';
import { MapWriter } from './map-file';
import { type LaidRoads, layRoads } from './network/lay-roads';
import { Contraction } from './routing/contraction';
import { gatherStreets } from './streets/gather-streets';
import { cutTiles } from './tiles/cut-tiles';
import { drawablesIn } from './tiles/drawables';

export interface MapOrder {
  /** Paths: of the .osm.pbf, and of the map to write. */
  extract: string;
  output: string;
  fileName: string;
  circle: Circle;
  /** The hospital's, the main one first. A map that holds none of them is refused. May be empty. */
  sites: Point[];
  hasTiles: boolean;
}

export interface MapProgress {
  stage: keyof typeof STAGES;
  /** Of the whole, from 0 to 1. */
  done: number;
}

type Reporter = (stage: MapProgress['stage']) => (done: number) => void;

/** Each stage's part of the time, for a country. */
const STAGES = { reading: [0, 0.2], drawing: [0.25, 0.7], routing: [0.8, 1] };
const FARTHEST_SITE: Metres = 5000;
/** The bundled gazetteer labels its towns on every map, so a namesake this near is the same one. */
const SAME_PLACE: Metres = 4000;
/** In degrees. The sea and the lakes are drawn this far past the last road. */
const TILE_MARGIN = 0.1;

export function buildRoadMap(order: MapOrder, onProgress: (progress: MapProgress) => void): void {
  let reported = -1;
  const reporter: Reporter = (stage) => (part) => {
    const done = STAGES[stage][0] + part * (STAGES[stage][1] - STAGES[stage][0]);
    if (done >= reported + 0.005) onProgress({ stage, done: (reported = done) });
  };
  const writer = new MapWriter(order.output);
  try {
    const { box, graph, index, metres } = fromExtract(order, writer, reporter);
    const { hierarchy, ranks } = new Contraction(graph).run(reporter('routing'));
    writer.finish(
      { id: randomUUID(), fileName: order.fileName, radius: order.circle.metres, metres, box },
      { ...hierarchy, ranks, index },
    );
  } finally {
    writer.close();
  }
}

/** All that needs the extract, which can then be let go. */
function fromExtract(order: MapOrder, writer: MapWriter, reporter: Reporter): LaidRoads & { box: Box } {
  const extract = readExtract(order.extract, order.circle, reporter('reading'));
  const box = checkedBoxOf(extract, order.sites);
  const towns = readGazetteer().filter((town) => greatCircle(town, nearestIn(box, town)) === 0);
  writer.addStreets(gatherStreets(extract, [...towns, ...extract.places]));
  if (order.hasTiles) {
    const namesakes = Map.groupBy(towns, ({ name }) => fold(name));
    const places = extract.places.filter(
      (place) => !namesakes.get(fold(place.name))?.some((town) => greatCircle(town, place) < SAME_PLACE),
    );
    cutTiles(
      drawablesIn(extract, places),
      box,
      (address, tile) => writer.addTile(address, tile),
      reporter('drawing'),
    );
  }
  return { box, ...layRoads(extract, order.sites.at(0) ?? null, (page) => writer.addPage(page)) };
}

/** The box around the roads, provided that there are some and that they pass by a site. */
function checkedBoxOf(extract: Extract, sites: Point[]): Box {
  const { lat, lon } = extract;
  const box = emptyBox();
  let nearest = sites.length > 0 ? Infinity : 0;
  for (const way of extract.ways.filter(({ road }) => road)) {
    for (const node of nodesOf(extract, way)) {
      widen(box, lon[node] / UNITS_PER_DEGREE, lat[node] / UNITS_PER_DEGREE);
      if (nearest > FARTHEST_SITE)
        for (const site of sites)
          nearest = Math.min(nearest, greatCircle(site, pointAt(lat[node], lon[node])));
    }
  }
  if (box[0] === Infinity) throw new Refusal('roads.none');
  if (nearest > FARTHEST_SITE) throw new Refusal('roads.wrongRegion', { km: Math.round(nearest / 1000) });
  return [box[0] - TILE_MARGIN, box[1] - TILE_MARGIN, box[2] + TILE_MARGIN, box[3] + TILE_MARGIN];
}
