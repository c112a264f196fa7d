<!-- What has been loaded from a file, with the means to replace or remove it. -->
<script lang="ts">
  import { Trash, Upload } from '@lucide/svelte';
  import Button from '../kit/Button.svelte';
  import { questions } from '../state/question.svelte';
  import { t } from '../state/session.svelte';

  interface Props {
    status: string;
    disabled: boolean;
    onchoose(): void;
    /** Null where nothing is loaded. */
    removal: { question: string; remove(): void } | null;
  }

  let { status, disabled, onchoose, removal }: Props = $props();

  async function askAndRemove(): Promise<void> {
    const action = t('action.remove');
    if (removal && (await questions.ask({ title: action, text: removal.question, action }))) removal.remove();
  }
</script>

<div class="inline">
  <p class="spacer" role="status">{status}</p>
  {#if removal}
    <Button label={t('action.remove')} icon={Trash} look="quiet" {disabled} onclick={askAndRemove} />
  {/if}
  <Button label={t('import.choose')} icon={Upload} {disabled} onclick={onchoose} />
</div>

<style>
  p {
    font-weight: 500;
    overflow-wrap: anywhere;
  }
</style>
