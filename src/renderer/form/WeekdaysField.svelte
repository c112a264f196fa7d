<script lang="ts">
  import { session } from '../state/session.svelte';
  import FieldFault from './FieldFault.svelte';

  const MONDAY_FIRST = [1, 2, 3, 4, 5, 6, 0];

  let { label, field, value = $bindable() }: { label: string; field: string; value: number[] } = $props();

  function toggle(day: number): void {
    value = MONDAY_FIRST.filter((each) => value.includes(each) !== (each === day));
  }
</script>

<div class="field" role="group" aria-label={label}>
  <span class="soft small">{label}</span>
  <div class="days">
    {#each MONDAY_FIRST as day (day)}
      <button type="button" aria-pressed={value.includes(day)} onclick={() => toggle(day)}>
        {session.words.shortWeekday(day)}
      </button>
    {/each}
  </div>
  <FieldFault {field} />
</div>

<style>
  .days {
    display: flex;
    gap: 2px;
  }

  button {
    width: 40px;
    height: var(--control-height);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    font-size: var(--text-small);
    text-align: center;
  }

  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--paper);
    font-weight: 600;
  }
</style>
