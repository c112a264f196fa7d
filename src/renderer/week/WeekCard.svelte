<script lang="ts">
  import { CircleCheck, CircleDashed, Send, TriangleAlert } from '@lucide/svelte';
  import type { WeekDay } from '../../main/features/overview/week';
  import { isUrgent } from '../../shared/views/urgent-todo';
  import { todoSummary } from '../day/to-do/todo-text';
  import { planning } from '../state/planning.svelte';
  import { session, t } from '../state/session.svelte';

  const ICONS = { empty: CircleDashed, attention: TriangleAlert, planned: CircleCheck, published: Send };
  const TONES = { empty: '', attention: 'warning', planned: 'info', published: 'good' };

  let { day }: { day: WeekDay } = $props();
  const { words } = $derived(session);
  const Icon = $derived(ICONS[day.state]);
  const isAtRisk = $derived(day.todo.some(isUrgent));

  function open(): void {
    session.date = day.date;
    session.screen = 'day';
  }
</script>

<button disabled={!session.facts?.days.some(({ date }) => date === day.date)} onclick={open}>
  <span class="soft">{words.weekday(day.date)}</span>
  <span class="figure date">{words.shortDate(day.date).slice(0, 5)}</span>
  <span class={['pill', 'state', isAtRisk ? 'danger' : TONES[day.state]]}>
    <Icon size={14} />{t(`week.state.${day.state}`)}
  </span>
  {#if planning.running?.date === day.date}<span class="soft small">{t('week.planning')}</span><progress
    ></progress>{/if}
  {#if day.patients > 0}<span>{t('count.patients', { count: day.patients })}</span>{/if}
  {#if day.totals}
    <span>{t('count.services', { count: day.totals.services })}</span>
    <strong class="figure">{words.money(day.totals.cost)}</strong>
    <span class="saving">
      {t(day.totals.saving < 0 ? 'week.loss' : 'week.saving', {
        amount: words.money(Math.abs(day.totals.saving)),
      })}
    </span>
  {/if}
  <span class={['concerns', 'small', day.state, { isAtRisk }]}>
    {#if day.isPublished && day.state !== 'published'}<span class="soft">
        {t('week.state.published')}
      </span>{/if}
    {#if day.todo.length > 0}<strong>{t('todo.count', { count: day.todo.length })}</strong>{/if}
    {#each todoSummary(day.todo) as text (text)}<span class="concern">{text}</span>{/each}
  </span>
</button>

<style>
  button {
    display: flex;
    flex-direction: column;
    gap: 2px;
    min-height: 270px;
    padding: 14px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--paper);
  }

  button:hover:enabled {
    border-color: var(--accent);
  }

  button:disabled {
    background: none;
    cursor: default;
  }

  .date {
    font-size: var(--text-title);
    font-weight: 600;
  }

  .state {
    align-self: start;
    margin: 6px 0 10px;
  }

  strong {
    margin-top: 6px;
  }

  .saving {
    color: var(--good);
  }

  .concerns {
    display: grid;
    gap: 2px;
    margin-top: 8px;
    color: var(--ink-soft);
  }

  .concern {
    display: list-item;
    margin-left: 14px;
  }

  .attention {
    color: var(--warning);
  }

  .isAtRisk {
    color: var(--danger);
  }
</style>
