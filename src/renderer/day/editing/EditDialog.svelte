<!-- Shows the verdict on an edit as it is chosen, and asks for a reason where it needs one. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Edit } from '../../../shared/model/edits';
  import type { PlanView } from '../../../shared/views/plan-view';
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import ErrorNotice from '../../kit/ErrorNotice.svelte';
  import { Loader } from '../../state/loader.svelte';
  import { t } from '../../state/session.svelte';
  import { Task } from '../../state/task.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import ReasonField from './ReasonField.svelte';
  import VerdictNote from './VerdictNote.svelte';

  interface Props {
    title: string;
    plan: PlanView;
    edit: Edit | null;
    onclose(): void;
    actions?: Snippet;
    children?: Snippet;
  }

  let { title, plan, edit, onclose, actions, children }: Props = $props();
  let reason = $state('');
  const editor = getEditor();
  const task = new Task();
  const judged = new Loader(() => {
    const asked = edit;
    return async () => asked && { edit: asked, verdict: await editor.verdict(asked) };
  });
  const verdict = $derived(judged.value?.edit === edit ? judged.value?.verdict : null);

  /** Enter may come before the verdict does, so that is asked for again. */
  async function apply(chosen: Edit): Promise<void> {
    const answer = await editor.verdict(chosen);
    if (answer.answer === 'refused') return;
    await editor.change(() => editor.save(chosen, answer, reason));
    onclose();
  }
</script>

<Dialog {title} {onclose} onsubmit={() => edit && !task.busy && task.run(() => apply(edit))}>
  {@render children?.()}
  <div class="verdict" aria-live="polite">
    {#if verdict}<VerdictNote {plan} {verdict} />{/if}
  </div>
  {#if verdict?.answer === 'needsReason'}<ReasonField bind:reason takesFocus={!children} />{/if}
  {#snippet footer()}
    {@render actions?.()}
    <div class="spacer"><ErrorNotice error={task.error ?? judged.task.error} /></div>
    <Button label={t('action.cancel')} onclick={onclose} />
    <Button
      label={t(verdict?.answer === 'needsReason' ? 'edit.override' : 'edit.apply')}
      look="primary"
      type="submit"
      disabled={!edit || verdict?.answer === 'refused'}
    />
  {/snippet}
</Dialog>

<style>
  .verdict {
    min-height: 42px;
  }
</style>
