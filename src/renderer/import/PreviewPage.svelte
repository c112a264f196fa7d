<script lang="ts">
  import { untrack } from 'svelte';
  import type { ImportPreview, PreviewRow } from '../../main/intake/preview';
  import type { Setup } from '../../shared/setup';
  import { api } from '../backend';
  import { columnsOf, prescriptionColumns } from '../day/prescription-columns';
  import Button from '../kit/Button.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import Page from '../kit/Page.svelte';
  import type { TableColumn } from '../kit/table-column';
  import Tabs from '../kit/Tabs.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import HeldTable from './HeldTable.svelte';

  interface Props {
    id: string;
    preview: ImportPreview;
    setup: Setup;
    oncancel(): void;
  }

  let { id, preview, setup, oncancel }: Props = $props();
  let tab = $state<'rows' | 'held' | 'doubts'>(untrack(() => (preview.held.length > 0 ? 'held' : 'rows')));
  const task = new Task();

  const count = (status: PreviewRow['status']): number =>
    preview.rows.filter((row) => row.status === status).length;
  const dates = $derived([...new Set(preview.rows.map((row) => row.prescription.date))].sort());
  const columns = $derived<TableColumn<PreviewRow>[]>([
    { label: t('column.line'), width: 70, text: (row) => String(row.line) },
    { label: t('column.status'), width: 100, text: (row) => t(`import.status.${row.status}`) },
    {
      label: t('column.date'),
      width: 96,
      text: (row) => session.words.shortDate(row.prescription.date),
      rank: (row) => Date.parse(row.prescription.date),
    },
    ...columnsOf((row: PreviewRow) => row.prescription, Object.values(prescriptionColumns(setup))),
  ]);

  async function commit(): Promise<void> {
    await api.imports[':id'].commit.$post({ param: { id } });
    await session.refresh();
    session.date = dates[0] ?? session.date;
    session.screen = 'day';
  }
</script>

<Page title={t('import.review')} subtitle={preview.fileName} onback={oncancel}>
  {#snippet actions()}
    <Button label={t('action.cancel')} onclick={oncancel} />
    <Button
      label={t('import.commit', { count: preview.rows.length })}
      look="primary"
      disabled={task.busy || preview.rows.length === 0}
      onclick={() => task.run(commit)}
    />
  {/snippet}
  {#snippet notices()}
    <ErrorNotice error={task.error} />
    {#if preview.held.length > 0}<Notice
        kind="warning"
        text={t(preview.rows.length > 0 ? 'import.heldWarning' : 'import.allHeld', {
          count: preview.held.length,
        })}
      />{/if}
    {#if preview.doubts.length > 0}<Notice
        kind="warning"
        text={t('import.doubts', { count: new Set(preview.doubts.map(({ line }) => line)).size })}
      />{/if}
    {#if preview.renamed.length > 0}
      <Notice
        kind="warning"
        text={t('import.renamed', { ...preview.renamed[0], others: preview.renamed.length - 1 })}
      />
    {/if}
    {#if preview.repeats > 0}<Notice
        kind="info"
        text={t('import.repeats', { count: preview.repeats })}
      />{/if}
    {#if preview.ignoredColumns.length > 0}
      <Notice kind="info" text={t('import.ignoredColumns', { names: preview.ignoredColumns.join(', ') })} />
    {/if}
  {/snippet}

  <div class="tables">
    <Tabs
      bind:current={tab}
      tabs={[
        { id: 'rows' as const, label: t('import.ready'), count: preview.rows.length },
        { id: 'held' as const, label: t('held.tab'), count: preview.held.length },
        { id: 'doubts' as const, label: t('doubt.tab'), count: preview.doubts.length },
      ].filter(({ count }) => count > 0)}
    >
      {#snippet aside()}
        <p class="soft" hidden={dates.length === 0}>
          {dates.length === 1 ? session.words.longDate(dates[0]) : t('count.days', { count: dates.length })} ·
          {t('import.counts', {
            added: count('new'),
            changed: count('changed'),
            unchanged: count('unchanged'),
          })}
        </p>
      {/snippet}
      {#if tab !== 'rows'}
        <HeldTable rows={preview[tab]} />
      {:else}
        <DataTable label={t('import.ready')} rows={preview.rows} {columns} />
      {/if}
    </Tabs>
  </div>
</Page>

<style>
  .tables {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    background: var(--paper);
  }
</style>
