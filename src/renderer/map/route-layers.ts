import type { Feature } from 'geojson';
import {
  type ExpressionSpecification,
  type GeoJSONSource,
  type LineLayerSpecification,
  LngLatBounds,
  type Map as MapLibre,
  type PointLike,
} from 'maplibre-gl';
import type { Point } from '../../shared/basics/units';
import type { RequestId } from '../../shared/model/request';
import { collection, LABELS } from './base-style';
import { byZoom, FONT } from './street-layers';

const SOURCES = ['routes', 'chosen', 'homes', 'sites'] as const;
const CLICK_TOLERANCE = 6;
const IS_RETURN: ExpressionSpecification = ['get', 'isReturn'];
const IS_DOTTED: ExpressionSpecification = ['get', 'isDotted'];
const DOTS = [0.1, 2.2];

/** Routes and homes carry a `colour` and a `service`; routes also `isReturn` and `isDotted`, homes a `request`, and sites a `name`. */
export function addRouteLayers(map: MapLibre): void {
  for (const source of SOURCES) map.addSource(source, { type: 'geojson', data: collection([]) });
  const layout = { 'line-join': 'round', 'line-cap': 'round' } as const;
  const colour: ['get', string] = ['get', 'colour'];
  const addLine = (
    id: string,
    source: string,
    filter: ExpressionSpecification,
    paint: LineLayerSpecification['paint'],
    under?: string,
  ): void =>
    void map.addLayer(
      { id, type: 'line', source, filter, layout, paint: { 'line-color': colour, ...paint } },
      under,
    );
  const width = byZoom([8, 1.2], [12, 1.6], [16, 4]);
  addLine('routes', 'routes', ['!', IS_DOTTED], { 'line-width': width }, LABELS);
  addLine('dotted-routes', 'routes', IS_DOTTED, { 'line-width': 1.3, 'line-dasharray': DOTS }, LABELS);
  map.addLayer({
    id: 'homes',
    type: 'circle',
    source: 'homes',
    paint: {
      'circle-color': colour,
      'circle-radius': ['interpolate', ['linear'], ['zoom'], 8, 2.5, 12, 4.5],
    },
  });
  addLine(
    'return',
    'chosen',
    ['all', IS_RETURN, ['!', IS_DOTTED]],
    { 'line-width': 2.4, 'line-dasharray': [2, 2], 'line-offset': byZoom([13, 0], [15, 5]) },
    LABELS,
  );
  const isOutward: ExpressionSpecification = ['all', ['!', IS_RETURN], ['!', IS_DOTTED]];
  addLine(
    'outward-edge',
    'chosen',
    isOutward,
    { 'line-color': '#fff', 'line-width': byZoom([10, 5], [16, 8]) },
    LABELS,
  );
  addLine('outward', 'chosen', isOutward, { 'line-width': byZoom([10, 3], [16, 5]) }, LABELS);
  addLine('dotted', 'chosen', IS_DOTTED, { 'line-width': 3, 'line-dasharray': DOTS }, LABELS);
  map.addLayer({
    id: 'sites',
    type: 'circle',
    source: 'sites',
    paint: {
      'circle-color': '#171b23',
      'circle-radius': 4.5,
      'circle-stroke-color': '#fff',
      'circle-stroke-width': 2,
    },
  });
  map.addLayer({
    id: 'site-names',
    type: 'symbol',
    source: 'sites',
    minzoom: 10,
    layout: {
      'text-field': ['get', 'name'],
      'text-font': FONT,
      'text-size': 11,
      'text-variable-anchor': ['left', 'right', 'top', 'bottom'],
      'text-radial-offset': 1.8,
    },
    paint: { 'text-color': '#171b23', 'text-halo-color': '#fff', 'text-halo-width': 1.5 },
  });
}

export function show(map: MapLibre, source: (typeof SOURCES)[number], features: Feature[]): void {
  void map.getSource<GeoJSONSource>(source)?.setData(collection(features));
}

/** Everything else fades behind a selected service. A layer fades as one, or a road that many share would stay dark. */
export function setFaded(map: MapLibre, isFaded: boolean): void {
  for (const layer of ['routes', 'dotted-routes'])
    map.setPaintProperty(layer, 'line-layer-opacity', isFaded ? 0.12 : 0.8);
  map.setPaintProperty('homes', 'circle-opacity', isFaded ? 0.25 : 0.9);
}

export function frame(map: MapLibre, points: Point[], animate: boolean): void {
  if (points.length === 0) return;
  const bounds = points.reduce((all, point) => all.extend(point), new LngLatBounds());
  map.resize().fitBounds(bounds, {
    padding: { top: 56, bottom: 40, left: 48, right: 60 },
    maxZoom: map.getMaxZoom() - 3,
    duration: animate ? 350 : 0,
  });
}

/** The home under the pointer, or else the route. A direct hit comes before a near miss. */
export function featureAt(
  map: MapLibre,
  { x, y }: { x: number; y: number },
): { service?: number; request?: RequestId } | undefined {
  const near: [PointLike, PointLike] = [
    [x - CLICK_TOLERANCE, y - CLICK_TOLERANCE],
    [x + CLICK_TOLERANCE, y + CLICK_TOLERANCE],
  ];
  const find = (where: PointLike | typeof near, layer: string): Feature | undefined =>
    map.queryRenderedFeatures(where, { layers: [layer] })[0];
  return (
    (find([x, y], 'homes') ?? find(near, 'homes') ?? find(near, 'routes') ?? find(near, 'dotted-routes'))
      ?.properties ?? undefined
  );
}
