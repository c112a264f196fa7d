<script lang="ts">
  import { session } from '../state/session.svelte';
  import { getFaults } from './faults';

  /** A fault of the field itself or, with `orWithin`, of anything inside it. */
  let { field, orWithin = false }: { field: string; orWithin?: boolean } = $props();
  const faults = getFaults();
  const fault = $derived(
    faults().find((each) => each.field === field || (orWithin && each.field.startsWith(`${field}[`))),
  );
</script>

{#if fault}<span class="small" data-fault>{session.words.say(fault.reason)}</span>{/if}

<style>
  span {
    color: var(--danger);
  }
</style>
