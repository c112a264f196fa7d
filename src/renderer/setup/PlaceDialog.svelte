<script lang="ts">
  import { type Map as MapLibre, Marker } from 'maplibre-gl';
  import type { Locality } from '../../main/geo/gazetteer';
  import { fold } from '../../shared/text';
  import { greatCircle } from '../../shared/travel';
  import type { Point } from '../../shared/units';
  import Button from '../kit/Button.svelte';
  import { loadLocalities } from '../map/base-style';
  import MapView from '../map/MapView.svelte';
  import { t } from '../state/session.svelte';

  interface Props {
    /** Its coordinates may be unset. */
    start: Point;
    onpick(point: Point, nearest: Locality): void;
    onclose(): void;
  }

  let { start, onpick, onclose }: Props = $props();
  let point = $derived<Point | null>(start.lat && start.lon ? { lat: start.lat, lon: start.lon } : null);
  let localities = $state.raw<Locality[]>([]);
  let map = $state.raw<MapLibre>();
  let dialog: HTMLDialogElement;
  const uid = $props.id();

  const labelOf = ({ name, municipality }: Locality): string =>
    name === municipality ? name : `${name}, ${municipality}`;

  function goTo(text: string): void {
    const found = localities.find((locality) => fold(labelOf(locality)) === fold(text));
    if (!found) return;
    point = { lat: found.lat, lon: found.lon };
    map?.jumpTo({ center: point, zoom: 11 });
  }

  function onready(ready: MapLibre): void {
    map = ready;
    if (point) map.jumpTo({ center: point, zoom: 11 });
    map.on('click', ({ lngLat }) => (point = { lat: +lngLat.lat.toFixed(5), lon: +lngLat.lng.toFixed(5) }));
  }

  function accept(at: Point): void {
    onpick(
      at,
      localities.reduce((a, b) => (greatCircle(b, at) < greatCircle(a, at) ? b : a)),
    );
    dialog.close();
  }

  $effect(() => {
    dialog.showModal();
    // The map shows the error, should this fail.
    loadLocalities().then(
      (loaded) => (localities = loaded),
      () => undefined,
    );
  });
  $effect(() => {
    const marker = map && point && new Marker({ color: '#1f5fd1' }).setLngLat(point).addTo(map);
    return () => marker?.remove();
  });
</script>

<dialog bind:this={dialog} aria-label={t('place.pick')} {onclose}>
  <div class="inline bar">
    <input
      class="spacer"
      list={uid}
      aria-label={t('place.search')}
      placeholder={t('place.search')}
      oninput={({ currentTarget }) => goTo(currentTarget.value)}
    />
    <datalist id={uid}>
      {#each localities as locality (locality)}<option value={labelOf(locality)}></option>{/each}
    </datalist>
  </div>
  <div class="map"><MapView label={t('place.pick')} {onready} /></div>
  <div class="inline bar">
    <p class="spacer soft">{t('place.hint')}</p>
    <Button label={t('action.cancel')} onclick={() => dialog.close()} />
    <Button
      label={t('place.use')}
      look="primary"
      disabled={!point || localities.length === 0}
      onclick={() => point && accept(point)}
    />
  </div>
</dialog>

<style>
  dialog {
    width: 760px;
    padding: 0;
    border: 0;
    border-radius: 10px;
    color: inherit;
  }

  dialog::backdrop {
    background: rgb(23 27 35 / 40%);
  }

  .bar {
    padding: 12px;
  }

  .map {
    display: grid;
    height: min(440px, 60vh);
  }
</style>
