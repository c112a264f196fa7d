<!-- What happened to one patient's rides on a published day. -->
<script lang="ts">
  import { AlarmClockCheck } from '@lucide/svelte';
  import type { RequestIndex } from '../../shared/day';
  import { directionsOf, RIDE_STATUSES, rideKey, rideState, type RideStatus } from '../../shared/day-log';
  import type { Direction } from '../../shared/plan';
  import type { PlanView } from '../../shared/plan-view';
  import { getEditor } from '../editing/day-editor.svelte';
  import Button from '../kit/Button.svelte';
  import Notice from '../kit/Notice.svelte';
  import { t } from '../state/session.svelte';

  let { plan, request }: { plan: PlanView; request: RequestIndex } = $props();
  const editor = getEditor();
  const own = $derived(plan.day.requests[request]);
  const statusOf = (at: RequestIndex, direction: Direction): RideStatus | undefined =>
    editor.view.log.rides[rideKey(plan.day.requests[at], direction)];
  /** A way home that was moved to another service is marked there. */
  const markable = $derived(
    directionsOf(own).filter((direction) => rideState(editor.view.log, own, direction) !== 'otherWayHome'),
  );
  /** The patient's ways home that are still expected: this request's, or a separate one's. */
  const openReturns = $derived(
    [...plan.day.requests.keys()].filter((at) => {
      const { requisition, journey } = plan.day.requests[at];
      const isSame =
        requisition === own.requisition ||
        (journey === 'return' && plan.patients[at].patientNumber === plan.patients[request].patientNumber);
      return isSame && journey !== 'outward' && !statusOf(at, 'return');
    }),
  );

  /** Whoever cancels the way out of a round trip needs no way home. */
  function toggle(direction: Direction, status: RideStatus): void {
    const next = statusOf(request, direction) === status ? null : status;
    const directions = next === 'cancelled' && direction === 'outward' ? directionsOf(own) : [direction];
    void editor.mark(directions.map((each) => ({ request, direction: each, status: next })));
  }
</script>

<div class="marks">
  {#each markable as direction (direction)}
    <div class="inline" role="group" aria-label={t('status.label', { direction: t(`journey.${direction}`) })}>
      <span class="soft small way">{t(`journey.${direction}`)}</span>
      <div class="choices small">
        {#each RIDE_STATUSES as status (status)}
          <button
            role="switch"
            aria-checked={statusOf(request, direction) === status}
            class={status}
            onclick={() => toggle(direction, status)}
          >
            {t(`status.${status}`)}
          </button>
        {/each}
      </div>
      {#if direction === 'return' && !statusOf(request, direction)}
        <Button
          label={t('ready.open')}
          icon={AlarmClockCheck}
          onclick={() => (editor.dialog = { kind: 'ready', request })}
        />
      {/if}
    </div>
  {/each}
  {#if statusOf(request, 'outward') === 'noShow' && openReturns.length > 0}
    <Notice kind="warning" text={t('status.offerReturn', { name: plan.patients[request].name })}>
      <Button
        label={t('status.cancelReturn')}
        onclick={() =>
          editor.mark(openReturns.map((at) => ({ request: at, direction: 'return', status: 'cancelled' })))}
      />
    </Notice>
  {/if}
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
