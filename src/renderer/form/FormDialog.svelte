<script lang="ts">
  import { type Snippet, tick } from 'svelte';
  import type { FieldFault } from '../../shared/messages/field-faults';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import { provideFaults, showFirstFault } from './faults';

  interface Props {
    title: string;
    subtitle?: string;
    findFaults?: () => FieldFault[];
    save(): Promise<unknown>;
    onclose(): void;
    /** Further buttons. They run their actions through `finish`, which closes the dialog on success. */
    actions?: Snippet<[finish: (action: () => Promise<unknown>) => void]>;
    /** What saving would do. It stays in sight above the buttons. */
    summary?: Snippet;
    children: Snippet;
  }

  let { title, subtitle, findFaults, save, onclose, actions, summary, children }: Props = $props();
  let showsFaults = $state(false);
  const faults = $derived(showsFaults && findFaults ? findFaults() : []);
  const task = new Task();
  provideFaults(() => faults);

  function finish(action: () => Promise<unknown>): void {
    if (task.busy) return;
    void task.run(async () => {
      await action();
      await session.refresh();
      onclose();
    });
  }

  async function onsubmit(form: HTMLFormElement): Promise<void> {
    showsFaults = true;
    if (faults.length === 0) return finish(save);
    await tick();
    showFirstFault(form);
  }
</script>

<Dialog {title} {subtitle} {onclose} {onsubmit} {summary}>
  {@render children()}
  {#snippet footer()}
    {@render actions?.(finish)}
    <div class="spacer"><ErrorNotice error={task.error} /></div>
    <Button label={t('action.cancel')} onclick={onclose} />
    <Button label={t('action.save')} look="primary" type="submit" />
  {/snippet}
</Dialog>
