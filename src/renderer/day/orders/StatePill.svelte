<script lang="ts">
  let { tone, text }: { tone?: string; text: string } = $props();
</script>

<span class={['pill', tone]}>{text}</span>
