<!-- Carriers' bases and areas, and the municipalities that have patients and no carrier. -->
<script lang="ts">
  import type { Feature } from 'geojson';
  import { type GeoJSONSource, LngLatBounds, type Map as MapLibre } from 'maplibre-gl';
  import type { MunicipalityShape } from '../../main/platform/places/municipality-shapes';
  import { fold } from '../../shared/basics/folding';
  import type { Point } from '../../shared/basics/units';
  import type { Carrier } from '../../shared/setup/carrier';
  import { greatCircle } from '../../shared/travel/travel';
  import { t } from '../state/session.svelte';
  import { collection, LABELS, pointFeature } from './base-style';
  import MapView from './MapView.svelte';

  interface Props {
    shapes: MunicipalityShape[];
    carriers: Carrier[];
    gaps: string[];
    /** Some carrier takes anyone, so the gaps are no cause for alarm. */
    areGapsTaken: boolean;
    site: Point;
    /** The carrier whose areas stand out. */
    shown: Carrier | undefined;
  }

  const COLOURS = { served: '#b4cdf8', shown: '#5b8fe8', gap: '#f3b1ab', taken: '#d3d7df', base: '#174aa6' };
  /** A namesake on an island must not pull the view out to sea. */
  const FARTHEST_IN_VIEW = 250_000;

  let { shapes, carriers, gaps, areGapsTaken, site, shown }: Props = $props();
  let map = $state.raw<MapLibre>();
  const gapKind = $derived(areGapsTaken ? 'taken' : 'gap');
  const served = $derived(new Set(carriers.flatMap(({ areas }) => areas ?? []).map(fold)));
  const lacking = $derived(new Set(gaps.map(fold)));
  const drawn = $derived(shapes.filter(({ name }) => served.has(fold(name)) || lacking.has(fold(name))));

  function featuresOf({ name, polygons, borders }: MunicipalityShape): Feature[] {
    const properties = { name: fold(name), isGap: lacking.has(fold(name)) };
    return [
      { type: 'Feature', properties, geometry: { type: 'MultiPolygon', coordinates: polygons } },
      { type: 'Feature', properties, geometry: { type: 'MultiLineString', coordinates: borders } },
    ];
  }

  function onready(ready: MapLibre): void {
    // Simplifying would open cracks between the parts of an approximate shape.
    for (const id of ['areas', 'bases'])
      ready.addSource(id, { type: 'geojson', data: collection([]), tolerance: 0 });
    ready.addLayer(
      {
        id: 'areas',
        type: 'fill',
        source: 'areas',
        filter: ['==', ['geometry-type'], 'Polygon'],
        // Smoothed edges would show the seams between the parts of an approximate shape.
        paint: { 'fill-opacity': 0.75, 'fill-antialias': false },
      },
      LABELS,
    );
    ready.addLayer(
      {
        id: 'area-borders',
        type: 'line',
        source: 'areas',
        filter: ['==', ['geometry-type'], 'LineString'],
        paint: { 'line-color': '#fff', 'line-width': 1.2 },
      },
      LABELS,
    );
    ready.addLayer(
      {
        id: 'bases',
        type: 'circle',
        source: 'bases',
        paint: { 'circle-color': COLOURS.base, 'circle-stroke-color': '#fff', 'circle-stroke-width': 1.5 },
      },
      LABELS,
    );
    // The names of towns move off the dots that mark the bases.
    ready.setLayoutProperty('towns', 'text-offset', [0, 1]).setLayoutProperty('towns', 'text-size', 11);
    map = ready;
  }

  $effect(() => {
    void map?.getSource<GeoJSONSource>('areas')?.setData(collection(drawn.flatMap(featuresOf)));
    void map
      ?.getSource<GeoJSONSource>('bases')
      ?.setData(collection(carriers.map((carrier) => pointFeature(carrier, { id: carrier.id }))));
    const corners = drawn.flatMap(({ polygons }) => polygons.flat(2)).map(([lon, lat]) => ({ lat, lon }));
    const inView = [...corners, ...carriers].filter(
      (point) => !(greatCircle(point, site) > FARTHEST_IN_VIEW),
    );
    const bounds = inView.reduce((box, { lat, lon }) => box.extend([lon, lat]), new LngLatBounds());
    if (!bounds.isEmpty()) map?.fitBounds(bounds, { padding: 24, maxZoom: 9, animate: false });
  });
  $effect(() => {
    const own = shown ? (shown.areas?.map(fold) ?? [...served, ...lacking]) : [];
    map?.setPaintProperty('areas', 'fill-color', [
      'case',
      ['in', ['get', 'name'], ['literal', own]],
      COLOURS.shown,
      ['get', 'isGap'],
      COLOURS[gapKind],
      COLOURS.served,
    ]);
    map?.setPaintProperty('bases', 'circle-radius', ['case', ['==', ['get', 'id'], shown?.id ?? ''], 7, 3.5]);
  });
</script>

<div class="map"><MapView label={t('areas.map')} {onready} /></div>
<ul class="inline wrapping soft small">
  {#each ['served', gapKind, 'base'] as const as key (key)}
    <li class="inline"><span class={key} style:background={COLOURS[key]}></span>{t(`areas.key.${key}`)}</li>
  {/each}
</ul>

<style>
  .map {
    display: grid;
    height: clamp(240px, 37vh, 460px);
    overflow: hidden;
    border-radius: var(--radius);
  }

  ul {
    gap: 2px 14px;
  }

  li {
    gap: 5px;
  }

  span {
    width: 11px;
    height: 11px;
    border-radius: 2px;
  }

  .base {
    width: 8px;
    height: 8px;
    border-radius: 50%;
  }
</style>
