<script lang="ts">
  import { type Map as MapLibre, Marker } from 'maplibre-gl';
  import type { Snippet } from 'svelte';
  import type { Point } from '../../shared/basics/units';

  let { map, point, children }: { map: MapLibre; point: Point; children: Snippet } = $props();

  /** The map moves the element into its own container, so Svelte is left an outer one to keep track of. */
  function pin(element: HTMLElement): () => void {
    const marker = new Marker({ element }).setLngLat(point).addTo(map);
    return () => marker.remove();
  }
</script>

<div><div {@attach pin}>{@render children()}</div></div>
