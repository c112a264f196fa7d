<!-- What happened to one patient's rides on a published day. -->
<script lang="ts">
  import { AlarmClockCheck } from '@lucide/svelte';
  import { requestOf } from '../../../shared/model/day';
  import { RIDE_STATUSES, type RideStatus } from '../../../shared/model/day-log';
  import { type LegId, liveLegs, type RequestId } from '../../../shared/model/request';
  import type { PlanView } from '../../../shared/views/plan-view';
  import Button from '../../kit/Button.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';

  let { plan, request }: { plan: PlanView; request: RequestId } = $props();
  const editor = getEditor();
  const { rides } = $derived(editor.view.log);
  /** A way that was moved to another service is marked there. */
  const markable = $derived(liveLegs(requestOf(plan.day, request)));

  function toggle(leg: LegId, status: RideStatus): void {
    void editor.mark([{ leg, status: rides[leg] === status ? null : status }]);
  }
</script>

<div class="marks">
  {#each markable as { id, direction } (direction)}
    <div class="inline" role="group" aria-label={t('status.label', { direction: t(`journey.${direction}`) })}>
      <span class="soft small way">{t(`journey.${direction}`)}</span>
      <div class="choices small">
        {#each RIDE_STATUSES as status (status)}
          <button
            role="switch"
            aria-checked={rides[id] === status}
            class={status}
            onclick={() => toggle(id, status)}
          >
            {t(`status.${status}`)}
          </button>
        {/each}
      </div>
      {#if direction === 'return' && !editor.view.logInForce.rides[id]}
        <Button
          label={t('ready.open')}
          icon={AlarmClockCheck}
          onclick={() => editor.open({ kind: 'ready', request })}
        />
      {/if}
    </div>
  {/each}
</div>

<style>
  .marks {
    display: grid;
    gap: 4px;
    margin-top: 6px;
  }

  [role='group'] {
    flex-wrap: wrap;
    row-gap: 4px;
  }

  .way {
    width: 52px;
  }

  .choices {
    display: flex;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--paper);
  }

  .choices button {
    height: 24px;
    padding: 0 8px;
    border-radius: 5px;
  }

  .choices button:hover {
    background: var(--hover);
  }

  .choices button[aria-checked='true'] {
    background: var(--ink-soft);
    color: var(--paper);
  }

  .choices button.done[aria-checked='true'] {
    background: var(--good);
  }

  .choices button.noShow[aria-checked='true'] {
    background: var(--danger);
  }
</style>
