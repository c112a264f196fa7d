<script lang="ts">
  import { untrack } from 'svelte';
  import type { StoredHeldRow } from '../../main/store/held-rows';
  import type { Setup } from '../../shared/setup';
  import type { IsoDate } from '../../shared/units';
  import { api } from '../backend';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { search } from '../state/search.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import { DayLoader } from './day-loader.svelte';
  import DayMap from './DayMap.svelte';
  import DayTabs, { type Tab } from './DayTabs.svelte';
  import Inspector from './Inspector.svelte';
  import PlanActions from './PlanActions.svelte';
  import { type Bookmark, bookmarkOf, type Selection, selectionAt } from './selection';
  import Totals from './Totals.svelte';

  let { date, setup }: { date: IsoDate; setup: Setup } = $props();
  const loader = new DayLoader(untrack(() => date));
  const task = new Task();
  let bookmark = $state.raw<Bookmark | null>(null);
  let tab = $state<Tab>('timeline');

  const view = $derived(loader.view);
  const plan = $derived(view?.plan ?? null);
  const selection = $derived(plan && bookmark && selectionAt(plan, bookmark));
  const failure = $derived(search.failure?.date === date ? search.failure.reason : null);

  function onselect(chosen: Selection | null): void {
    bookmark = plan && chosen && bookmarkOf(plan, chosen);
  }

  async function dismiss(row: StoredHeldRow): Promise<void> {
    await api.imports.held[':id'].$delete({ param: { id: String(row.id) } });
    await Promise.all([loader.load(), session.refresh()]);
  }

  $effect(() => {
    void search.revision;
    void loader.load();
  });
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && onselect(null)} />

{#if view}
  <header class="inline">
    <Totals {view} />
    <PlanActions {view} {task} />
  </header>
  <div class="notices">
    <ErrorNotice error={task.error ?? failure ?? loader.task.error} />
    {#if view.outdatedBy}
      <Notice
        kind={view.outdatedBy === 'setup' ? 'info' : 'warning'}
        text={t(`day.outdated.${view.outdatedBy}`)}
      />
    {/if}
    {#if view.held.length > 0}
      <Notice kind="warning" text={t('day.held', { count: view.held.length })}>
        {#if tab !== 'held'}<Button label={t('day.held.show')} onclick={() => (tab = 'held')} />{/if}
      </Notice>
    {/if}
  </div>
  <div class="panes">
    <div class="lists">
      <DayTabs
        {view}
        {setup}
        {selection}
        {onselect}
        bind:tab
        ondismiss={(row) => task.run(() => dismiss(row))}
      />
    </div>
    <div class={['side', { hasInspector: selection }]}>
      <DayMap {view} {setup} {selection} {onselect} />
      <Inspector {plan} {selection} {onselect} />
    </div>
  </div>
{:else}
  <Placeholder error={loader.task.error} onretry={() => loader.load()} />
{/if}

<style>
  header {
    flex-wrap: wrap;
    justify-content: space-between;
    padding: 10px 16px;
  }

  .notices:has(:global(*)) {
    display: grid;
    gap: 6px;
    padding: 0 16px 10px;
  }

  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(360px, 2fr);
    min-height: 0;
    border-top: 1px solid var(--line);
  }

  .lists {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--line);
  }

  .side {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }

  .side.hasInspector {
    grid-template-rows: minmax(0, 1fr) 54%;
  }

  @media (width >= 1700px) {
    .panes {
      grid-template-columns: minmax(0, 9fr) minmax(0, 11fr);
    }

    .side,
    .side.hasInspector {
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
    }
  }
</style>
