<!-- During a drag: the best services to join, and hired transport or the cheapest carrier, which may be far down the timeline. -->
<script lang="ts">
  import { FLEET, HIRED, isHired } from '../../../shared/model/provider';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { session, t } from '../../state/session.svelte';
  import { getDrag } from '../state/drag.svelte';
  import { placeKey } from '../state/drop-rules';
  import { vehicleName } from '../state/edit-text';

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
    const bought = plan.day.vehicles
      .filter(({ id, provider }) => provider !== FLEET && !(id === HIRED && isHired(held.service)))
      .map(({ id }) => ({
        text: vehicleName(plan, id),
        cost: costs[placeKey({ vehicle: id })],
        vehicle: id,
        service: undefined,
      }))
      .filter(({ cost, vehicle }) => cost !== undefined || vehicle === HIRED)
      .sort((a, b) => (a.cost ?? 0) - (b.cost ?? 0));
    return [...joins.slice(0, MOST_SERVICES), ...bought.slice(0, 1)];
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
