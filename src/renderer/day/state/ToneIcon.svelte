<script lang="ts">
  import { Ambulance, CarTaxiFront, Van } from '@lucide/svelte';
  import type { Tone } from './selection';

  let { tone }: { tone: Tone } = $props();
  const Icon = $derived({ vdtd: Van, ambulance: Ambulance, hired: CarTaxiFront }[tone]);
</script>

<span class={['inline', tone]}><Icon size={15} /></span>

<style>
  span {
    color: var(--tone);
  }
</style>
