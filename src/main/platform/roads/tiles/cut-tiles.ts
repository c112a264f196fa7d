import { GeoJSONVT, type GeoJSONVTFeature } from '@maplibre/geojson-vt';
import { fromGeojsonVt } from '@maplibre/vt-pbf';
import Flatbush from 'flatbush';
import type { Feature } from 'geojson';
import { TILE_ZOOMS } from '../../../../shared/basics/tile-zooms';
import type { Box } from '../common/degrees';
import { MAP_KINDS, type MapKind } from '../extract/map-kinds';
import { boxOf, type Drawables } from './drawables';
import { boxOfTile, TILE_EXTENT, type TileAddress, tilesOver } from './tile-grid';

/** Zooms that are cut together, one tile of the first at a time, which bounds the memory. */
const BANDS = [
  { from: TILE_ZOOMS.least, to: 7 },
  { from: 8, to: 9 },
  { from: 10, to: TILE_ZOOMS.most },
];
const BUFFER = 128;
const OPTIONS = {
  extent: TILE_EXTENT,
  buffer: BUFFER,
  tolerance: 6,
  maxZoom: TILE_ZOOMS.most,
  indexMaxZoom: 0,
};
/** Names are left out of tiles too coarse to show them. */
const NAMED_FROM_ZOOM = 12;

/** Cuts the basemap within `limits` into Mapbox vector tiles. */
export function cutTiles(
  drawables: Drawables,
  limits: Box,
  save: (address: TileAddress, tile: Uint8Array) => void,
  onProgress: (done: number) => void,
): void {
  const index = new Flatbush(drawables.count, undefined, Float32Array);
  for (let position = 0; position < drawables.count; position++) index.add(...boxOf(drawables.get(position)));
  index.finish();

  const cells = BANDS.flatMap(({ from, to }) => tilesOver(limits, from).map((cell) => ({ cell, to })));
  cells.forEach(({ cell, to }, done) => {
    const features = index
      .search(...boxOfTile(cell, BUFFER / TILE_EXTENT), (position) => drawables.zoomOf(position) <= to)
      .map((position): Feature => {
        const { geometry, ...properties } = drawables.get(position);
        return { type: 'Feature', geometry, properties };
      });
    const pyramid = new GeoJSONVT({ type: 'FeatureCollection', features }, OPTIONS);
    const cut = ({ zoom, x, y }: TileAddress): void => {
      const tile = pyramid.getTile(zoom, x, y);
      if (!tile) return;
      const shown = tile.features.filter(({ tags }) => tags?.zoom <= zoom);
      if (shown.length > 0) save({ zoom, x, y }, encode(shown, zoom));
      if (zoom < to)
        for (const part of [0, 1, 2, 3])
          cut({ zoom: zoom + 1, x: 2 * x + (part & 1), y: 2 * y + (part >> 1) });
    };
    cut(cell);
    onProgress((done + 1) / cells.length);
  });
}

function encode(features: GeoJSONVTFeature[], zoom: number): Uint8Array {
  const layers: Record<string, { features: GeoJSONVTFeature[] }> = {};
  for (const feature of features) {
    const { kind, name, ref, oneway } = feature.tags ?? {};
    const { layer } = MAP_KINDS[kind as MapKind];
    const isNamed = name && (layer === 'places' || zoom >= NAMED_FROM_ZOOM);
    const tags = {
      kind,
      ...(isNamed && { name }),
      ...(ref && { ref }),
      ...(oneway && zoom === TILE_ZOOMS.most && { oneway }),
    };
    (layers[layer] ??= { features: [] }).features.push({ ...feature, tags });
  }
  return fromGeojsonVt(layers, { version: 2, extent: TILE_EXTENT });
}
