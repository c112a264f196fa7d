<!-- A dialog and not a screen, so that looking something up never discards what is being typed. -->
<script lang="ts">
  import Dialog from '../kit/Dialog.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { t } from '../state/session.svelte';
  import About from './About.svelte';
  import Guide from './Guide.svelte';

  let { onclose }: { onclose(): void } = $props();
  let tab = $state<'guide' | 'about'>('guide');
</script>

<Dialog title={t('help.title')} size="wide" {onclose}>
  <div>
    <Tabs
      tabs={(['guide', 'about'] as const).map((id) => ({ id, label: t(`help.${id}`) }))}
      bind:current={tab}
    >
      {#if tab === 'about'}
        <About />
      {:else}
        <Guide />
      {/if}
    </Tabs>
  </div>
</Dialog>

<style>
  div {
    display: flex;
    flex-direction: column;
    height: max(200px, 100vh - 168px);
    margin: -10px -20px -18px;
  }
</style>
