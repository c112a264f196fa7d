<script lang="ts">
  import { type Map as MapLibre, Marker } from 'maplibre-gl';
  import { untrack } from 'svelte';
  import type { Locality } from '../../main/geo/gazetteer';
  import { fold } from '../../shared/text';
  import { greatCircle } from '../../shared/travel';
  import type { Point } from '../../shared/units';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { t } from '../state/session.svelte';
  import { loadLocalities } from './base-style';
  import MapView from './MapView.svelte';

  interface Props {
    subtitle?: string;
    /** Where the pin starts, if anywhere. */
    start: Point | null;
    /** Where the map opens when there is no pin yet. */
    near: Point | null;
    onpick(point: Point, nearest: Locality): void;
    onclose(): void;
  }

  const PASTED_POINT = /^\s*(-?\d{1,2}[.,]\d+)[,;\s]+(-?\d{1,3}[.,]\d+)\s*$/;

  let { subtitle, start, near, onpick, onclose }: Props = $props();
  let point = $state.raw<Point | null>(untrack(() => start && { lat: start.lat, lon: start.lon }));
  let localities = $state.raw<Locality[]>([]);
  let map = $state.raw<MapLibre>();
  const uid = $props.id();
  const marker = new Marker({ color: '#1f5fd1', draggable: true });
  marker.on('dragend', () => moveTo(marker.getLngLat()));

  const labelOf = ({ name, municipality }: Locality): string =>
    name === municipality ? name : `${name}, ${municipality}`;

  function moveTo({ lat, lng }: { lat: number; lng: number }): void {
    point = { lat: Number(lat.toFixed(5)), lon: Number(lng.toFixed(5)) };
  }

  /** A town's name, or coordinates copied from elsewhere. */
  function goTo(text: string): void {
    const [lat, lon] =
      PASTED_POINT.exec(text)
        ?.slice(1)
        .map((degrees) => Number(degrees.replace(',', '.'))) ?? [];
    const found =
      Math.abs(lat) <= 90 && Math.abs(lon) <= 180
        ? { lat, lon }
        : localities.find((locality) => fold(labelOf(locality)) === fold(text));
    if (!found) return;
    point = { lat: found.lat, lon: found.lon };
    map?.jumpTo({ center: point, zoom: 12 });
  }

  function onready(ready: MapLibre): void {
    const center = point ?? near;
    if (center) ready.jumpTo({ center, zoom: point ? 12 : 10 });
    ready.on('click', ({ lngLat }) => moveTo(lngLat));
    map = ready;
  }

  function accept(): void {
    const at = point;
    if (!at) return;
    onpick(
      at,
      localities.reduce((a, b) => (greatCircle(b, at) < greatCircle(a, at) ? b : a)),
    );
    onclose();
  }

  // The map shows the error, should this fail.
  loadLocalities().then(
    (loaded) => (localities = loaded),
    () => undefined,
  );
  $effect(() => {
    if (map && point) marker.setLngLat(point).addTo(map);
  });
</script>

<Dialog title={t('place.pick')} {subtitle} {onclose}>
  <input
    list={uid}
    aria-label={t('place.search')}
    placeholder={t('place.search')}
    oninput={({ currentTarget }) => goTo(currentTarget.value)}
  />
  <datalist id={uid}>
    {#each localities as locality (locality)}<option value={labelOf(locality)}></option>{/each}
  </datalist>
  <div class="map"><MapView label={t('place.pick')} {onready} /></div>
  {#snippet footer()}
    <p class="spacer soft">{t('place.hint')}</p>
    <Button label={t('action.cancel')} onclick={onclose} />
    <Button
      label={t('place.use')}
      look="primary"
      disabled={!point || localities.length === 0}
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
