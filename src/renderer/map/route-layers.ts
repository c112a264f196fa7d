import type { Feature } from 'geojson';
import { type GeoJSONSource, LngLatBounds, type Map as MapLibre, type PointLike } from 'maplibre-gl';
import type { Point } from '../../shared/units';
import { collection, FONT, LABELS } from './base-style';

const SOURCES = ['routes', 'chosen', 'homes', 'sites'] as const;
const CLICK_TOLERANCE = 6;

/** Routes and homes carry a `colour` and a `service`; routes also `isReturn`, homes a `request`, and sites a `name`. */
export function addRouteLayers(map: MapLibre): void {
  for (const source of SOURCES) map.addSource(source, { type: 'geojson', data: collection([]) });
  const layout = { 'line-join': 'round', 'line-cap': 'round' } as const;
  const colour: ['get', string] = ['get', 'colour'];
  map.addLayer(
    {
      id: 'routes',
      type: 'line',
      source: 'routes',
      layout,
      paint: { 'line-color': colour, 'line-width': 1.2 },
    },
    LABELS,
  );
  map.addLayer({
    id: 'homes',
    type: 'circle',
    source: 'homes',
    paint: {
      'circle-color': colour,
      'circle-radius': ['interpolate', ['linear'], ['zoom'], 8, 2.5, 12, 4.5],
    },
  });
  map.addLayer({
    id: 'outward',
    type: 'line',
    source: 'chosen',
    layout,
    filter: ['!', ['get', 'isReturn']],
    paint: { 'line-color': colour, 'line-width': 3 },
  });
  map.addLayer({
    id: 'return',
    type: 'line',
    source: 'chosen',
    filter: ['get', 'isReturn'],
    paint: { 'line-color': colour, 'line-width': 2, 'line-dasharray': [2, 1.5], 'line-offset': 4 },
  });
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

/** Everything else fades behind a selected service. */
export function setFaded(map: MapLibre, isFaded: boolean): void {
  map.setPaintProperty('routes', 'line-opacity', isFaded ? 0.07 : 0.32);
  map.setPaintProperty('homes', 'circle-opacity', isFaded ? 0.25 : 0.9);
}

export function frame(map: MapLibre, points: Point[], animate: boolean): void {
  if (points.length === 0) return;
  const bounds = points.reduce((all, point) => all.extend(point), new LngLatBounds());
  map.resize().fitBounds(bounds, {
    padding: { top: 56, bottom: 40, left: 48, right: 60 },
    maxZoom: 13,
    duration: animate ? 350 : 0,
  });
}

/** The home under the pointer, or else the route. A direct hit comes before a near miss. */
export function featureAt(
  map: MapLibre,
  { x, y }: { x: number; y: number },
): { service?: number; request?: number } | undefined {
  const near: [PointLike, PointLike] = [
    [x - CLICK_TOLERANCE, y - CLICK_TOLERANCE],
    [x + CLICK_TOLERANCE, y + CLICK_TOLERANCE],
  ];
  const find = (where: PointLike | typeof near, layer: string): Feature | undefined =>
    map.queryRenderedFeatures(where, { layers: [layer] })[0];
  return (find([x, y], 'homes') ?? find(near, 'homes') ?? find(near, 'routes'))?.properties ?? undefined;
}
