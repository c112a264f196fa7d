import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { TILE_ZOOMS } from '../../../shared/basics/tile-zooms';
import { readGazetteer } from '../gazetteer/gazetteer';
import { readingMap } from '../roads/common/map-damage';
import type { MapKind } from '../roads/extract/map-kinds';
import type { RoadMap } from '../roads/road-map';
import { type TileAddress, tilesOver } from '../roads/tiles/tile-grid';
import { type MapFrame, type PagePoint, trace } from './map-frame';

export interface MapLabel {
  text: string;
  position: PagePoint;
}

interface Shape {
  kind: MapKind;
  name: string;
  /** In Web Mercator. */
  lines: [x: number, y: number][][];
}

const WATER = '#dedede';
/** From the bottom up. */
const FILLS: [MapKind, string][] = [
  ['sea', WATER],
  ['land', 'white'],
  ['water', WATER],
];
const STROKES: [MapKind[], colour: string, width: number][] = [
  [['river'], WATER, 1.2],
  [['lane', 'street'], '#c4c4c4', 0.35],
  [['link', 'tertiary'], '#b0b0b0', 0.6],
  [['secondary', 'primary'], '#9c9c9c', 0.9],
  [['trunk', 'motorway'], '#8c8c8c', 1.3],
];
const PLACES: MapKind[] = ['city', 'town', 'village', 'hamlet'];
/** Tiles are drawn about this wide, in points. Paper holds finer detail than a screen. */
const TILE_WIDTH = 200;
const MOST_TILES_KEPT = 60;

/** The basemap in greys, for printing under a route. */
export class MapGround {
  private readonly tiles = new Map<string, Shape[]>();
  private readonly towns = readGazetteer().sort(
    (a, b) => Number(b.name === b.municipality) - Number(a.name === a.municipality),
  );

  constructor(private readonly roads: RoadMap) {}

  /** Gives the names that could go on it, the most important first. */
  paint(pdf: PDFKit.PDFDocument, frame: MapFrame): MapLabel[] {
    const zoom = Math.min(
      TILE_ZOOMS.most,
      Math.max(TILE_ZOOMS.least, Math.round(Math.log2(frame.scale / TILE_WIDTH))),
    );
    const shapes = Map.groupBy(
      tilesOver(frame.box, zoom).flatMap((address) => this.shapesIn(address)),
      ({ kind }) => kind,
    );
    const linesOf = ({ lines }: Shape): PagePoint[][] =>
      lines.map((line) => line.map((point) => frame.onPage(...point))).filter((line) => frame.mayShow(line));
    const traced = (kinds: MapKind[]): boolean => {
      const lines = kinds.flatMap((kind) => shapes.get(kind) ?? []).flatMap(linesOf);
      for (const line of lines) trace(pdf, line);
      return lines.length > 0;
    };
    // A PDF allows no change of colour between a path and its painting.
    for (const [kind, colour] of FILLS) if (pdf.fillColor(colour) && traced([kind])) pdf.fill();
    for (const [kinds, colour, width] of STROKES)
      if (pdf.strokeColor(colour).lineWidth(width) && traced(kinds)) pdf.stroke();

    const places = PLACES.flatMap((kind) => shapes.get(kind) ?? []).map(({ name, lines }) => ({
      text: name,
      position: frame.onPage(...lines[0][0]),
    }));
    const towns = this.towns.map(({ name, lat, lon }) => ({ text: name, position: frame.at([lon, lat]) }));
    return [...towns, ...places].filter(({ position }) => frame.mayShow([position]));
  }

  private shapesIn(address: TileAddress): Shape[] {
    const key = Object.values(address).join();
    if (this.tiles.size > MOST_TILES_KEPT) this.tiles.clear();
    const shapes = this.tiles.get(key) ?? readingMap(() => this.decode(address));
    this.tiles.set(key, shapes);
    return shapes;
  }

  private decode(address: TileAddress): Shape[] {
    const bytes = this.roads.tile(address);
    const tiles = 2 ** address.zoom;
    return Object.values(bytes ? new VectorTile(new PbfReader(bytes)).layers : {}).flatMap((layer) =>
      Array.from({ length: layer.length }, (_, position): Shape => {
        const feature = layer.feature(position);
        return {
          kind: feature.properties.kind as MapKind,
          name: String(feature.properties.name ?? ''),
          lines: feature
            .loadGeometry()
            .map((line) =>
              line.map(({ x, y }) => [
                (address.x + x / layer.extent) / tiles,
                (address.y + y / layer.extent) / tiles,
              ]),
            ),
        };
      }),
    );
  }
}
