<script lang="ts">
  let { tone, text }: { tone?: string; text: string } = $props();
</script>

<span class={['pill', tone]}>{text}</span>

<style>
  .danger {
    background: var(--danger-wash);
    color: var(--danger);
  }
</style>
