<script lang="ts">
  import type { Part } from '../../shared/corrections';
  import type { Order } from '../../shared/prescription';
  import type { Setup } from '../../shared/setup';
  import { partName, partText } from './part-text';

  let { parts, from, to, setup }: { parts: Part[]; from: Order; to: Order; setup: Setup } = $props();
</script>

{#each parts as part (part)}
  <p>
    <span class="soft">{partName(part)}:</span> <del>{partText(part, from, setup)}</del> →
    <strong>{partText(part, to, setup)}</strong>
  </p>
{/each}

<style>
  del {
    color: var(--ink-soft);
  }
</style>
