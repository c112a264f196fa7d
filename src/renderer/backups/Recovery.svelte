<!-- In place of the whole app, when its store is damaged. -->
<script lang="ts">
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { backupApi, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';
  import BackupList from './BackupList.svelte';

  const listing = new Loader(() => () => json(backupApi.index.$get()));
</script>

<main>
  <div class="cards">
    <Card title={t('backup.recovery')} lead={t('backup.recovery.lead')}>
      <ErrorNotice error={listing.task.error} />
      {#if listing.value}<BackupList backups={listing.value.backups} leadsWithLatest />{/if}
      {#if listing.value?.backups.length === 0}<p>
          {t('backup.recovery.none', { folder: listing.value.folder })}
        </p>{/if}
    </Card>
  </div>
</main>

<style>
  main {
    flex: 1;
    overflow: auto;
    background: var(--wash);
  }
</style>
