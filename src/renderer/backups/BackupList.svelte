<script lang="ts">
  import { ArchiveRestore } from '@lucide/svelte';
  import type { Backup } from '../../main/platform/backups/backup-folders';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { backupApi } from '../state/backend';
  import { questions } from '../state/question.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  /** `leadsWithLatest` makes the first the obvious choice. */
  let { backups, leadsWithLatest = false }: { backups: Backup[]; leadsWithLatest?: boolean } = $props();
  const task = new Task();

  async function restore(backup: Backup): Promise<void> {
    const [action, text] = [
      t('backup.action'),
      t('backup.confirm', { time: session.words.dateAndTime(backup.at) }),
    ];
    if (!(await questions.ask({ title: action, text, action }))) return;
    await backupApi.restore.$post({ json: { name: backup.name } });
    // Nothing that the window holds is true any more.
    location.reload();
  }
</script>

<ErrorNotice error={task.error} />
<ul>
  {#each backups as backup, at (backup.name)}
    <li class="inline">
      <strong class="figure">{session.words.dateAndTime(backup.at)}</strong>
      <span class="spacer soft">{t(`backup.${backup.occasion}`)}</span>
      <span class="soft figure">{session.words.decimal(backup.bytes / 2 ** 20)} MB</span>
      <Button
        label={t('backup.action')}
        icon={ArchiveRestore}
        look={leadsWithLatest && at === 0 ? 'primary' : 'quiet'}
        disabled={task.busy}
        onclick={() => task.run(() => restore(backup))}
      />
    </li>
  {:else}
    <li class="soft">{t('backup.none')}</li>
  {/each}
</ul>

<style>
  li {
    padding: 4px 0;
    border-top: 1px solid var(--line);
  }
</style>
