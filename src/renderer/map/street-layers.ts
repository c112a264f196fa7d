// The style of the road map's tiles: pale and nearly without hue, since colour belongs to the routes.
import type {
  ExpressionSpecification,
  LayerSpecification,
  LineLayerSpecification,
  SourceSpecification,
  SymbolLayerSpecification,
} from 'maplibre-gl';
import type { Box } from '../../main/platform/roads/common/degrees';
import type { MapKind, MapLayer } from '../../main/platform/roads/extract/map-kinds';
import { TILE_ZOOMS } from '../../shared/basics/tile-zooms';
import { t } from '../state/session.svelte';

export const FONT = ['Inter'];
export const LAND = '#f1f0ea';
export const WATER = '#cfe0ee';
export const HALO = { 'text-halo-color': '#f8f7f3', 'text-halo-width': 1.5 };

type Stops = [zoom: number, value: number][];

/** From the bottom up. A road is a plain line until it is wide enough to have edges, from `edgedFrom`. */
const ROADS: { kinds: MapKind[]; fill: string; edge: string; edgedFrom: number; widths: Stops }[] = [
  {
    kinds: ['lane'],
    fill: '#fff',
    edge: '#d6d3c8',
    edgedFrom: 14.5,
    widths: [
      [13, 0.4],
      [15, 1.4],
      [18, 7],
    ],
  },
  {
    kinds: ['street'],
    fill: '#fff',
    edge: '#d2cec2',
    edgedFrom: 13,
    widths: [
      [11, 0.5],
      [13, 1],
      [15, 3.6],
      [18, 16],
    ],
  },
  {
    kinds: ['link'],
    fill: '#fffdf6',
    edge: '#cec8b6',
    edgedFrom: 12.7,
    widths: [
      [11, 0.5],
      [13, 1.2],
      [15, 3.4],
      [18, 14],
    ],
  },
  {
    kinds: ['tertiary'],
    fill: '#fff',
    edge: '#c6c1b2',
    edgedFrom: 12.7,
    widths: [
      [10, 0.8],
      [13, 2.2],
      [15, 5],
      [18, 19],
    ],
  },
  {
    kinds: ['secondary'],
    fill: '#fff',
    edge: '#c0baa7',
    edgedFrom: 12.7,
    widths: [
      [9, 0.9],
      [13, 2.8],
      [15, 5.6],
      [18, 21],
    ],
  },
  {
    kinds: ['primary'],
    fill: '#fdf8e7',
    edge: '#cbbd90',
    edgedFrom: 12.7,
    widths: [
      [8, 0.9],
      [13, 3.2],
      [15, 6],
      [18, 22],
    ],
  },
  {
    kinds: ['trunk', 'motorway'],
    fill: '#f7ebc8',
    edge: '#c9b172',
    edgedFrom: 11,
    widths: [
      [6, 0.6],
      [13, 3.4],
      [15, 6.4],
      [18, 24],
    ],
  },
];
const ROUND = { 'line-join': 'round', 'line-cap': 'round' } as const;

export function byZoom(...stops: Stops): ExpressionSpecification {
  return ['interpolate', ['exponential', 1.4], ['zoom'], ...stops.flat()];
}

export function streetSource(bounds: Box): SourceSpecification {
  return {
    type: 'vector',
    tiles: [`${location.origin}/api/roads/tiles/{z}/{x}/{y}`],
    minzoom: TILE_ZOOMS.least,
    maxzoom: TILE_ZOOMS.most,
    bounds,
    attribution: t('roads.credit'),
  };
}

