<!-- During a drag: hired transport and the best services to join, which may be far down the timeline. -->
<script lang="ts">
  import { HIRED, isHired } from '../../../shared/model/provider';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { session, t } from '../../state/session.svelte';
  import { getDrag } from '../state/drag.svelte';
  import { placeKey } from '../state/drop-rules';

  const MOST_SERVICES = 3;

  let { plan }: { plan: PlanView } = $props();
  const drag = getDrag();
  const zones = $derived.by(() => {
    const { costs, held } = drag;
    if (!costs || !held) return [];
    const joins = plan.services
      .flatMap(({ number, vehicle }) => {
        const cost = costs[placeKey({ service: number })];
        return cost === undefined
          ? []
          : [{ text: t('service.name', { number }), cost, vehicle, service: number }];
      })
      .sort((a, b) => a.cost - b.cost);
    const hired = {
      text: t('edit.toHired'),
      cost: costs[placeKey({ vehicle: HIRED })],
      vehicle: HIRED,
      service: undefined,
    };
    return [...joins.slice(0, MOST_SERVICES), ...(isHired(held.service) ? [] : [hired])];
  });
</script>

{#if zones.length > 0}
  <div class="inline">
    {#each zones as { text, cost, vehicle, service } (service)}
      <p
        class={['inline', 'spacer', { isLegal: cost !== undefined }]}
        data-vehicle={vehicle}
        data-service={service}
      >
        <span class="clipped">{text}</span>
        {#if cost !== undefined}<strong class="figure">{session.words.change(cost)}</strong>{/if}
      </p>
    {/each}
  </div>
{/if}

<style>
  div {
    padding: 6px 16px;
    border-top: 1px solid var(--line);
  }

  p {
    justify-content: center;
    min-width: 0;
    height: 34px;
    padding: 0 8px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
    color: var(--ink-soft);
  }

  .isLegal {
    border-color: var(--good);
    background: var(--good-wash);
    color: var(--good);
  }
</style>
