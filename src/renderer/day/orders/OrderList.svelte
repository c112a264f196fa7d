<!-- Each carrier's order for the day. -->
<script lang="ts">
  import { Download, Search, Send } from '@lucide/svelte';
  import { matchesQuery } from '../../../shared/basics/folding';
  import { orderHindrance } from '../../../shared/views/order-hindrance';
  import Button from '../../kit/Button.svelte';
  import Placeholder from '../../kit/Placeholder.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import type { SelectionProps } from '../state/selection';
  import OrderRow from './OrderRow.svelte';

  /** More do not fit on a small screen. */
  const MOST_WITHOUT_SEARCH = 4;

  let { selection, onselect }: Omit<SelectionProps, 'plan'> = $props();
  let query = $state('');
  const editor = getEditor();
  const { orders } = $derived(editor.view);
  const due = $derived(orders.filter(({ isDue }) => isDue).length);
  const hindrance = $derived(orderHindrance(editor.view));
  const all = $derived(orders.map(({ carrier }) => carrier.id));
  const found = $derived(
    orders.filter(({ carrier }) => matchesQuery(query, carrier.name, carrier.contact, carrier.phone)),
  );
</script>

{#if orders.length === 0}
  <Placeholder icon={Send} title={t('order.none.title')} text={t('order.none')} />
{:else}
  <div class="inline toolbar">
    <p class="spacer soft small" role="status">
      {t(hindrance ?? (editor.isSavingOrders ? 'order.saving' : due > 0 ? 'order.lead' : 'order.upToDate'))}
    </p>
    {#if orders.length > MOST_WITHOUT_SEARCH || query}
      <input
        type="search"
        size="17"
        aria-label={t('order.search')}
        placeholder={t('order.search')}
        bind:value={query}
      />
    {/if}
    <!-- One button for both, so that the keyboard's focus stays on it. -->
    <Button
      label={due > 0 ? t('order.saveDue', { count: due }) : t('order.saveAll')}
      icon={Download}
      look={due > 0 && !hindrance ? 'primary' : 'plain'}
      disabled={!!hindrance}
      onclick={() => editor.saveOrders(due > 0 ? undefined : all)}
    />
  </div>
  {#if found.length === 0}<Placeholder icon={Search} text={t('order.noMatch', { query })} />{:else}
    <ul aria-label={t('order.tab')}>
      {#each found as order (order.carrier.id)}<OrderRow {order} {selection} {onselect} />{/each}
    </ul>{/if}
{/if}

<style>
  ul {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
  }
</style>
