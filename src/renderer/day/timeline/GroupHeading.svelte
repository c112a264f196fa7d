<!-- A carrier, or the hospital's fleet, above its rows. A drop on it goes to whichever of its vehicles costs least. -->
<script lang="ts">
  import { ChevronDown, ChevronRight } from '@lucide/svelte';
  import { sumOf } from '../../../shared/basics/units';
  import { session, t } from '../../state/session.svelte';
  import { getDrag } from '../state/drag.svelte';
  import { placeKey } from '../state/drop-rules';
  import { folds, isFolded } from './folds.svelte';
  import type { TimelineGroup } from './timeline-rows';

  let { group }: { group: TimelineGroup } = $props();
  const drag = getDrag();
  const { provider, rows, services } = $derived(group);
  const Icon = $derived(isFolded(group) ? ChevronRight : ChevronDown);
  const target = $derived(
    rows
      .map(({ vehicle: { id } }) => ({ id, cost: drag.costs?.[placeKey({ vehicle: id })] }))
      .sort((a, b) => (a.cost ?? Number.MAX_VALUE) - (b.cost ?? Number.MAX_VALUE))[0],
  );
</script>

<button
  class={['inline', 'small', { isTarget: target.cost !== undefined }]}
  aria-expanded={!isFolded(group)}
  data-vehicle={target.id}
  onclick={() => folds.set(provider.id, !isFolded(group))}
>
  <Icon size={14} />
  <strong class="clipped">{provider.carrier?.name ?? t('timeline.fleet')}</strong>
  <span class="soft">{t('timeline.group', { count: services.length })}</span>
  <span class="spacer"></span>
  {#if target.cost !== undefined}
    <strong class="figure cost">{session.words.change(target.cost)}</strong>
  {:else if services.length > 0}
    <span class="soft figure">{session.words.money(sumOf(services, ({ cost }) => cost))}</span>
  {/if}
</button>

<style>
  button {
    gap: 6px;
    width: 100%;
    min-width: 600px;
    height: 26px;
    padding: 0 12px 0 8px;
    border-top: 1px solid var(--line);
    background: var(--wash);
    white-space: nowrap;
  }

  button:hover {
    background: var(--hover);
  }

  button.isTarget {
    background: var(--good-wash);
  }

  .cost {
    color: var(--good);
  }
</style>
