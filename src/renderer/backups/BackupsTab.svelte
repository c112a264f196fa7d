<script lang="ts">
  import { DatabaseBackup } from '@lucide/svelte';
  import { backupApi, json } from '../backend';
  import Field from '../form/Field.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import BackupList from './BackupList.svelte';

  const task = new Task();
  const shelf = new Loader(() => () => json(backupApi.index.$get()));
  const saved = $derived(shelf.value?.secondFolder ?? '');
  let folder = $derived(saved);

  function change(request: () => Promise<unknown>): void {
    void task.run(async () => {
      await request();
      await session.refresh();
    });
  }
</script>

<ErrorNotice error={task.error ?? shelf.task.error} />
{#if shelf.value}
  <Card title={t('setup.tab.backups')} lead={t('backup.lead', { folder: shelf.value.folder })}>
    <div>
      <Button
        label={t('backup.now')}
        icon={DatabaseBackup}
        disabled={task.busy}
        onclick={() => change(() => backupApi.index.$post())}
      />
    </div>
    <BackupList backups={shelf.value.backups} />
  </Card>
  <Card title={t('backup.second')} lead={t('backup.second.lead')}>
    <div class="fields">
      <Field label={t('backup.second.path')} field="secondFolder" bind:value={folder} />
      <Button
        label={t(folder || !saved ? 'backup.second.use' : 'backup.second.stop')}
        disabled={task.busy || folder === saved}
        onclick={() => change(() => backupApi['second-folder'].$put({ json: { folder } }))}
      />
    </div>
  </Card>
{/if}
