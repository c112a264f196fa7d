<script lang="ts">
  import { Maximize } from '@lucide/svelte';
  import type { Map as MapLibre, MapMouseEvent } from 'maplibre-gl';
  import { untrack } from 'svelte';
  import type { DayView } from '../../main/planning/day-view';
  import { stopsInOrder } from '../../shared/rules/judge';
  import type { Setup } from '../../shared/setup';
  import Button from '../kit/Button.svelte';
  import { pointFeature } from '../map/base-style';
  import MapMarker from '../map/MapMarker.svelte';
  import MapView from '../map/MapView.svelte';
  import { addRouteLayers, featureAt, frame, setFaded, show } from '../map/route-layers';
  import StopNumber from '../map/StopNumber.svelte';
  import { t } from '../state/session.svelte';
  import { homeFeatures, routeFeatures } from './map-features';
  import { type SelectionProps, toneOf } from './selection';
  import { pinsFor } from './stop-pins';

  let { view, setup, selection, onselect }: Omit<SelectionProps, 'plan'> & { view: DayView; setup: Setup } =
    $props();
  let map = $state.raw<MapLibre>();
  const { plan } = $derived(view);
  let zoom = $state(0);
  const stops = $derived(selection ? stopsInOrder(selection.service) : []);
  const pins = $derived.by(() => {
    const [shown, points] = [map, plan?.day.travel.points];
    return shown && points && zoom > 0 ? pinsFor(stops, (stop) => shown.project(points[stop.place])) : [];
  });
  /** The map moves only when the selected service stops somewhere else, not with every better plan. */
  const framedPlaces = $derived(
    stops
      .map((stop) => stop.place)
      .sort()
      .join(),
  );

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
    frameAll(ready, false);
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
    if (!map) return;
    show(
      map,
      'sites',
      (plan?.setup ?? setup).sites.map((site) => pointFeature(site, { name: site.name })),
    );
    show(map, 'homes', homeFeatures(plan, view.prescriptions));
    show(map, 'routes', plan?.services.map((service) => routeFeatures(plan, service)[0]) ?? []);
  });
  $effect(() => {
    if (!map) return;
    show(map, 'chosen', plan && selection ? routeFeatures(plan, selection.service) : []);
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
            stops.map((stop) => plan.day.travel.points[stop.place]),
            true,
          ),
      );
  });
</script>

<MapView label={t('map.label')} {onready}>
  {#if map && plan && selection}
    {@const { service } = selection}
    {#each pins as { stop, text } (stop)}
      <MapMarker {map} at={plan.day.travel.points[stop.place]}>
        <button
          class={toneOf(plan, service)}
          tabindex="-1"
          aria-label={t('map.stop', { numbers: text })}
          onclick={() => onselect({ service, request: stop.at === 'home' ? stop.requests[0] : null })}
        >
          <StopNumber {text} isSite={stop.at === 'site'} />
        </button>
      </MapMarker>
    {/each}
  {/if}
  {#if plan}<p class="note soft" title={t('travel.estimatedNote')}>{t('map.estimated')}</p>{/if}
  <div class="whole">
    <Button label={t('map.showAll')} icon={Maximize} iconOnly onclick={() => map && frameAll(map, true)} />
  </div>
</MapView>

<style>
  button {
    display: block;
    filter: drop-shadow(0 1px 1px rgb(23 27 35 / 30%));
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