export function streetLayers(): LayerSpecification[] {
  const fill = (layer: MapLayer, kind: MapKind, colour: string): LayerSpecification => ({
    ...showing(kind, layer, [kind]),
    type: 'fill',
    // Smoothing would show the seams between tiles where sea lies under land.
    paint: { 'fill-color': colour, 'fill-antialias': layer === 'water' },
  });
  const line = (
    id: string,
    layer: MapLayer,
    kinds: MapKind[],
    paint: LineLayerSpecification['paint'],
  ): LineLayerSpecification => ({
    ...showing(id, layer, kinds),
    type: 'line',
    layout: ROUND,
    paint,
  });
  return [
    fill('ground', 'sea', WATER),
    fill('ground', 'land', LAND),
    line('streams', 'waterways', ['stream'], {
      'line-color': WATER,
      'line-width': byZoom([13, 0.8], [18, 4]),
    }),
    line('rivers', 'waterways', ['river'], {
      'line-color': WATER,
      'line-width': byZoom([9, 1], [13, 2.5], [18, 12]),
    }),
    fill('water', 'water', WATER),
    line('borders', 'boundaries', ['country'], {
      'line-color': '#a9a3b4',
      'line-width': 1.4,
      'line-dasharray': [4, 2.5],
    }),
    line('limits', 'boundaries', ['municipality'], {
      'line-color': '#c3bdcb',
      'line-width': 1,
      'line-dasharray': [3, 3],
    }),
    line('railways', 'railways', ['railway'], {
      'line-color': '#c4c2bd',
      'line-width': byZoom([10, 0.7], [18, 3]),
      'line-dasharray': [5, 2.5],
    }),
    ...ROADS.map(({ kinds, edge, edgedFrom, widths }) =>
      line(`${kinds[0]}-edges`, 'roads', kinds, {
        'line-color': edge,
        'line-width': byZoom(
          ...widths.map(([zoom, width]): Stops[0] => [zoom, zoom >= edgedFrom ? width + 1.3 : width]),
        ),
      }),
    ),
    ...ROADS.map(({ kinds, fill, edgedFrom, widths }) => ({
      ...line(`${kinds[0]}-fills`, 'roads', kinds, { 'line-color': fill, 'line-width': byZoom(...widths) }),
      minzoom: edgedFrom,
    })),
  ];
}

/** Where two would collide, the later one is shown. */
export function streetLabels(): LayerSpecification[] {
  const label = (
    id: string,
    [layer, ...kinds]: [MapLayer, ...MapKind[]],
    minzoom: number,
    colour: string,
    layout: SymbolLayerSpecification['layout'],
  ): SymbolLayerSpecification => ({
    ...showing(id, layer, kinds),
    type: 'symbol',
    minzoom,
    layout: { 'text-field': ['get', 'name'], 'text-font': FONT, ...layout },
    paint: { 'text-color': colour, ...HALO },
  });
  const along = {
    'symbol-placement': 'line',
    'text-size': byZoom([13, 9.5], [18, 13]),
    'text-max-angle': 35,
  } as const;
  return [
    label('one-ways', ['roads', ...ROADS.flatMap(({ kinds }) => kinds)], 16, '#a8a498', {
      ...along,
      'text-field': ['match', ['get', 'oneway'], 1, '→', -1, '←', ''],
      'text-keep-upright': false,
      'symbol-spacing': 160,
    }),
    label('house-numbers', ['houses', 'house'], 16.5, '#858074', { 'text-size': 10 }),
    label('river-names', ['waterways', 'river', 'stream'], 12, '#6489a8', along),
    label('street-names', ['roads', 'street', 'lane'], 14.3, '#6a6d73', along),
    label('road-names', ['roads', 'tertiary', 'secondary', 'primary', 'trunk'], 13.3, '#595d65', along),
    label('road-numbers', ['roads', 'secondary', 'primary', 'trunk', 'motorway'], 10, '#857648', {
      'text-field': ['get', 'ref'],
      'symbol-placement': 'line',
      'symbol-spacing': 500,
      'text-rotation-alignment': 'viewport',
      'text-padding': 30,
      'text-size': 9.5,
    }),
    label('hamlets', ['places', 'hamlet'], 12.5, '#7b818b', { 'text-size': 10, 'text-padding': 10 }),
    label('mapped-villages', ['places', 'village'], 10.5, '#6b717c', {
      'text-size': 10.5,
      'text-padding': 10,
    }),
    label('mapped-towns', ['places', 'town', 'city'], 7, '#454d5a', { 'text-size': 12, 'text-padding': 6 }),
  ];
}

function showing(
  id: string,
  layer: MapLayer,
  kinds: MapKind[],
): { id: string; source: string; 'source-layer': string; filter: ExpressionSpecification } {
  return {
    id: `street-map-${id}`,
    source: 'streets',
    'source-layer': layer,
    filter: ['in', ['get', 'kind'], ['literal', kinds]],
  };
}
