<script lang="ts" generics="Row">
  import { Search } from '@lucide/svelte';
  import DataTable from '../kit/DataTable.svelte';
  import Notice from '../kit/Notice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import type { TableColumn } from '../kit/table-column';
  import type { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';

  interface Props {
    label: string;
    found: Pick<Loader<{ rows: Row[]; hasMore: boolean }>, 'value' | 'task' | 'load'>;
    query: string;
    /** Shown where there is nothing, search or no search. */
    emptyText: string;
    columns: TableColumn<Row>[];
    /** By the first column. */
    isDescending?: boolean;
    onopen(row: Row): void;
  }

  let { label, found, query, emptyText, columns, isDescending, onopen }: Props = $props();
</script>

{#if !found.value || found.task.error}
  <Placeholder error={found.task.error} onretry={found.load} />
{:else if found.value.rows.length === 0}
  <Placeholder icon={Search} text={query ? t('records.noMatch', { query }) : emptyText} />
{:else}
  <DataTable {label} rows={found.value.rows} {columns} {isDescending} {onopen} />
  {#if found.value.hasMore}<Notice
      kind="info"
      text={t('records.more', { count: found.value.rows.length })}
    />{/if}
{/if}
