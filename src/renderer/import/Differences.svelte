<script lang="ts">
  import type { Part } from '../../shared/records/corrections';
  import type { Order } from '../../shared/records/prescription';
  import type { Setup } from '../../shared/setup/setup';
  import { partName, partText } from '../../shared/text/part-text';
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
