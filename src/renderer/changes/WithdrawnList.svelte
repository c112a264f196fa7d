<script lang="ts">
  import type { RequestKey } from '../../shared/day-log';
  import { api } from '../backend';
  import { getEditor } from '../editing/day-editor.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';

  const editor = getEditor();
  const names = $derived(
    new Map(editor.view.prescriptions.map(({ requisition, name }) => [requisition, name])),
  );

  async function putBack(request: RequestKey): Promise<void> {
    await editor.run(() => api.changes['put-back'].$post({ json: { ...editor.seen, ...request } }));
    if (!editor.task.error) editor.dialog = { kind: 'proposal' };
  }
</script>

<ul>
  <li class="soft">{t('status.withdrawn')}</li>
  {#each editor.view.log.withdrawn as request (request)}
    <li class="inline">
      <strong>{names.get(request.requisition) ?? request.requisition}</strong>
      <span class="spacer soft">{request.requisition} · {t(`journey.${request.journey}`)}</span>
      <Button label={t('status.restore')} onclick={() => putBack(request)} />
    </li>
  {/each}
</ul>

<style>
  ul {
    --control-height: 26px;
    overflow: auto;
  }

  li {
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
  }
</style>
