<script lang="ts">
  import type { DayView } from '../../main/features/overview/day-view';
  import type { Setup } from '../../shared/setup/setup';
  import { estimatedPatients, hasRoads } from '../../shared/views/estimates';
  import { afterPaint } from '../kit/after-paint';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import type { Loader } from '../state/loader.svelte';
  import { planning } from '../state/planning.svelte';
  import { session } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import DayDialogs from './DayDialogs.svelte';
  import DayNotices from './DayNotices.svelte';
  import DayTabs from './DayTabs.svelte';
  import EditFeedback from './editing/EditFeedback.svelte';
  import Inspector from './inspector/Inspector.svelte';
  import PlanActions from './PlanActions.svelte';
  import { DayEditor, provideEditor } from './state/day-editor.svelte';
  import { Drag, provideDrag } from './state/drag.svelte';
  import { type Bookmark, bookmarkOf, type Selection, selectionAt, type Tab } from './state/selection';
  import TodoList from './to-do/TodoList.svelte';
  import Totals from './Totals.svelte';
  import UncoveredList from './uncovered/UncoveredList.svelte';

  let { view, setup, loader }: { view: DayView; setup: Setup; loader: Loader<DayView> } = $props();
  let bookmark = $state.raw<Bookmark | null>(null);
  let tab = $state<Tab>('timeline');
  /** The map follows a frame behind, since without a graphics card it would hold up the timeline. */
  let mapped = $state.raw<DayView | null>(null);
  const editor = provideEditor(
    new DayEditor(
      () => view,
      () => loader.load(),
    ),
  );
  const starting = new Task();
  const drag = provideDrag(new Drag(editor));

  const mapId = $derived(session.facts?.roads.map?.id);
  const { plan, date } = $derived(view);
  const selection = $derived(plan && bookmark && selectionAt(plan, bookmark));
  const offRoad = $derived(plan && hasRoads(plan.day.travel) ? estimatedPatients(plan) : []);
  const failure = $derived(planning.failure?.date === view.date ? planning.failure.reason : null);

  function onselect(chosen: Selection | null): void {
    bookmark = chosen && bookmarkOf(chosen);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (document.querySelector('dialog[open]') || drag.held) return;
    if (event.key === 'Escape') return onselect(null);
    const key = event.key.toLowerCase();
    const isTyping = event.target instanceof HTMLInputElement && event.target.type !== 'checkbox';
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping || !editor.isOpen)
      return;
    event.preventDefault();
    void editor.undoOrRedo(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  // The layout outlasts a change of day, since a new map takes longer to make than all the rest.
  $effect.pre(() => {
    void date;
    [bookmark, tab, editor.dialog, editor.outcome] = [null, 'timeline', null, null];
    editor.task.error = starting.error = null;
  });
  $effect(() => {
    const shown = view;
    return afterPaint(() => (mapped = shown));
  });
  $effect(() => {
    if (drag.held?.stop?.kind === 'home') tab = 'timeline';
  });
</script>

<svelte:window {onkeydown} />

<header class="inline">
  <Totals {view} />
  <PlanActions {view} task={starting} />
</header>
<div class="notices">
  <ErrorNotice error={editor.task.error ?? starting.error ?? failure ?? loader.task.error} />
  {#if plan}{#key date}<UncoveredList {plan} />{/key}{/if}
  <TodoList {view} {onselect} bind:tab />
  <DayNotices {view} {offRoad} bind:tab />
</div>
<div class="panes">
  <div class="lists">
    {#key date}<DayTabs {view} {setup} {offRoad} {selection} {onselect} bind:tab />{/key}
  </div>
  <div class={['side', { hasInspector: selection }]}>
    {#if mapped}
      {#await import('./DayMap.svelte')}
        <Placeholder />
      {:then { default: DayMap }}
        {#key mapId}<DayMap
            view={mapped.date === date ? view : mapped}
            {setup}
            {selection}
            {onselect}
          />{/key}
      {/await}
    {:else}
      <Placeholder />
    {/if}
    <Inspector {plan} {selection} {onselect} />
  </div>
</div>
{#if plan}
  <EditFeedback {plan} />
  {#if editor.dialog}{#key editor.dialog}<DayDialogs dialog={editor.dialog} {plan} {setup} />{/key}{/if}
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
    grid-template-rows: minmax(0, 1fr) 60%;
  }

  @media (height < 560px) {
    .panes {
      flex: none;
      height: max(100vh, 520px);
    }
  }

  @media (width < 900px) {
    .panes {
      flex: none;
      grid-template: max(60vh, 340px) auto / minmax(0, 1fr);
      height: auto;
    }

    .side,
    .side.hasInspector {
      grid-template-rows: auto 320px;
    }

    /* What was selected comes next to where it was selected. */
    .side > :global(aside) {
      order: -1;
    }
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
