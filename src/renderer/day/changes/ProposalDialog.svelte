<script lang="ts">
  import { onMount } from 'svelte';
  import type { Option, Proposal } from '../../../main/features/live-day/proposals';
  import { api, json } from '../../state/backend';
  import { t } from '../../state/session.svelte';
  import { Task } from '../../state/task.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import OptionsDialog from './OptionsDialog.svelte';

  let { onclose }: { onclose(): void } = $props();
  let proposal = $state.raw<Proposal | null>(null);
  let replan = $state.raw<Option | null>(null);
  const editor = getEditor();
  let isOpen = true;
  const [proposing, replanning] = [new Task(), new Task()];
  const placed = $derived(proposal?.names.find(([requisition]) => requisition === proposal?.placed)?.[1]);

  function load(): Promise<void> {
    const { seen } = editor;
    [proposal, replan] = [null, null];
    return proposing.run(async () => {
      proposal = await json(api.changes.proposal.$post({ json: seen }));
      if (isOpen)
        void replanning.run(async () => (replan = await json(api.changes.replan.$post({ json: seen }))));
    });
  }

  onMount(() => {
    void load();
    return () => {
      isOpen = false;
      if (replanning.busy) void replanning.run(() => api.changes.replan.$delete());
    };
  });
</script>

<OptionsDialog
  title={placed ? t('proposal.placing', { name: placed }) : t('proposal.title')}
  {proposal}
  error={proposing.error}
  onrenew={load}
  replan={{ option: replan, error: replanning.error }}
  {onclose}
/>
