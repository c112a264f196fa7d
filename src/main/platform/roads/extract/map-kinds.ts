// What the basemap shows of an extract, and from which zoom.
import type { Tags } from './pbf-block';

export const MAP_KINDS = {
  motorway: { layer: 'roads', zoom: 6 },
  trunk: { layer: 'roads', zoom: 6 },
  primary: { layer: 'roads', zoom: 8 },
  secondary: { layer: 'roads', zoom: 9 },
  tertiary: { layer: 'roads', zoom: 10 },
  link: { layer: 'roads', zoom: 11 },
  street: { layer: 'roads', zoom: 11 },
  lane: { layer: 'roads', zoom: 13 },
  railway: { layer: 'railways', zoom: 10 },
  river: { layer: 'waterways', zoom: 9 },
  stream: { layer: 'waterways', zoom: 13 },
  water: { layer: 'water', zoom: 7 },
  sea: { layer: 'ground', zoom: 6 },
  land: { layer: 'ground', zoom: 6 },
  country: { layer: 'boundaries', zoom: 6 },
  municipality: { layer: 'boundaries', zoom: 9 },
  city: { layer: 'places', zoom: 6 },
  town: { layer: 'places', zoom: 8 },
  village: { layer: 'places', zoom: 10 },
  hamlet: { layer: 'places', zoom: 12 },
  house: { layer: 'houses', zoom: 13 },
} as const;

export type MapKind = keyof typeof MAP_KINDS;
export type MapLayer = (typeof MAP_KINDS)[MapKind]['layer'];
/** The coastline is not drawn itself, but made into sea and land. */
export type WayKind = MapKind | 'coastline';

const MAIN_ROADS = ['motorway', 'trunk', 'primary', 'secondary', 'tertiary'] as const;
const STREETS = ['unclassified', 'residential', 'road', 'living_street'];
const LANES = ['service', 'track', 'pedestrian', 'busway'];
const SMALL_PLACES = ['hamlet', 'suburb', 'neighbourhood', 'quarter'];
/** Portugal's municipalities are at level 7. */
const BOUNDARIES = new Map<string, MapKind>([
  ['2', 'country'],
  ['7', 'municipality'],
]);

export function wayKindOf(tags: Tags): WayKind | null {
  const { highway = '', waterway } = tags;
  const main = MAIN_ROADS.find((kind) => highway.startsWith(kind));
  if (main) return main === highway ? main : 'link';
  if (STREETS.includes(highway)) return 'street';
  if (LANES.includes(highway)) return 'lane';
  if (tags.natural === 'coastline') return 'coastline';
  if (isWater(tags)) return 'water';
  if (tags.tunnel && tags.tunnel !== 'no') return null;
  if (waterway === 'river' || waterway === 'stream') return waterway;
  return tags.railway === 'rail' && !tags.service ? 'railway' : null;
}

export function relationKindOf(tags: Tags): MapKind | null {
  if (tags.type === 'multipolygon' && isWater(tags)) return 'water';
  return tags.boundary === 'administrative' ? (BOUNDARIES.get(tags.admin_level ?? '') ?? null) : null;
}

export function placeKindOf({ place = '' }: Tags): MapKind | null {
  if (place === 'city' || place === 'town' || place === 'village') return place;
  return SMALL_PLACES.includes(place) ? 'hamlet' : null;
}

function isWater({ natural, waterway, landuse }: Tags): boolean {
  return natural === 'water' || waterway === 'riverbank' || landuse === 'reservoir';
}
