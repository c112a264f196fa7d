<script lang="ts">
  import { Play, Printer, RefreshCw, Send, Square } from '@lucide/svelte';
  import type { DayView } from '../../main/features/overview/day-view';
  import { isUnusable } from '../../shared/views/plan-view';
  import Button from '../kit/Button.svelte';
  import { api } from '../state/backend';
  import { planning } from '../state/planning.svelte';
  import { questions } from '../state/question.svelte';
  import { session, t } from '../state/session.svelte';
  import type { Task } from '../state/task.svelte';
  import { getEditor } from './state/day-editor.svelte';

  const SECONDS = [10, 30, 60, 300];

  let { view, task }: { view: DayView; task: Task } = $props();
  const editor = getEditor();
  const isUnfit = $derived(isUnusable(view.outdatedBy));
  const hasOrdersDue = $derived(view.orders.some(({ isDue }) => isDue));
  let now = $state(Date.now());
  const seconds = $derived(session.facts?.searchSeconds ?? SECONDS[0]);
  const needsPlan = $derived(!view.plan || view.outdatedBy !== null);

  /** The second half of a double click must not undo the first. */
  function startOrStop({ detail: clicks }: MouseEvent): void {
    if (clicks < 2) void task.run(() => (planning.running ? planning.stop() : planning.start(view.date)));
  }

  async function publish(): Promise<void> {
    const { plan } = view;
    const names = new Set(plan?.uncovered.map((id) => plan.patients[id].name));
    if (names.size === 0) return editor.run(() => api.changes.publish.$post({ json: editor.seen }));
    // The yes is for the very plan that the question named.
    const json = { ...editor.seen, acceptsUncovered: true };
    const isAccepted = await questions.ask({
      title: t('publish.uncovered.title'),
      text: t('publish.uncovered.text', { names: [...names].join(', ') }),
      action: t('publish.uncovered.action'),
    });
    if (isAccepted) await editor.run(() => api.changes.publish.$post({ json }));
  }

  $effect(() => {
    if (!planning.running) return undefined;
    const timer = setInterval(() => (now = Date.now()), 250);
    return () => clearInterval(timer);
  });
</script>

<div class="inline wrapping">
  {#if view.publishedAt}
    <p class="pill good" title={t('publish.detail')}><Send size={14} />{t('publish.published')}</p>
  {:else if planning.running}
    {@const { date, startedAt, seconds: limit } = planning.running}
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
  {#if view.publishedAt}
    <Button
      label={t(isUnfit ? 'proposal.open' : 'proposal.replan')}
      icon={RefreshCw}
      look={isUnfit ? 'primary' : 'plain'}
      onclick={() => editor.open({ kind: 'proposal' })}
    />
  {:else}
    <!-- One button for both, so that the keyboard's focus stays on it. -->
    <Button
      label={t(planning.running ? 'plan.stop' : view.plan ? 'plan.again' : 'plan.start')}
      title={planning.running ? t('plan.stop.detail') : undefined}
      icon={planning.running ? Square : view.plan ? RefreshCw : Play}
      look={needsPlan && !planning.running ? 'primary' : 'plain'}
      disabled={view.prescriptions.length === 0 && !planning.running}
      onclick={startOrStop}
    />
  {/if}
  {#if view.plan && editor.isOpen}
    {#if !view.publishedAt}
      <Button
        label={t('publish.action')}
        title={t('publish.detail')}
        icon={Send}
        look={needsPlan || view.plan.uncovered.length > 0 ? 'plain' : 'primary'}
        disabled={isUnfit}
        onclick={publish}
      />
    {/if}
    <Button
      label={t('paper.title')}
      icon={Printer}
      look={view.publishedAt && !isUnfit && !hasOrdersDue ? 'primary' : 'plain'}
      disabled={isUnfit}
      onclick={() => (session.screen = 'print')}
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
