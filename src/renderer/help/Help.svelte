<script lang="ts">
  import { CircleQuestionMark } from '@lucide/svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';

  let isOpen = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'F1') return;
    // The browser would open its own help, on the internet.
    event.preventDefault();
    isOpen = true;
  }
</script>

<svelte:window {onkeydown} />

<Button
  label={t('help.open')}
  icon={CircleQuestionMark}
  look="quiet"
  iconOnly
  onclick={() => (isOpen = true)}
/>
{#if isOpen}
  {#await import('./HelpDialog.svelte') then { default: HelpDialog }}<HelpDialog
      onclose={() => (isOpen = false)}
    />{/await}
{/if}
