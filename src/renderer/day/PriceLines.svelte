<script lang="ts">
  import type { Day } from '../../shared/day';
  import { isBilledOnEstimate } from '../../shared/estimates';
  import type { JudgedService } from '../../shared/rules/judge';
  import { sumOf } from '../../shared/units';
  import { session, t } from '../state/session.svelte';

  let { day, service }: { day: Day; service: JudgedService } = $props();
  const { words } = $derived(session);
  const saving = $derived(sumOf(service.shares, (share) => share.individualCost) - service.cost);
</script>

<section>
  <h3 class="soft small">{t('price.title')}</h3>
  <dl>
    {#each service.price as { term, quantity, cents } (term)}
      <dt>
        {t(`price.${term}`, {
          count: quantity,
          distance: words.km(quantity),
        })}{#if term === 'distance' && isBilledOnEstimate(day, service)}&nbsp;{t('price.estimated')}{/if}
      </dt>
      <dd class="figure">{words.money(cents)}</dd>
    {/each}
    <dt class="total">{t('column.total')}</dt>
    <dd class="total figure">{words.money(service.cost)}</dd>
    {#if saving > 0}
      <dt class="saving">{t('price.saving')}</dt>
      <dd class="saving figure">{words.money(saving)}</dd>
    {/if}
  </dl>
</section>

<style>
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    row-gap: 3px;
    margin-top: 3px;
  }

  dd {
    padding-left: 12px;
    text-align: right;
  }

  .total {
    padding-top: 3px;
    border-top: 1px solid var(--line);
    font-weight: 600;
  }

  .saving {
    color: var(--good);
  }
</style>
