<script lang="ts">
  import { CalendarClock, CheckCheck, ClipboardPen, Lock, LockOpen } from '@lucide/svelte';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import { openRides } from '../../../shared/views/planned-rides';
  import Button from '../../kit/Button.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';

  let { service }: { service: NumberedService } = $props();
  const editor = getEditor();
  const { number, isLocked } = $derived(service);
  /** A ride that the to-do list asks about is marked by itself, or its question would go unseen. */
  const unmarked = $derived.by(() => {
    const asked = editor.view.todo.flatMap((item) => ('rides' in item ? item.rides : []));
    return openRides(editor.view.logInForce, service).filter(
      (ride) => !asked.some(({ leg }) => leg === ride.leg),
    );
  });
</script>

<div class="inline">
  <Button
    label={t(isLocked ? 'edit.unlock' : 'edit.lock')}
    icon={isLocked ? LockOpen : Lock}
    look="quiet"
    onclick={() => editor.attempt({ kind: 'lock', service: number, isLocked: !isLocked })}
  />
  <Button
    label={t('edit.change')}
    icon={CalendarClock}
    look="quiet"
    onclick={() => editor.open({ kind: 'change', service })}
  />
  {#if editor.view.publishedAt}
    <Button
      label={t('actuals.open')}
      icon={ClipboardPen}
      look="quiet"
      onclick={() => editor.open({ kind: 'actuals', service })}
    />
    <Button
      label={t('status.allDone')}
      icon={CheckCheck}
      look="quiet"
      disabled={unmarked.length === 0}
      onclick={() => editor.mark(unmarked.map(({ leg }) => ({ leg, status: 'done' })))}
    />
  {/if}
</div>

<style>
  div {
    flex-wrap: wrap;
    gap: 0;
    margin: 2px 0 -4px -9px;
    font-size: var(--text-small);
  }

  div :global(button) {
    padding: 0 8px;
  }
</style>
