<script lang="ts">
  import type { PreviewRow } from '../../main/features/import/import-plan';
  import type { ImportPreview } from '../../main/features/import/preview';
  import { placeName, type RowRemark } from '../../shared/import/held-row';
  import { keyOf, type Prescription } from '../../shared/records/prescription';
  import type { Setup } from '../../shared/setup/setup';
  import { partText } from '../../shared/text/part-text';
  import Button from '../kit/Button.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import type { TableColumn } from '../kit/table-column';
  import Tabs from '../kit/Tabs.svelte';
  import { session, t } from '../state/session.svelte';
  import { columnsOf, prescriptionColumns } from '../tables/prescription-columns';
  import RemarkTable from '../tables/RemarkTable.svelte';
  import Differences from './Differences.svelte';

  interface Props {
    preview: ImportPreview;
    setup: Setup;
    /** The keys of the rows that the user has ticked. */
    preferExport: Set<string>;
    cancel: Set<string>;
    /** The numbers of the patients ticked. */
    keepHome: Set<string>;
  }

  let { preview, setup, preferExport, cancel, keepHome }: Props = $props();

  const named = (rows: PreviewRow[]): (PreviewRow & Prescription)[] =>
    rows.map((row) => ({ ...row.prescription, ...row }));
  const byStatus = $derived({
    new: [],
    changed: [],
    unchanged: [],
    cancelled: [],
    ...Object.groupBy(
      preview.rows.filter((row) => !row.isStopped),
      (row) => row.status,
    ),
  });
  const lists = $derived({
    held: preview.held,
    conflicts: named(preview.rows.filter((row) => row.conflict)),
    stopped: named(preview.rows.filter((row) => row.isStopped)),
    moves: preview.moves,
    changed: named(byStatus.changed),
    new: byStatus.new,
    cancelled: byStatus.cancelled,
    missing: preview.missing,
    doubts: preview.doubts,
    unchanged: byStatus.unchanged,
  });
  /** The others are only guesses, and are ticked one by one. */
  const absent = $derived(preview.missing.filter(({ why }) => why === 'absent'));
  type ListName = keyof typeof lists;
  const tabs = $derived(
    (Object.keys(lists) as ListName[])
      .map((id) => ({
        id,
        label: t(`preview.${id}`),
        count: id === 'new' || id === 'unchanged' ? preview.counts[id] : lists[id].length,
      }))
      .filter(({ count }) => count > 0),
  );
  let tab = $derived<ListName>(tabs.at(0)?.id ?? 'new');

  const columns = $derived<TableColumn<PreviewRow>[]>([
    { label: t('column.line'), width: 96, text: placeName },
    ...columnsOf((row: PreviewRow) => row.prescription, Object.values(prescriptionColumns(setup))),
  ]);
</script>

{#snippet reason(row: RowRemark)}{session.words.say(row.reason)}{/snippet}
{#snippet tick(keys: Set<string>, key: string, label: string)}
  <label class="inline">
    <input
      type="checkbox"
      bind:checked={() => keys.has(key), (isTicked) => (isTicked ? keys.add(key) : keys.delete(key))}
    />
    {label}
  </label>
{/snippet}

<Tabs {tabs} bind:current={tab}>
  {#snippet aside()}
    {#if tab === 'missing' && absent.length > 0}
      <Button
        label={t('preview.cancelAll')}
        look="quiet"
        onclick={() => absent.forEach((row) => cancel.add(keyOf(row)))}
      />
    {:else if (tab === 'new' || tab === 'unchanged') && lists[tab].length < preview.counts[tab]}
      <p class="soft">{t('preview.firstRows', { count: lists[tab].length })}</p>
    {/if}
  {/snippet}
  {@const label = t(`preview.${tab}`)}
  {#if tab === 'held' || tab === 'doubts'}
    <RemarkTable {label} rows={lists[tab]} remark={reason} />
  {:else if tab === 'changed'}
    <RemarkTable {label} rows={lists.changed}>
      {#snippet remark({ change, prescription })}
        {#if change}<Differences parts={change.parts} from={change.before} to={prescription} {setup} />{/if}
      {/snippet}
    </RemarkTable>
  {:else if tab === 'conflicts'}
    <RemarkTable {label} rows={lists.conflicts}>
      {#snippet remark({ conflict, prescription })}
        {#if conflict}
          {@const [from, to] = preferExport.has(keyOf(prescription))
            ? [prescription, conflict.exported]
            : [conflict.exported, prescription]}
          <Differences parts={conflict.parts} {from} {to} {setup} />
        {/if}
      {/snippet}
      {#snippet actions(row)}{@render tick(preferExport, keyOf(row), t('preview.preferExport'))}{/snippet}
    </RemarkTable>
  {:else if tab === 'stopped'}
    <RemarkTable {label} rows={lists.stopped}>
      {#snippet remark(row)}{t('preview.stopped.row', {
          times: partText('times', row, setup, session.words),
        })}{/snippet}
    </RemarkTable>
  {:else if tab === 'moves'}
    <RemarkTable {label} rows={lists.moves}>
      {#snippet remark({ from, to, dates, patientNumber })}
        <Differences parts={['home']} {from} {to} {setup} />
        {#if !keepHome.has(patientNumber)}<p>
            {t('preview.move', { count: dates.length, first: session.words.shortDate(dates[0]) })}
          </p>{/if}
      {/snippet}
      {#snippet actions(row)}{@render tick(keepHome, row.patientNumber, t('preview.keepHome'))}{/snippet}
    </RemarkTable>
  {:else if tab === 'missing'}
    <RemarkTable {label} rows={lists.missing}>
      {#snippet remark(row)}
        {t(
          row.why === 'moved'
            ? 'preview.movedTo'
            : row.why === 'site'
              ? 'preview.siteNotInFile'
              : 'preview.notInFile',
          {
            date: row.why === 'moved' ? session.words.shortDate(row.movedTo) : '',
            trip: `${partText('site', row, setup, session.words)}, ${partText('times', row, setup, session.words)}`,
          },
        )}
      {/snippet}
      {#snippet actions(row)}{@render tick(cancel, keyOf(row), t('prescription.cancel'))}{/snippet}
    </RemarkTable>
  {:else}
    {#key tab}<DataTable {label} rows={lists[tab]} {columns} />{/key}
  {/if}
</Tabs>
