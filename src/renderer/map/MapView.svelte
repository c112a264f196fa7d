<script lang="ts">
  import { Map as MapLibre, NavigationControl, ScaleControl, setWorkerUrl } from 'maplibre-gl';
  import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
  import { onMount, type Snippet } from 'svelte';
  import { Refusal } from '../../shared/messages/refusal';
  import Placeholder from '../kit/Placeholder.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import { loadBaseStyle } from './base-style';
  import 'maplibre-gl/dist/maplibre-gl.css';

  interface Props {
    label: string;
    onready(map: MapLibre): void;
    /** Laid over the map. */
    children?: Snippet;
  }

  const MAINLAND: [number, number, number, number] = [-9.6, 36.9, -6.1, 42.2];

  let { label, onready, children }: Props = $props();
  let container: HTMLElement;
  let isReady = $state(false);
  const task = new Task();

  async function createMap(): Promise<MapLibre> {
    setWorkerUrl(workerUrl);
    const style = await loadBaseStyle();
    const locale = {
      'Map.Title': label,
      'Marker.Title': t('place.marker'),
      'NavigationControl.ZoomIn': t('map.zoomIn'),
      'NavigationControl.ZoomOut': t('map.zoomOut'),
    };
    try {
      const maxZoom = session.facts?.roads.map ? 18 : 16;
      const options = { minZoom: 5, maxZoom, dragRotate: false, attributionControl: { compact: false } };
      return new MapLibre({ container, style, bounds: MAINLAND, locale, ...options })
        .addControl(new NavigationControl({ showCompass: false }))
        .addControl(new ScaleControl());
    } catch {
      throw new Refusal('map.unavailable');
    }
  }

  onMount(() => {
    let map: MapLibre | undefined;
    const created = task.run(async () => {
      map = await createMap();
      map.keyboard.disableRotation();
      await map.once('style.load');
      onready(map);
      isReady = true;
    });
    return () => void created.then(() => map?.remove());
  });
</script>

<div class="frame">
  <div class="map" bind:this={container}></div>
  {#if isReady}{@render children?.()}{:else}<div class="cover"><Placeholder error={task.error} /></div>{/if}
</div>

<style>
  .frame {
    position: relative;
    overflow: hidden;
  }

  .map,
  .cover {
    position: absolute;
    inset: 0;
    font: inherit;
  }

  .cover {
    z-index: 3;
    display: flex;
    background: var(--wash);
  }

  .frame :global(.maplibregl-ctrl-attrib) {
    font-size: 10px;
  }
</style>
