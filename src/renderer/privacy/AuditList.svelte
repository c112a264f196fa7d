<script lang="ts">
  import { FileSpreadsheet } from '@lucide/svelte';
  import { monthsAround } from '../../shared/basics/calendar';
  import { today } from '../../shared/basics/system-clock';
  import type { NamedEntry } from '../../shared/records/audit';
  import type { Setup } from '../../shared/setup/setup';
  import { AUDIT_COLUMNS, auditCells } from '../../shared/text/audit-text';
  import { provideFaults } from '../form/faults';
  import PeriodPicker, { isPeriod } from '../form/PeriodPicker.svelte';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api, json } from '../state/backend';
  import { saveFile } from '../state/files';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import FoundList from '../tables/FoundList.svelte';

  const WIDTHS = { when: 146, who: 150, what: 300, day: 100, patient: 240, details: undefined };

  let { query, setup }: { query: string; setup: Setup } = $props();
  let period = $state(monthsAround(today(), 1));
  let opened = $state.raw<NamedEntry | null>(null);
  const task = new Task();
  const found = new Loader(() => {
    const asked = { ...period, query };
    return async () =>
      isPeriod(asked) ? json(api.privacy.audit.$post({ json: asked })) : { rows: [], hasMore: false };
  });
  const cellsOf = (entry: NamedEntry): ReturnType<typeof auditCells> =>
    auditCells(entry, setup, session.words);
  provideFaults(() => []);

  async function save(): Promise<void> {
    const file = await api.privacy.audit.file.$post({
      json: { ...period, query, language: session.words.language },
    });
    saveFile(await file.blob(), `${t('audit.file')}-${period.from}-${period.until}.xlsx`);
  }
</script>

<div class="inline toolbar">
  <PeriodPicker bind:period date={today()} />
  <span class="spacer"></span>
  <Button
    label="Excel"
    icon={FileSpreadsheet}
    disabled={!found.value?.rows.length || task.busy}
    onclick={() => task.run(save)}
  />
</div>
<ErrorNotice error={task.error} />
<FoundList
  label={t('audit.title')}
  {found}
  {query}
  emptyText={t(isPeriod(period) ? 'audit.empty' : 'report.badPeriod')}
  columns={AUDIT_COLUMNS.map((column) => ({
    label: t(`audit.column.${column}`),
    width: WIDTHS[column],
    text: (entry: NamedEntry) => cellsOf(entry)[column],
    rank: { when: ({ id }: NamedEntry) => id, day: ({ date }: NamedEntry) => Date.parse(date ?? '') || 0 }[
      column as string
    ],
  }))}
  isDescending
  onopen={(entry) => (opened = entry)}
/>
{#if opened}
  {@const cells = cellsOf(opened)}
  <Dialog title={t('audit.title')} size="narrow" onclose={() => (opened = null)}>
    <dl>
      {#each AUDIT_COLUMNS.filter((column) => cells[column]) as column (column)}
        <dt class="soft">{t(`audit.column.${column}`)}</dt>
        <dd>{cells[column]}</dd>
      {/each}
    </dl>
  </Dialog>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 6px 16px;
    overflow-wrap: anywhere;
  }
</style>
