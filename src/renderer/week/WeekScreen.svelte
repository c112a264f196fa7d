<script lang="ts">
  import { ChevronLeft, ChevronRight, Play, Square } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { addDays, mondayOf } from '../../shared/basics/calendar';
  import type { IsoDate } from '../../shared/basics/units';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Page from '../kit/Page.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { planning } from '../state/planning.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import WeekCard from './WeekCard.svelte';

  let { date }: { date: IsoDate } = $props();
  let monday = $state(untrack(() => mondayOf(date)));
  const task = new Task();
  const week = new Loader(() => {
    const param = { date: monday };
    return () => json(api.days[':date'].week.$get({ param }));
  });
  const open = $derived(week.value?.filter(({ isOpen }) => isOpen).map((day) => day.date) ?? []);
  const { words } = $derived(session);

  $effect(() => {
    void session.minute;
    untrack(() => void week.renew());
  });
</script>

<Page
  title={t('week.title')}
  subtitle={t('week.of', { from: words.shortDate(monday), until: words.shortDate(addDays(monday, 6)) })}
  onback={() => (session.screen = 'day')}
>
  {#snippet actions()}
    <Button
      label={t('week.previous')}
      icon={ChevronLeft}
      look="quiet"
      iconOnly
      onclick={() => (monday = addDays(monday, -7))}
    />
    <Button
      label={t('week.next')}
      icon={ChevronRight}
      look="quiet"
      iconOnly
      onclick={() => (monday = addDays(monday, 7))}
    />
    {#if planning.running}
      <Button label={t('plan.stop')} icon={Square} onclick={() => task.run(() => planning.stop())} />
    {:else}
      <Button
        label={t('week.planAll')}
        icon={Play}
        look="primary"
        disabled={open.length === 0}
        onclick={() => task.run(() => planning.start(...open))}
      />
    {/if}
  {/snippet}
  {#snippet notices()}<ErrorNotice error={task.error ?? planning.failure?.reason ?? null} />{/snippet}
  {#if week.value}
    <ol>
      {#each week.value as day (day.date)}<li><WeekCard {day} /></li>{/each}
    </ol>
  {:else}
    <Placeholder error={week.task.error} onretry={week.load} />
  {/if}
</Page>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(168px, 1fr));
    gap: 12px;
    padding: 20px 16px;
  }

  li {
    display: grid;
  }
</style>
