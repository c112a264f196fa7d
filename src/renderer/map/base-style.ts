import type { Feature, FeatureCollection } from 'geojson';
import type { StyleSpecification } from 'maplibre-gl';
import type { Point } from '../../shared/basics/units';
import { isSeat } from '../../shared/setup/localities';
import { api, json } from '../state/backend';
import { session } from '../state/session.svelte';
import { localities } from './localities.svelte';
import { FONT, HALO, LAND, streetLabels, streetLayers, streetSource, WATER } from './street-layers';

/** The lowest label layer. Routes go under it. */
export const LABELS = 'parish-names';
const CREDIT = 'GeoNames (CC BY 4.0) · Natural Earth';

export function pointFeature({ lat, lon }: Point, properties: Feature['properties']): Feature {
  return { type: 'Feature', properties, geometry: { type: 'Point', coordinates: [lon, lat] } };
}

export function collection(features: Feature[]): FeatureCollection {
  return { type: 'FeatureCollection', features };
}

/** Coast, border, place names, and any streets and boundaries loaded. With no `glyphs`, MapLibre draws labels from the page's own font. */
export async function loadBaseStyle(): Promise<StyleSpecification> {
  const boundaries = (level: 'municipalities' | 'parishes'): Promise<unknown> =>
    json(api.map.boundaries[':level'].$get({ param: { level } }));
  const [towns, land, municipalities, parishes] = await Promise.all([
    localities.load(),
    json(api.map.land.$get()),
    boundaries('municipalities'),
    boundaries('parishes'),
    document.fonts.load('12px Inter'),
  ]);
  const places = towns.map((place) => pointFeature(place, { name: place.name, isSeat: isSeat(place) }));
  const roads = session.facts?.roads.map;
  return {
    version: 8,
    sources: {
      land: { type: 'geojson', data: land as FeatureCollection, attribution: CREDIT },
      municipalities: { type: 'geojson', data: municipalities as FeatureCollection },
      parishes: { type: 'geojson', data: parishes as FeatureCollection },
      places: { type: 'geojson', data: collection(places) },
      ...(roads && { streets: streetSource(roads.box) }),
    },
    layers: [
      { id: 'sea', type: 'background', paint: { 'background-color': WATER } },
      { id: 'land', type: 'fill', source: 'land', paint: { 'fill-color': LAND } },
      { id: 'coast', type: 'line', source: 'land', paint: { 'line-color': '#b9c4cd', 'line-width': 1 } },
      ...(roads ? streetLayers() : []),
      {
        id: 'parishes',
        type: 'line',
        source: 'parishes',
        minzoom: 10,
        paint: { 'line-color': '#dfdcd1', 'line-width': 0.8 },
      },
      {
        id: 'municipalities',
        type: 'line',
        source: 'municipalities',
        minzoom: 7,
        paint: { 'line-color': '#c6c1b2', 'line-width': 1 },
      },
      {
        id: LABELS,
        type: 'symbol',
        source: 'parishes',
        minzoom: 11.5,
        layout: { 'text-field': ['get', 'name'], 'text-font': FONT, 'text-size': 10, 'text-padding': 24 },
        paint: { 'text-color': '#9a9483', ...HALO },
      },
      ...(roads ? streetLabels() : []),
      {
        id: 'villages',
        type: 'symbol',
        source: 'places',
        minzoom: 9.5,
        filter: ['!', ['get', 'isSeat']],
        layout: { 'text-field': ['get', 'name'], 'text-font': FONT, 'text-size': 10.5, 'text-padding': 8 },
        paint: { 'text-color': '#7b818b', ...HALO },
      },
      {
        id: 'towns',
        type: 'symbol',
        source: 'places',
        filter: ['get', 'isSeat'],
        layout: {
          'text-field': ['get', 'name'],
          'text-font': FONT,
          'text-size': 12,
          'text-padding': 6,
          'text-max-width': 8,
        },
        paint: { 'text-color': '#454d5a', ...HALO },
      },
    ],
  };
}
