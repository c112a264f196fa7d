<!-- Asks which of some things an action is for. All start ticked. -->
<script lang="ts" generics="Id extends string | number">
  import { untrack } from 'svelte';
  import { Refusal } from '../../../shared/messages/refusal';
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import ErrorNotice from '../../kit/ErrorNotice.svelte';
  import { t } from '../../state/session.svelte';
  import { Task } from '../../state/task.svelte';

  interface Props {
    title: string;
    lead: string;
    action: string;
    items: { id: Id; name: string; detail: string }[];
    /** It closes the dialog, or opens the next. */
    save(ticked: Id[]): Promise<void>;
    onclose(): void;
  }

  let { title, lead, action, items, save, onclose }: Props = $props();
  let ticked = $state<Id[]>(untrack(() => items.map(({ id }) => id)));
  const task = new Task();
  const isAll = $derived(ticked.length === items.length);

  function onsubmit(): void {
    if (!task.busy)
      void task.run(() =>
        ticked.length > 0 ? save([...ticked]) : Promise.reject(new Refusal('order.tickOne')),
      );
  }
</script>

<Dialog {title} {onclose} {onsubmit}>
  <p>{lead}</p>
  <div class="items" onchange={() => (task.error = null)}>
    {#if items.length > 1}
      <label class="inline soft">
        <input
          type="checkbox"
          checked={isAll}
          indeterminate={!isAll && ticked.length > 0}
          onchange={() => (ticked = isAll ? [] : items.map(({ id }) => id))}
        />
        {t('order.tickAll')}
      </label>
    {/if}
    {#each items as { id, name, detail } (id)}
      <label class="inline">
        <input type="checkbox" value={id} bind:group={ticked} />
        <strong class="figure">{name}</strong>
        <span class="clipped">{detail}</span>
      </label>
    {/each}
  </div>
  {#snippet footer()}
    <div class="spacer"><ErrorNotice error={task.error} /></div>
    <Button label={t('action.cancel')} onclick={onclose} />
    <Button label={action} look="primary" type="submit" />
  {/snippet}
</Dialog>

<style>
  .items {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
</style>
