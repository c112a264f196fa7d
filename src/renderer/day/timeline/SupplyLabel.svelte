<!-- One of a carrier's kinds of vehicle, and how many of them it has. -->
<script lang="ts">
  import type { Cents } from '../../../shared/basics/units';
  import { isOnDuty, type VehicleSupply } from '../../../shared/model/provider';
  import { session, t } from '../../state/session.svelte';
  import ToneIcon from '../state/ToneIcon.svelte';

  /** `cost` is what a drop on its rows would change. */
  let { vehicle, cost }: { vehicle: VehicleSupply; cost: Cents | undefined } = $props();
  const count = $derived(isOnDuty(vehicle) ? vehicle.atOnce : 0);
  const limit = $derived(count === undefined ? t('timeline.noLimit') : t('timeline.atOnce', { count }));
</script>

<span class="inline small" title="{vehicle.name} · {limit}">
  <ToneIcon tone={vehicle.class ?? 'hired'} /><span class="clipped spacer">{vehicle.name}</span>
  {#if cost !== undefined}
    <span class="figure cost">{session.words.change(cost)}</span>
  {:else if count !== undefined}
    <span class="soft figure" aria-label={limit}>×{count}</span>
  {/if}
</span>

<style>
  .inline {
    gap: 5px;
    padding: 0 8px 0 16px;
    font-weight: 500;
  }

  .cost {
    color: var(--good);
    font-size: 10.5px;
    font-weight: 600;
  }
</style>
