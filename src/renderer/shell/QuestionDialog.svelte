<script lang="ts">
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { questions } from '../state/question.svelte';
  import { t } from '../state/session.svelte';
</script>

{#if questions.open}
  {@const { title, text, action, answer } = questions.open}
  <Dialog {title} size="narrow" onclose={() => answer(false)}>
    <p>{text}</p>
    {#snippet footer()}
      <span class="spacer"></span>
      <Button label={t('action.cancel')} onclick={() => answer(false)} />
      <Button label={action} look="danger" onclick={() => answer(true)} />
    {/snippet}
  </Dialog>
{/if}
