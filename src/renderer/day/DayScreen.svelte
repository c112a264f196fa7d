<script lang="ts">
  import { estimatedPatients, hasRoads, offRoadPlaces } from '../../shared/estimates';
  import { isUnusable } from '../../shared/plan-view';
  import type { Setup } from '../../shared/setup';
  import type { IsoDate } from '../../shared/units';
  import { api, json } from '../backend';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { editors } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { search } from '../state/search.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import DayMap from './DayMap.svelte';
  import DayTabs, { type Tab } from './DayTabs.svelte';
  import Inspector from './Inspector.svelte';
  import PlanActions from './PlanActions.svelte';
  import { type Bookmark, bookmarkOf, type Selection, selectionAt } from './selection';
  import Totals from './Totals.svelte';

  let { date, setup }: { date: IsoDate; setup: Setup } = $props();
  const loader = new Loader(() => {
    void search.revision;
    const param = { date };
    return () => json(api.days[':date'].$get({ param }));
  });
  const task = new Task();
  let bookmark = $state.raw<Bookmark | null>(null);
  let tab = $state<Tab>('timeline');

  const mapId = $derived(session.facts?.roads.map?.id);
  const view = $derived(loader.value);
  const plan = $derived(view?.plan ?? null);
  const selection = $derived(plan && bookmark && selectionAt(plan, bookmark));
  const openWarnings = $derived(view?.warnings.filter(({ acceptedFor }) => !acceptedFor).length ?? 0);
  const veryRough = $derived(
    view?.prescriptions.filter(({ precision }) => precision === 'area' || precision === 'municipality')
      .length ?? 0,
  );
  const offRoad = $derived(plan && hasRoads(plan.day.travel) ? estimatedPatients(plan) : []);
  const offRoadText = $derived.by(() => {
    const names = plan ? offRoadPlaces(plan) : [];
    return [
      offRoad.length > 0 ? t('roads.patientsOff', { count: offRoad.length }) : '',
      names.length > 0 ? t('roads.placesOff', { count: names.length, names: names.join(', ') }) : '',
    ]
      .join(' ')
      .trim();
  });
  const failure = $derived(search.failure?.date === date ? search.failure.reason : null);

  function showRough(): void {
    session.recordsTab = 'rough';
    session.screen = 'records';
  }

  function onselect(chosen: Selection | null): void {
    bookmark = plan && chosen && bookmarkOf(plan, chosen);
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && editors.stack.length === 0 && onselect(null)} />

{#if view}
  <header class="inline">
    <Totals {view} />
    <PlanActions {view} {task} />
  </header>
  <div class="notices">
    <ErrorNotice error={task.error ?? failure ?? loader.task.error} />
    <ErrorNotice error={session.facts?.roads.damage ?? null} />
    {#if view.outdatedBy}
      <Notice
        kind={isUnusable(view.outdatedBy) ? 'warning' : 'info'}
        text={t(`day.outdated.${view.outdatedBy}`)}
      />
    {/if}
    {#if view.held.length > 0}
      <Notice kind="warning" text={t('day.held', { count: view.held.length })}>
        {#if tab !== 'held'}<Button label={t('day.held.show')} onclick={() => (tab = 'held')} />{/if}
      </Notice>
    {/if}
    {#if openWarnings > 0}
      <Notice kind="warning" text={t('warning.open', { count: openWarnings })}>
        {#if tab !== 'warnings'}<Button label={t('day.held.show')} onclick={() => (tab = 'warnings')} />{/if}
      </Notice>
    {/if}
    {#if veryRough > 0}
      <Notice kind="warning" text={t('location.veryRough', { count: veryRough })}>
        <Button label={t('location.show')} onclick={showRough} />
      </Notice>
    {/if}
    {#if offRoadText}
      <Notice kind="info" text={offRoadText}>
        {#if tab !== 'offRoad' && offRoad.length > 0}<Button
            label={t('roads.showPatients')}
            onclick={() => (tab = 'offRoad')}
          />{/if}
      </Notice>
    {/if}
  </div>
  <div class="panes">
    <div class="lists">
      <DayTabs {view} {setup} {offRoad} {selection} {onselect} bind:tab />
    </div>
    <div class={['side', { hasInspector: selection }]}>
      {#key mapId}<DayMap {view} {setup} {selection} {onselect} />{/key}
      <Inspector {plan} {selection} {onselect} />
    </div>
  </div>
{:else}
  <Placeholder error={loader.task.error} onretry={loader.load} />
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
