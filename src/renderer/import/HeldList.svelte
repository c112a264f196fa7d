<script lang="ts">
  import type { OpenHeldRow } from '../../main/platform/store/held-rows';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { questions } from '../state/question.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import RemarkTable from '../tables/RemarkTable.svelte';

  let { rows }: { rows: OpenHeldRow[] } = $props();
  const task = new Task();

  async function dismiss({ id, name, requisition }: OpenHeldRow): Promise<void> {
    const text = t('held.confirmDismiss', { name: name || requisition });
    if (!(await questions.ask({ title: t('held.tab'), text, action: t('held.dismiss') }))) return;
    await api.held[':id'].$delete({ param: { id: String(id) } });
    await session.refresh();
  }
</script>

<ErrorNotice error={task.error} />
<RemarkTable label={t('held.tab')} {rows}>
  {#snippet remark(row)}
    {session.words.say(row.reason)}
    {#if row.hasEarlierVersion}<strong>{t('held.earlier')}</strong>{/if}
  {/snippet}
  {#snippet actions(row)}
    <Button label={t('held.fix')} onclick={() => editors.open({ kind: 'held', row })} />
    <Button label={t('held.dismiss')} look="quiet" onclick={() => task.run(() => dismiss(row))} />
  {/snippet}
</RemarkTable>
