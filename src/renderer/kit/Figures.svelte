<!-- A row of headline figures, each under its label. -->
<script lang="ts">
  let { figures }: { figures: { label: string; text: string; tone?: 'good' | 'bad' }[] } = $props();
</script>

<dl>
  {#each figures as { label, text, tone } (label)}
    <div>
      <dt class="soft small">{label}</dt>
      <dd class={['figure', tone]}>{text}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 28px;
  }

  dd {
    font-size: var(--text-title);
    font-weight: 600;
  }

  .good {
    color: var(--good);
  }

  .bad {
    color: var(--danger);
  }
</style>
