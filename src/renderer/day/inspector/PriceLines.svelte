<script lang="ts">
  import { sumOf } from '../../../shared/basics/units';
  import { contractOf } from '../../../shared/model/day';
  import { carrierOf, vehicleOf } from '../../../shared/model/plan';
  import type { PriceLine } from '../../../shared/model/price-lines';
  import { actualPrice } from '../../../shared/pricing/actual-price';
  import { totalOf } from '../../../shared/pricing/price';
  import { classOf } from '../../../shared/rules/judge';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import { ruleBehind, tariffName } from '../../../shared/savings/price-text';
  import { isBilledOnEstimate } from '../../../shared/views/estimates';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';

  let { plan, service }: { plan: PlanView; service: NumberedService } = $props();
  const editor = getEditor();
  const { words } = $derived(session);
  const { day } = $derived(plan);
  const saving = $derived(sumOf(service.shares, (share) => share.individualCost) - service.cost);
  const vehicleClass = $derived(classOf(day, service));
  const { tariff } = $derived(contractOf(day, vehicleOf(day, service)));
  const actual = $derived(actualPrice(day, editor.view.logInForce, service).lines);
  const differs = $derived(JSON.stringify(actual) !== JSON.stringify(service.price));
</script>

{#snippet terms(lines: PriceLine[])}
  {#each lines as line (line.term)}
    <dt>
      {t(`price.${line.term}`, {
        count: line.quantity,
        distance: words.exactKm(line.quantity),
      })}{#if line.term === 'distance' && isBilledOnEstimate(day, service)}&nbsp;{t('price.estimated')}{/if}
      <p class="soft small">{ruleBehind(line, lines, tariff, vehicleClass, words)}</p>
    </dt>
    <dd class="figure">{words.money(line.cents)}</dd>
  {/each}
  <dt class="total">{t('column.total')}</dt>
  <dd class="total figure">{words.money(totalOf(lines))}</dd>
{/snippet}

<section>
  <h3 class="soft small">
    {t(differs ? 'price.planned' : 'price.title')} · {tariffName(
      plan.setup,
      plan.date,
      vehicleClass,
      words,
      carrierOf(day, service)?.key,
    )}
  </h3>
  <dl>
    {@render terms(service.price)}
    {#if saving > 0}
      <dt class="saving">{t('price.saving')}</dt>
      <dd class="saving figure">{words.money(saving)}</dd>
    {/if}
  </dl>
</section>
{#if differs}
  <section aria-label={t('price.actual')}>
    <h3 class="soft small">{t('price.actual')}</h3>
    <dl>{@render terms(actual)}</dl>
  </section>
{/if}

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
