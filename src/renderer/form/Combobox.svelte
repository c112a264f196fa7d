<!-- A text box that offers matches as it is typed in. -->
<script lang="ts" generics="Match extends { name: string; detail?: string }">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { t } from '../state/session.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    label: string;
    query: string;
    /** Null where what was typed needs no list. */
    matches: Match[] | null;
    /** Shown in place of an empty list. */
    emptyText: string;
    ontype?(): void;
    onchoose(match: Match): void;
    /** The box was left, or Enter was pressed, with no match chosen. */
    onleave?(): void;
  }

  /** The height of a full list, in pixels. */
  const ROOM_NEEDED = 250;

  let {
    label,
    query = $bindable(),
    matches,
    emptyText,
    ontype,
    onchoose,
    onleave,
    ...rest
  }: Props = $props();
  let input: HTMLInputElement;
  let isTyping = $state(false);
  let active = $state(0);
  let box = $state.raw<DOMRect>();
  const uid = $props.id();
  const shown = $derived(isTyping && query.trim().length > 1 ? matches : null);
  const isAbove = $derived(!!box && box.bottom + ROOM_NEEDED > innerHeight && box.top > ROOM_NEEDED);

  /** The list is fixed to the window, so that a dialog's edge does not cut it off. */
  function measure(): void {
    if (isTyping) box = input.getBoundingClientRect();
  }

  function oninput(): void {
    [query, isTyping, active] = [input.value, true, 0];
    measure();
    ontype?.();
  }

  function choose(match: Match): void {
    isTyping = false;
    onchoose(match);
  }

  function leave(): void {
    isTyping = false;
    onleave?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter' && isTyping) {
      if (shown?.[active]) choose(shown[active]);
      else leave();
    } else if (shown && step) active = (active + step + shown.length) % shown.length || 0;
    else if (shown && event.key === 'Escape') isTyping = false;
    else return;
    event.preventDefault();
  }
</script>

<svelte:window onscrollcapture={measure} onresize={measure} />

<input
  role="combobox"
  aria-label={label}
  aria-controls={uid}
  aria-expanded={!!shown}
  aria-activedescendant={shown?.[active] ? `${uid}-${active}` : undefined}
  autocomplete="off"
  value={query}
  bind:this={input}
  {oninput}
  {onkeydown}
  onblur={leave}
  {...rest}
/>
<div
  class="matches"
  id={uid}
  role="listbox"
  aria-label={t('place.matches')}
  hidden={!shown}
  style:top={box && !isAbove ? `${box.bottom + 2}px` : undefined}
  style:bottom={box && isAbove ? `${innerHeight - box.top + 2}px` : undefined}
  style:left="{box?.left}px"
  style:width="{box?.width}px"
>
  {#each shown ?? [] as match, index (index)}
    <div
      id="{uid}-{index}"
      class="inline"
      role="option"
      tabindex="-1"
      aria-selected={index === active}
      onmousedown={(event) => {
        event.preventDefault();
        choose(match);
      }}
    >
      <span class="clipped">{match.name}</span>
      <span class="soft small clipped">{match.detail}</span>
    </div>
  {:else}
    <p class="soft">{emptyText}</p>
  {/each}
</div>

<style>
  .matches {
    position: fixed;
    z-index: 4;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--paper);
    box-shadow: var(--shadow);
  }

  .matches > * {
    padding: 5px 8px;
    border-radius: 4px;
  }

  [role='option']:hover {
    background: var(--hover);
    cursor: pointer;
  }

  [role='option'][aria-selected='true'] {
    background: var(--accent-wash);
  }
</style>
