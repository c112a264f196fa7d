<!-- Where a carrier's service stands, and what can be recorded about it. -->
<script lang="ts">
  import { acceptanceOf } from '../../../shared/model/orders';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import { orderHindrance } from '../../../shared/views/order-hindrance';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { openRides } from '../../../shared/views/planned-rides';
  import Button from '../../kit/Button.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { canRefuse, toneOfState } from './order-standing';
  import StatePill from './StatePill.svelte';

  let { plan, service }: { plan: PlanView; service: NumberedService } = $props();
  const editor = getEditor();
  const { number } = $derived(service);
  const { orders, logInForce: log, publishedAt } = $derived(editor.view);
  const order = $derived(orders.find(({ services }) => services.some((each) => each.number === number)));
  const line = $derived(order?.services.find((each) => each.number === number));
  const acceptance = $derived(acceptanceOf(plan.day, log, service));
</script>

{#if order && line && publishedAt}
  {@const { state } = line}
  {@const isOpen = state === 'proposed' || state === 'sent'}
  {@const facts = [
    isOpen && acceptance && t('order.lapsed'),
    acceptance?.plate,
    acceptance?.driver,
    acceptance?.agreedBy && t('order.agreedBy', { name: acceptance.agreedBy }),
  ].filter(Boolean)}
  <div role="group" aria-label={t('order.title')}>
    <div class="inline wrapping">
      <StatePill tone={toneOfState(state)} text={t(`order.state.${state}`)} />
      <span class="spacer"></span>
      {#if state === 'refused'}
        <Button
          label={t(service.isUnderWay ? 'rescue.open' : 'order.nextOffer')}
          onclick={() => editor.open(service.isUnderWay ? { kind: 'rescue', service } : { kind: 'proposal' })}
        />
      {:else}
        {#if state === 'proposed'}
          <Button
            label={t('order.saveDue', { count: 1 })}
            disabled={!!orderHindrance(editor.view)}
            onclick={() => editor.saveOrders([order.carrier.id])}
          />
        {:else if service.rides.some(({ leg }) => log.rides[leg] !== 'cancelled')}
          <Button
            label={t(isOpen ? 'order.accept' : 'order.accept.crew')}
            onclick={() => editor.open({ kind: 'accept', order, services: [number] })}
          />
        {/if}
        {#if canRefuse({ ...line, service })}
          <Button
            label={t('order.refuse')}
            onclick={() => editor.task.busy || editor.run(() => editor.refuse([number]))}
          />
        {:else if openRides(log, service).length > 0}
          <Button label={t('order.miss')} onclick={() => editor.open({ kind: 'miss', service })} />
        {/if}
      {/if}
    </div>
    {#if facts.length > 0}<p class="soft small">{facts.join(' · ')}</p>{/if}
  </div>
{/if}

<style>
  .inline {
    gap: 4px 6px;
  }

  p {
    margin-top: 4px;
    overflow-wrap: anywhere;
  }
</style>
