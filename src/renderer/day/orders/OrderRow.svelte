<script lang="ts">
  import { Download } from '@lucide/svelte';
  import type { CarrierOrder } from '../../../main/features/follow-up/carrier-orders';
  import { wallClock } from '../../../shared/basics/clock';
  import { orderHindrance } from '../../../shared/views/order-hindrance';
  import Button from '../../kit/Button.svelte';
  import { api } from '../../state/backend';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import type { SelectionProps } from '../state/selection';
  import { canRefuse, linesOf, standingOf, toneOfState } from './order-standing';
  import StatePill from './StatePill.svelte';

  let { order, selection, onselect }: Omit<SelectionProps, 'plan'> & { order: CarrierOrder } = $props();
  const editor = getEditor();
  const { view } = $derived(editor);
  const { carrier, held } = $derived(order);
  const lines = $derived(linesOf(view, order));
  const standing = $derived(standingOf(order));
  /** A yes to a whole order is a yes to the version that the carrier holds. */
  const sent = $derived(lines.filter(({ state }) => state === 'sent'));
  const accepted = $derived(lines.filter(({ state }) => state === 'accepted'));
  const refusable = $derived(lines.filter(canRefuse));
  const withdrawn = $derived(
    order.isDue ? order.changes.flatMap(({ kind, number }) => (kind === 'withdrawn' ? number : [])) : [],
  );
  /** With their places in the log. Those that were recorded together are taken back together. */
  const refusals = $derived(
    Map.groupBy(
      (view.log.failures ?? [])
        .map((failure, index) => ({ ...failure, index }))
        .filter((each) => each.kind === 'refused' && each.carrier === carrier.id),
      ({ at }) => at,
    ),
  );
  /** Tab stops at one service of each carrier, and the arrows move among the others. */
  const tabStop = $derived(
    (lines.find(({ number }) => number === selection?.service.number) ?? lines.at(0))?.number,
  );

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const { previousElementSibling, nextElementSibling } = event.currentTarget;
    const neighbour = { ArrowLeft: previousElementSibling, ArrowRight: nextElementSibling }[event.key];
    if (neighbour instanceof HTMLElement) neighbour.focus();
  }

  function takeBack(failures: number[]): void {
    // The change in hand may be about to alter those places.
    if (!editor.task.busy)
      void editor.run(() => api.orders['take-back'].$post({ json: { ...editor.seen, failures } }));
  }
</script>

<li aria-label={carrier.name}>
  <div class="inline">
    <h3 class="clipped" title={carrier.name}>{carrier.name}</h3>
    <StatePill tone={toneOfState(standing)} text={t(`order.standing.${standing}`)} />
    <span class="spacer"></span>
    {#if view.publishedAt}
      {#if sent.length + accepted.length > 0}
        <Button
          label={t(sent.length > 0 ? 'order.accept' : 'order.accept.crew')}
          look={sent.length > 0 ? 'plain' : 'quiet'}
          onclick={() =>
            editor.open({
              kind: 'accept',
              order,
              services: (sent.length > 0 ? sent : accepted).map(({ number }) => number),
            })}
        />
      {/if}
      {#if refusable.length > 0}
        <Button
          label={t('order.refuse.some')}
          look="quiet"
          onclick={() => editor.open({ kind: 'refuse', order })}
        />
      {/if}
    {/if}
    <Button
      label={t('order.saveOne', { name: carrier.name })}
      icon={Download}
      look="quiet"
      iconOnly
      disabled={!!orderHindrance(view)}
      onclick={() => editor.saveOrders([carrier.id])}
    />
  </div>
  <p class="soft small contacts">
    {[
      held && t('order.held', { version: held.version, at: session.words.dateAndTime(held.at) }),
      carrier.contact,
      carrier.phone,
      carrier.email || t('order.noEmail'),
    ]
      .filter(Boolean)
      .join(' · ')}
  </p>
  {#if lines.length > 0}
    <div class="inline wrapping services" role="toolbar" aria-label={t('order.sheet.services')}>
      {#each lines as { number, state, service } (number)}
        {@const [time, text] = [wallClock(service.rides[0].pickup), t(`order.state.${state}`)]}
        <button
          type="button"
          class="figure"
          aria-label={t('order.service', { number, time, state: text })}
          tabindex={number === tabStop ? 0 : -1}
          {onkeydown}
          aria-pressed={selection?.service.number === number}
          onclick={() => onselect({ service, request: null })}
        >
          <StatePill tone={toneOfState(state)} text="{number} · {time} · {text}" />
        </button>
      {/each}
    </div>
  {/if}
  {#if withdrawn.length > 0}
    <p class="small">
      {t('order.withdrawnSince', { count: withdrawn.length, numbers: withdrawn.join(', ') })}
    </p>
  {/if}
  {#each refusals as [at, own] (at)}
    <p class="inline small">
      {t('order.refusal', {
        count: own.length,
        numbers: own.map(({ service }) => service).join(', '),
        at: session.words.dateAndTime(at),
      })}
      <Button
        label={t('order.takeBack')}
        look="quiet"
        onclick={() => takeBack(own.map(({ index }) => index))}
      />
    </p>
  {/each}
</li>

<style>
  li {
    --control-height: 26px;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
    padding: 8px 16px 10px;
    border-bottom: 1px solid var(--line);
  }

  .contacts {
    overflow-wrap: anywhere;
  }

  .services {
    gap: 4px;
    margin-top: 2px;
  }

  .services button {
    border-radius: 99px;
  }

  [aria-pressed='true'] {
    box-shadow: 0 0 0 2px var(--ink);
  }
</style>
