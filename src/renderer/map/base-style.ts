import type { Feature, FeatureCollection } from 'geojson';
import type { StyleSpecification } from 'maplibre-gl';
import type { Locality } from '../../main/geo/gazetteer';
import type { Point } from '../../shared/units';
import { api, json } from '../backend';

/** The lowest label layer. Routes go under it. */
export const LABELS = 'villages';
export const FONT = ['Inter'];
const CREDIT = 'GeoNames (CC BY 4.0) · Natural Earth';

export function loadLocalities(): Promise<Locality[]> {
  return json(api.map.localities.$get());
}

export function pointFeature({ lat, lon }: Point, properties: Feature['properties']): Feature {
  return { type: 'Feature', properties, geometry: { type: 'Point', coordinates: [lon, lat] } };
}

export function collection(features: Feature[]): FeatureCollection {
  return { type: 'FeatureCollection', features };
}

/** Coast, border and place names. With no `glyphs`, MapLibre draws labels from the page's own font. */
export async function loadBaseStyle(): Promise<StyleSpecification> {
  const [localities, land] = await Promise.all([
    loadLocalities(),
    json(api.map.land.$get()),
    document.fonts.load('12px Inter'),
  ]);
  const places = localities.map((place) =>
    pointFeature(place, { name: place.name, isSeat: place.name === place.municipality }),
  );
  const halo = { 'text-halo-color': '#f4f3ee', 'text-halo-width': 1.5 };
  return {
    version: 8,
    sources: {
      land: { type: 'geojson', data: land as FeatureCollection, attribution: CREDIT },
      places: { type: 'geojson', data: collection(places) },
    },
    layers: [
      { id: 'sea', type: 'background', paint: { 'background-color': '#d5e3ee' } },
      { id: 'land', type: 'fill', source: 'land', paint: { 'fill-color': '#f4f3ee' } },
      { id: 'coast', type: 'line', source: 'land', paint: { 'line-color': '#b9c4cd', 'line-width': 1 } },
      {
        id: LABELS,
        type: 'symbol',
        source: 'places',
        minzoom: 9.5,
        filter: ['!', ['get', 'isSeat']],
        layout: { 'text-field': ['get', 'name'], 'text-font': FONT, 'text-size': 10.5, 'text-padding': 8 },
        paint: { 'text-color': '#7b818b', ...halo },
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
        paint: { 'text-color': '#454d5a', ...halo },
      },
    ],
  };
}
