<script lang="ts">
  import { type Map as MapLibre, Marker } from 'maplibre-gl';
  import { untrack } from 'svelte';
  import type { Point } from '../../shared/basics/units';
  import type { Locality } from '../../shared/setup/localities';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { t } from '../state/session.svelte';
  import { localities } from './localities.svelte';
  import MapView from './MapView.svelte';
  import PlaceSearch from './PlaceSearch.svelte';

  interface Props {
    subtitle?: string;
    /** Where the pin starts, if anywhere. */
    start: Point | null;
    /** Where the map opens when there is no pin yet. */
    near: Point | null;
    onpick(point: Point, nearest: Locality): void;
    onclose(): void;
  }

  let { subtitle, start, near, onpick, onclose }: Props = $props();
  let point = $state.raw<Point | null>(untrack(() => start && { lat: start.lat, lon: start.lon }));
  let map = $state.raw<MapLibre>();
  const marker = new Marker({ color: '#1f5fd1', draggable: true });
  marker.on('dragend', () => moveTo(marker.getLngLat()));

  function moveTo({ lat, lng }: { lat: number; lng: number }): void {
    point = { lat: Number(lat.toFixed(5)), lon: Number(lng.toFixed(5)) };
  }

  function goTo({ lat, lon }: Point, isExact: boolean): void {
    point = { lat, lon };
    map?.jumpTo({ center: point, zoom: isExact ? map.getMaxZoom() - 2 : 12 });
  }

  function onready(ready: MapLibre): void {
    const center = point ?? near;
    if (center) ready.jumpTo({ center, zoom: point ? ready.getMaxZoom() - 4 : 10 });
    ready.on('click', ({ lngLat }) => moveTo(lngLat));
    // The arrow keys move the map, so this lets the keyboard put the pin anywhere.
    ready.getCanvas().addEventListener('keydown', ({ key }) => key === 'Enter' && moveTo(ready.getCenter()));
    map = ready;
  }

  function accept(): void {
    const nearest = point && localities.nearest(point);
    if (!point || !nearest) return;
    onpick(point, nearest);
    onclose();
  }

  $effect(() => {
    if (map && point) marker.setLngLat(point).addTo(map);
  });
</script>

<Dialog title={t('place.pick')} {subtitle} {onclose}>
  <PlaceSearch near={start ?? near} onfound={goTo} />
  <div class="map"><MapView label={t('place.pick')} {onready} /></div>
  {#snippet footer()}
    <p class="spacer soft">{t('place.hint')}</p>
    <Button label={t('action.cancel')} onclick={onclose} />
    <Button
      label={t('place.use')}
      look="primary"
      disabled={!point || localities.all.length === 0}
      onclick={accept}
    />
  {/snippet}
</Dialog>

<style>
  .map {
    display: grid;
    height: min(440px, 56vh);
  }
</style>
