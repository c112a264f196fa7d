<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    tabs: { id: Id; label: string; count?: number }[];
    current: Id;
    /** Shown at the end of the row of tabs. */
    aside?: Snippet;
    children: Snippet;
  }

  let { tabs, current = $bindable(), aside, children }: Props = $props();
  const uid = $props.id();

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[event.key];
    if (!step) return;
    current = tabs[(tabs.findIndex((tab) => tab.id === current) + step) % tabs.length].id;
    document.getElementById(`${uid}-${current}`)?.focus();
  }
</script>

<div class="inline bar">
  <div role="tablist">
    {#each tabs as { id, label, count } (id)}
      <button
        type="button"
        id="{uid}-{id}"
        role="tab"
        aria-selected={id === current}
        tabindex={id === current ? 0 : -1}
        onclick={() => (current = id)}
        {onkeydown}
      >
        {label}
        {#if count !== undefined}<span class="soft small figure">{count}</span>{/if}
      </button>
    {/each}
  </div>
  <span class="spacer"></span>
  {@render aside?.()}
</div>
<div role="tabpanel" aria-labelledby="{uid}-{current}">{@render children()}</div>

<style>
  .bar {
    --control-height: 28px;
    flex-wrap: wrap;
    row-gap: 0;
    padding: 0 16px;
    border-bottom: 1px solid var(--line);
  }

  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 6px;
    margin: 0 -6px;
  }

  button {
    height: 40px;
    padding: 0 6px;
    color: var(--ink-soft);
    font-weight: 500;
    white-space: nowrap;
    outline-offset: -2px;
  }

  button span {
    margin-left: 2px;
    font-weight: 400;
  }

  [aria-selected='true'] {
    background: linear-gradient(var(--ink) 0 0) bottom / calc(100% - 12px) 2px no-repeat;
    color: var(--ink);
  }

  [role='tabpanel'] {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
