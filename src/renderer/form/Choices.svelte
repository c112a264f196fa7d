<!-- A screen that asks one question, with a large button for each answer. -->
<script lang="ts">
  import { ChevronRight, type LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    lead: string;
    choices: { icon: LucideIcon; label: string; detail: string; act(): void }[];
    /** Under the answers. */
    children: Snippet;
  }

  let { title, lead, choices, children }: Props = $props();
</script>

<section>
  <div class="column">
    <h1>{title}</h1>
    <p class="lead soft">{lead}</p>
    {#each choices as { icon: Icon, label, detail, act }, index (index)}
      <button class="inline" onclick={act}>
        <span class="inline badge"><Icon size={20} /></span>
        <span class="spacer">
          <strong>{label}</strong>
          <span class="soft">{detail}</span>
        </span>
        <ChevronRight size={16} />
      </button>
    {/each}
    {@render children()}
  </div>
</section>

<style>
  section {
    display: grid;
    flex: 1;
    place-items: center;
    padding: 24px 24px 10vh;
    overflow: auto;
    background: var(--wash);
  }

  .column {
    display: grid;
    gap: 10px;
    width: min(100%, 540px);
  }

  h1 {
    font-size: 28px;
    letter-spacing: -0.02em;
  }

  .lead {
    margin-bottom: 14px;
    font-size: 15px;
  }

  button {
    gap: 14px;
    padding: 16px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--paper);
  }

  button:hover {
    border-color: var(--accent);
  }

  strong {
    display: block;
    font-size: 14px;
  }

  .badge {
    padding: 10px;
    border-radius: 8px;
    background: var(--accent-wash);
    color: var(--accent);
  }
</style>
