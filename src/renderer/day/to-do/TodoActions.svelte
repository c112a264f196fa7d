<!-- The ways to settle one item of the to-do list. Planning, publishing and printing have their buttons above it. -->
<script lang="ts">
  import type { KeepableKind } from '../../../main/features/live-day/trip-questions';
  import type { Todo } from '../../../main/features/overview/todo';
  import type { Direction, LegId } from '../../../shared/model/request';
  import { orderHindrance } from '../../../shared/views/order-hindrance';
  import { isUnusable } from '../../../shared/views/plan-view';
  import Button from '../../kit/Button.svelte';
  import { api } from '../../state/backend';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import type { SelectionProps, Tab } from '../state/selection';
  import { isToReprint } from './todo-text';

  let {
    item,
    onselect,
    tab = $bindable(),
  }: Pick<SelectionProps, 'onselect'> & { item: Todo; tab: Tab } = $props();
  const editor = getEditor();
  const { plan, date, printed, outdatedBy, isOver } = $derived(editor.view);
  const service = $derived(
    'service' in item ? plan?.services.find(({ number }) => number === item.service) : undefined,
  );

  function keep(requisition: string, kind: KeepableKind, direction?: Direction): Promise<void> {
    return editor.run(() =>
      api.changes.keep.$post({ json: { ...editor.seen, requisition, kind, direction } }),
    );
  }

  function cancelRides(rides: { leg: LegId }[]): Promise<void> {
    return editor.mark(rides.map(({ leg }) => ({ leg, status: 'cancelled' })));
  }

  function setCancelled(requisition: string, seen: string, cancelled: boolean): Promise<void> {
    return editor.run(async () => {
      await api.prescriptions.cancelled.$put({ json: { date, requisition, cancelled, seen } });
      await session.refresh();
    });
  }

  function showRough(): void {
    session.recordsTab = 'rough';
    session.screen = 'records';
  }
</script>

{#snippet way(to: Tab, label: string)}
  {#if tab !== to}<Button {label} onclick={() => (tab = to)} />{/if}
{/snippet}

{#if service && 'rides' in item && item.kind !== 'noShow' && item.kind !== 'atSite'}
  <Button
    label={t('todo.action.show')}
    look="quiet"
    onclick={() => onselect({ service, request: item.rides[0].request })}
  />
{/if}
{#if (item.kind === 'stranded' || item.kind === 'refused') && service}
  <Button label={t('rescue.open')} onclick={() => editor.open({ kind: 'rescue', service })} />
{:else if item.kind === 'refused'}
  <Button label={t('order.nextOffer')} onclick={() => editor.open({ kind: 'proposal' })} />
{:else if item.kind === 'send' || item.kind === 'unsent'}
  {#if tab !== 'orders' && !orderHindrance(editor.view)}
    <Button
      label={t('order.saveDue', { count: item.carriers.length })}
      onclick={() => {
        tab = 'orders';
        void editor.saveOrders();
      }}
    />
  {/if}
{:else if item.kind === 'unanswered'}
  {@render way('orders', t('order.show'))}
{:else if item.kind === 'doubleBooked'}
  {@const numbers = [item.service, ...(item.other.date === date ? [item.other.service] : [])]}
  {#each plan?.services.filter(({ number }) => numbers.includes(number)) ?? [] as each (each.number)}
    <Button
      label={t('service.name', { number: each.number })}
      onclick={() => onselect({ service: each, request: null })}
    />
  {/each}
{:else if item.kind === 'atSite'}
  <Button label={t('todo.action.noRide')} onclick={() => keep(item.requisition, 'atSite')} />
  <Button label={t('todo.action.keepReturn')} onclick={() => editor.putBack(item.requisition)} />
{:else if item.kind === 'broughtIn'}
  <Button label={t('todo.action.checked')} onclick={() => keep(item.requisition, 'broughtIn')} />
{:else if item.kind === 'cancelled'}
  {@const wayIn = item.rides.find(({ direction }) => direction === 'outward')}
  {#if wayIn && item.mayBeCollected}
    <Button
      label={t('todo.action.collected')}
      onclick={() => editor.mark([{ leg: wayIn.leg, status: 'done' }])}
    />
  {/if}
  <Button label={t('todo.action.markCancelled')} onclick={() => cancelRides(item.rides)} />
{:else if item.kind === 'changed' || item.kind === 'rebooked'}
  {@const { kind, requisition, name } = item}
  {#if kind === 'rebooked'}
    <Button label={t('todo.action.noRide')} onclick={() => keep(requisition, kind)} />
  {:else}
    {#each item.keepable as direction (direction)}
      <Button
        label={t(direction === 'outward' ? 'todo.action.keepOutward' : 'todo.action.keepReturn')}
        onclick={() => keep(requisition, kind, direction)}
      />
    {/each}
  {/if}
  <Button
    label={t('todo.action.otherRide')}
    onclick={() => editor.open({ kind: 'otherRide', requisition, name })}
  />
{:else if item.kind === 'noShow'}
  <Button label={t('todo.action.keepReturn')} onclick={() => keep(item.requisition, 'noShow')} />
  <Button label={t('status.cancelReturn')} onclick={() => cancelRides(item.rides)} />
{:else if item.kind === 'askedAgain'}
  <Button
    label={t('todo.action.noRide')}
    onclick={() => setCancelled(item.requisition, item.version, true)}
  />
  <Button
    label={t('prescription.restore')}
    onclick={() => setCancelled(item.requisition, item.version, false)}
  />
{:else if item.kind === 'tooLate'}
  <Button
    label={t('todo.action.leaveOut')}
    onclick={() =>
      editor.run(() => api.changes['leave-out'].$post({ json: { ...editor.seen, ways: item.ways } }))}
  />
  {#if !isOver}<Button
      label={t('todo.action.earliest')}
      onclick={() => editor.open({ kind: 'proposal' })}
    />{/if}
{:else if item.kind === 'outdated'}
  <Button label={t('todo.action.update')} onclick={() => editor.open({ kind: 'proposal' })} />
{:else if item.kind === 'lost'}
  <Button
    label={t('todo.action.checked')}
    onclick={() => editor.run(() => api.printing['loss-checked'].$post({ json: { date } }))}
  />
{:else if item.kind === 'sheets'}
  {#if plan && !isUnusable(outdatedBy) && isToReprint(item.keys, printed)}
    <Button label={t('paper.reprint')} onclick={() => (session.screen = 'reprint')} />
  {/if}
  <Button
    label={t('todo.action.driversTold', { count: item.keys.length })}
    onclick={() =>
      editor.run(() => api.printing['drivers-told'].$post({ json: { ...editor.seen, keys: item.keys } }))}
  />
{:else if item.kind === 'calls'}
  {@render way('calls', t('todo.action.calls'))}
{:else if item.kind === 'held' || item.kind === 'warnings'}
  {@render way(item.kind, t('day.held.show'))}
{:else if item.kind === 'rough'}
  <Button label={t('location.show')} onclick={showRough} />
{/if}
