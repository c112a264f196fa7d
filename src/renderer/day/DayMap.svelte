<script lang="ts">
  import { Maximize } from '@lucide/svelte';
  import type { Map as MapLibre, MapMouseEvent } from 'maplibre-gl';
  import { untrack } from 'svelte';
  import type { DayView } from '../../main/features/overview/day-view';
  import { placeOf } from '../../shared/model/day';
  import { DIRECTIONS } from '../../shared/model/request';
  import { visitsOf } from '../../shared/model/stops';
  import type { Setup } from '../../shared/setup/setup';
  import { driveSourcesOf, hasRoads } from '../../shared/views/estimates';
  import { pinsFor } from '../../shared/views/stop-pins';
  import Button from '../kit/Button.svelte';
  import { pointFeature } from '../map/base-style';
  import MapMarker from '../map/MapMarker.svelte';
  import MapView from '../map/MapView.svelte';
  import { RoadPaths } from '../map/road-paths.svelte';
  import { addRouteLayers, featureAt, frame, setFaded, show } from '../map/route-layers';
  import StopNumber from '../map/StopNumber.svelte';
  import { planning } from '../state/planning.svelte';
  import { session, t } from '../state/session.svelte';
  import { drivesToDraw, firstDirection, homeFeatures, routeFeatures } from './map-features';
  import { patientAt } from './state/drop-rules';
  import { type SelectionProps, toneOf } from './state/selection';

  /** In pixels. */
  const PIN = { width: 38, height: 19 };

  let { view, setup, selection, onselect }: Omit<SelectionProps, 'plan'> & { view: DayView; setup: Setup } =
    $props();
  let map = $state.raw<MapLibre>();
  const { plan, date } = $derived(view);
  let zoom = $state(0);
  const stops = $derived(selection ? visitsOf(selection.service) : []);
  const pins = $derived.by(() => {
    const [shown, day] = [map, plan?.day];
    return shown && day && zoom > 0
      ? pinsFor(stops, stops, (stop) => shown.project(placeOf(day, stop.place)), PIN)
      : [];
  });
  /** The map moves only when the selected service stops somewhere else, not with every better plan. */
  const framedPlaces = $derived(
    stops
      .map((stop) => stop.place)
      .sort()
      .join(),
  );

  const note = $derived.by(() => {
    if (!plan) return null;
    if (!hasRoads(plan.day.travel))
      return plan.day.travel.kind === 'estimate' ? t('map.estimated') : t('map.straight');
    return plan.services.some((service) => driveSourcesOf(plan.day, service).has('estimate'))
      ? t('map.partlyEstimated')
      : null;
  });
  /** The hired ones underneath. Following the roads afresh for each better plan would take the search's own cores. */
  const drawn = $derived(
    !plan || (planning.running && hasRoads(plan.day.travel)) ? [] : plan.services.toReversed(),
  );
  const sites = $derived(
    plan?.day.travel.places.flatMap((place) => (place.kind === 'site' ? place : [])) ?? setup.sites,
  );
  const paths = new RoadPaths();
  const overview = new RoadPaths();

  function frameAll(shown: MapLibre, animate: boolean): void {
    frame(shown, [...view.prescriptions, ...setup.sites], animate);
  }

  function onclick({ target, point, originalEvent }: MapMouseEvent): void {
    if (originalEvent.target !== target.getCanvas()) return;
    const hit = featureAt(target, point);
    const service = plan?.services.find(({ number }) => number === hit?.service);
    onselect(service ? { service, request: hit?.request ?? null } : null);
  }

  function onready(ready: MapLibre): void {
    addRouteLayers(ready);
    zoom = ready.getZoom();
    ready.on('zoomend', () => (zoom = ready.getZoom()));
    ready.on('click', onclick);
    ready.on(
      'mousemove',
      ({ point }) => (ready.getCanvas().style.cursor = featureAt(ready, point)?.service ? 'pointer' : ''),
    );
    map = ready;
  }

  $effect(() => {
    const shown = map;
    if (shown && date) untrack(() => frameAll(shown, false));
  });
  $effect(() => {
    if (!map) return;
    show(
      map,
      'sites',
      sites.map((site) => pointFeature(site, { name: site.name })),
    );
    show(map, 'homes', homeFeatures(plan, view.prescriptions));
  });
  $effect(() =>
    overview.want(
      plan ? drawn.flatMap((service) => drivesToDraw(plan, service, firstDirection(service))) : [],
    ),
  );
  $effect(() =>
    paths.want(
      plan && selection
        ? DIRECTIONS.flatMap((direction) => drivesToDraw(plan, selection.service, direction))
        : [],
    ),
  );
  $effect(() => {
    if (map)
      show(
        map,
        'routes',
        plan
          ? drawn.flatMap((service) => routeFeatures(plan, service, [firstDirection(service)], overview))
          : [],
      );
  });
  $effect(() => {
    if (!map) return;
    show(map, 'chosen', plan && selection ? routeFeatures(plan, selection.service, DIRECTIONS, paths) : []);
    setFaded(map, selection !== null);
  });
  $effect(() => {
    const shown = map;
    if (shown && framedPlaces)
      untrack(
        () =>
          plan &&
          frame(
            shown,
            stops.map((stop) => placeOf(plan.day, stop.place)),
            true,
          ),
      );
  });
</script>

<MapView label={t('map.label')} {onready}>
  {#if map && plan}
    {#each plan.uncovered as request (request)}
      {@const patient = plan.patients[request]}
      <MapMarker {map} point={patient}>
        <strong class="uncovered" title="{patient.name} · {t('uncovered.title')}">!</strong>
      </MapMarker>
    {/each}
  {/if}
  {#if map && plan && selection}
    {@const { service } = selection}
    {#each pins as { stop, text } (stop)}
      <MapMarker {map} point={placeOf(plan.day, stop.place)}>
        <button
          class={toneOf(plan, service)}
          tabindex="-1"
          aria-label={t('map.stop', { numbers: text })}
          onclick={() => onselect({ service, request: patientAt(service, stop) })}
        >
          <StopNumber {text} isSite={stop.kind === 'site'} />
        </button>
      </MapMarker>
    {/each}
  {/if}
  {#if plan && note}<p class="note soft" title={session.words.travelNote(plan)}>{note}</p>{/if}
  <div class="whole">
    <Button label={t('map.showAll')} icon={Maximize} iconOnly onclick={() => map && frameAll(map, true)} />
  </div>
</MapView>

<style>
  button {
    display: block;
    filter: drop-shadow(0 1px 1px rgb(23 27 35 / 30%));
  }

  .uncovered {
    display: block;
    width: 20px;
    border: 2px solid var(--paper);
    border-radius: 50%;
    background: var(--danger);
    color: var(--paper);
    line-height: 16px;
    text-align: center;
  }

  .note,
  .whole {
    position: absolute;
  }

  .note {
    top: 10px;
    left: 10px;
    padding: 2px 8px;
    border-radius: 99px;
    background: var(--paper);
    box-shadow: var(--shadow);
    font-size: 11px;
  }

  .whole {
    --control-height: 31px;
    top: 76px;
    right: 9px;
  }
</style>
