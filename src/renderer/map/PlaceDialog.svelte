<!-- The map's library is most of the window's code, so it loads only where a map is shown. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type PlacePicker from './PlacePicker.svelte';

  let props: ComponentProps<typeof PlacePicker> = $props();
</script>

{#await import('./PlacePicker.svelte') then { default: Picker }}<Picker {...props} />{/await}
