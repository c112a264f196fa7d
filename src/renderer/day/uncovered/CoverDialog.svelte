<script lang="ts">
  import type { RequestId } from '../../../shared/model/request';
  import { api, json } from '../../state/backend';
  import { Loader } from '../../state/loader.svelte';
  import { t } from '../../state/session.svelte';
  import OptionsDialog from '../changes/OptionsDialog.svelte';
  import { getEditor } from '../state/day-editor.svelte';

  let { request, name, onclose }: { request: RequestId; name: string; onclose(): void } = $props();
  const editor = getEditor();
  const rides = new Loader(() => () => json(api.changes.cover.$post({ json: { ...editor.seen, request } })));
</script>

<OptionsDialog
  title={t('proposal.placing', { name })}
  proposal={rides.task.busy ? null : rides.value}
  error={rides.task.error}
  onrenew={rides.load}
  {onclose}
/>
