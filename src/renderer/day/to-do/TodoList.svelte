<!-- What is left before the day is safe to run, the most pressing first. -->
<script lang="ts">
  import { CircleCheck } from '@lucide/svelte';
  import type { DayView } from '../../../main/features/overview/day-view';
  import type { IsoDate } from '../../../shared/basics/units';
  import Button from '../../kit/Button.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import type { SelectionProps, Tab } from '../state/selection';
  import { keyOfTodo, todoText, toneOfTodo } from './todo-text';
  import TodoActions from './TodoActions.svelte';
  import UnmetRidingRules from './UnmetRidingRules.svelte';

  /** More would push the timeline off a small screen. */
  const MOST_SHOWN = 3;

  interface Props extends Pick<SelectionProps, 'onselect'> {
    view: DayView;
    tab: Tab;
  }

  let { view, onselect, tab = $bindable() }: Props = $props();
  let expandedOn = $state<IsoDate | null>(null);
  const editor = getEditor();
  /** Uncovered patients have a banner of their own. */
  const todo = $derived(view.todo.filter(({ kind }) => kind !== 'uncovered'));
  const isExpanded = $derived(expandedOn === view.date);
</script>

{#if todo.length > 0}
  <section aria-label={t('todo.title')}>
    <header>
      <h2 class="small">{t('todo.count', { count: todo.length })}</h2>
      {#if todo.length > MOST_SHOWN}
        <Button
          label={isExpanded ? t('todo.less') : t('todo.more', { count: todo.length - MOST_SHOWN })}
          look="quiet"
          aria-expanded={isExpanded}
          onclick={() => (expandedOn = isExpanded ? null : view.date)}
        />
      {/if}
    </header>
    <ol>
      {#each isExpanded ? todo : todo.slice(0, MOST_SHOWN) as item (keyOfTodo(item))}
        <li>
          {#if item.kind === 'ridingRules'}
            <UnmetRidingRules ridingRules={item.ridingRules} />
          {:else}
            <Notice kind={toneOfTodo(item)} text={todoText(item, view)}>
              {#if editor.isOpen}<TodoActions {item} {onselect} bind:tab />{/if}
            </Notice>
          {/if}
        </li>
      {/each}
    </ol>
  </section>
{:else if view.publishedAt && !view.isOver && view.todo.length === 0}
  <p class="inline small done" role="status"><CircleCheck size={15} />{t('todo.none')}</p>
{/if}

<style>
  section {
    display: grid;
    grid-template-columns: 104px minmax(0, 1fr);
    gap: 8px;
  }

  header {
    --control-height: 26px;
    display: grid;
    align-content: space-between;
    justify-items: start;
  }

  h2 {
    line-height: 34px;
  }

  header > :global(button) {
    padding-inline: 0;
    font-size: var(--text-small);
  }

  ol {
    display: grid;
    gap: 4px;
    max-height: 40vh;
    overflow-y: auto;
  }

  li > :global(div) {
    min-height: 34px;
    padding-block: 4px;
  }

  .done {
    color: var(--good);
  }

  @media (width < 900px) {
    section {
      grid-template-columns: minmax(0, 1fr);
    }

    header {
      display: flex;
      align-items: center;
      gap: 12px;
    }

    ol {
      max-height: none;
    }

    li > :global(div) {
      flex-wrap: wrap;
    }
  }
</style>
