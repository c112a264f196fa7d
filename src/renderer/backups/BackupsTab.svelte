<script lang="ts">
  import { DatabaseBackup } from '@lucide/svelte';
  import Field from '../form/Field.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { backupApi, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { questions } from '../state/question.svelte';
  import { t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import BackupList from './BackupList.svelte';

  const task = new Task();
  const listing = new Loader(() => () => json(backupApi.index.$get()));
  const saved = $derived(listing.value?.secondFolder ?? '');
  let folder = $derived(saved);

  const backUp = (deletesEarlier: boolean): Promise<void> =>
    task.change(() => backupApi.index.$post({ json: { deletesEarlier } }));

  async function deleteEarlier(): Promise<void> {
    const action = t('backup.deleteEarlier.action');
    if (await questions.ask({ title: action, text: t('backup.deleteEarlier.confirm'), action }))
      await backUp(true);
  }
</script>

<ErrorNotice error={task.error ?? listing.task.error} />
{#if listing.value}
  <Card title={t('setup.tab.backups')} lead={t('backup.lead', { folder: listing.value.folder })}>
    <div class="inline wrapping">
      <Button
        label={t('backup.now')}
        icon={DatabaseBackup}
        disabled={task.busy}
        onclick={() => backUp(false)}
      />
      <Button
        label={t('backup.deleteEarlier')}
        look="quiet"
        disabled={task.busy || listing.value.backups.length === 0}
        onclick={deleteEarlier}
      />
    </div>
    <BackupList backups={listing.value.backups} />
  </Card>
  <Card title={t('backup.second')} lead={t('backup.second.lead')}>
    <div class="fields">
      <Field label={t('backup.second.path')} field="secondFolder" bind:value={folder} />
      <Button
        label={t(folder || !saved ? 'backup.second.use' : 'backup.second.stop')}
        disabled={task.busy || folder === saved}
        onclick={() => task.change(() => backupApi['second-folder'].$put({ json: { folder } }))}
      />
    </div>
  </Card>
{/if}
