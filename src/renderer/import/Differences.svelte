<script lang="ts">
  import type { Part } from '../../shared/corrections';
  import { partName, partText } from '../../shared/part-text';
  import type { Order } from '../../shared/prescription';
  import type { Setup } from '../../shared/setup';
  import { session } from '../state/session.svelte';

  let { parts, from, to, setup }: { parts: Part[]; from: Partial<Order>; to: Partial<Order>; setup: Setup } =
    $props();
  const { words } = $derived(session);
</script>

{#each parts as part (part)}
  <p>
    <span class="soft">{partName(part, words)}:</span>
    <del>{partText(part, from as Order, setup, words)}</del>
    →
    <strong>{partText(part, to as Order, setup, words)}</strong>
  </p>
{/each}

<style>
  del {
    color: var(--ink-soft);
  }
</style>
