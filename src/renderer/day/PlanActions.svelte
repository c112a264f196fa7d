<script lang="ts">
  import { Play, Printer, RefreshCw, Square } from '@lucide/svelte';
  import type { DayView } from '../../main/planning/day-view';
  import { isUnusable } from '../../shared/plan-view';
  import Button from '../kit/Button.svelte';
  import { search } from '../state/search.svelte';
  import { session, t } from '../state/session.svelte';
  import type { Task } from '../state/task.svelte';

  const SECONDS = [10, 30, 60, 300];

  let { view, task }: { view: DayView; task: Task } = $props();
  let now = $state(Date.now());
  const seconds = $derived(session.facts?.searchSeconds ?? SECONDS[0]);
  const needsPlan = $derived(!view.plan || view.outdatedBy !== null);

  /** The second half of a double click must not undo the first. */
  function startOrStop({ detail: clicks }: MouseEvent): void {
    if (clicks < 2) void task.run(() => (search.running ? search.stop() : search.start(view.date, seconds)));
  }

  $effect(() => {
    if (!search.running) return undefined;
    const timer = setInterval(() => (now = Date.now()), 250);
    return () => clearInterval(timer);
  });
</script>

<div class="inline">
  {#if search.running}
    {@const { date, startedAt, seconds: limit } = search.running}
    <label>
      <span class="soft small">
        {date !== view.date
          ? t('plan.otherDay', { date: session.words.shortDate(date) })
          : t(needsPlan ? 'plan.starting' : 'plan.improving')}
      </span>
      <progress max={limit * 1000} value={Math.max(0, now - startedAt)}></progress>
    </label>
  {:else}
    <select
      aria-label={t('plan.seconds')}
      title={t('plan.seconds')}
      value={seconds}
      onchange={({ currentTarget }) =>
        task.run(() => session.prefer({ searchSeconds: Number(currentTarget.value) }))}
    >
      {#each SECONDS as option (option)}
        <option value={option}>
          {t('plan.upTo', { time: option < 60 ? `${option} s` : `${option / 60} min` })}
        </option>
      {/each}
    </select>
  {/if}
  <!-- One button for both, so that the keyboard's focus stays on it. -->
  <Button
    label={t(search.running ? 'plan.stop' : view.plan ? 'plan.again' : 'plan.start')}
    title={search.running ? t('plan.stop.detail') : undefined}
    icon={search.running ? Square : view.plan ? RefreshCw : Play}
    look={needsPlan && !search.running ? 'primary' : 'plain'}
    disabled={view.prescriptions.length === 0 && !search.running}
    onclick={startOrStop}
  />
  {#if view.plan && !search.running}
    <Button
      label={t('manifests.title')}
      icon={Printer}
      look={needsPlan ? 'plain' : 'primary'}
      disabled={isUnusable(view.outdatedBy)}
      onclick={() => (session.screen = 'manifests')}
    />
  {/if}
</div>

<style>
  label {
    display: grid;
    gap: 4px;
    min-width: 220px;
  }

  select {
    border-color: transparent;
    color: var(--ink-soft);
  }
</style>
