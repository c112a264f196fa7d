<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    lead: string;
    adding?: { label: string; add(): void };
    children: Snippet;
  }

  let { title, lead, adding, children }: Props = $props();
</script>

<section aria-label={title}>
  <header>
    <h2>{title}</h2>
    <p class="soft">{lead}</p>
  </header>
  {@render children()}
  {#if adding}<div><Button label={adding.label} icon={Plus} onclick={adding.add} /></div>{/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 20px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--paper);
  }
</style>
