<script lang="ts">
  import { api, json } from '../../state/backend';
  import { Loader } from '../../state/loader.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import OptionsDialog from './OptionsDialog.svelte';

  let { requisition, name, onclose }: { requisition: string; name: string; onclose(): void } = $props();
  const editor = getEditor();
  const rides = new Loader(
    () => () => json(api.changes['other-ride'].$post({ json: { ...editor.seen, requisition } })),
  );
</script>

<OptionsDialog
  title={t('todo.otherRide.title', { name })}
  proposal={rides.task.busy ? null : rides.value}
  error={rides.task.error}
  onrenew={rides.load}
  {onclose}
/>
