<script lang="ts">
  import { History } from '@lucide/svelte';
  import type { HistoryRow } from '../../main/features/reports/ledger-queries';
  import { sumOf } from '../../shared/basics/units';
  import type { Patient } from '../../shared/records/prescription';
  import DataTable from '../kit/DataTable.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';

  let { patient, onclose }: { patient: Pick<Patient, 'patientNumber' | 'name'>; onclose(): void } = $props();
  const history = new Loader(() => {
    const { patientNumber } = patient;
    return () => json(api.reports.history.$post({ json: { patientNumber } }));
  });
  const { words } = $derived(session);

  const money = (amount: number): string => words.money(amount);
  const minutes = (count: number): string => t('report.minutes', { count });
  const AMOUNTS = [
    ['column.individualCost', money, (row: HistoryRow): number => row.individual],
    ['column.share', money, (row: HistoryRow): number => row.planned],
    ['totals.saving', money, (row: HistoryRow): number => row.individual - row.planned],
    ['measure.actual', money, (row: HistoryRow): number => row.actual],
    ['history.extraAboard', minutes, (row: HistoryRow): number => row.extraAboard],
    ['history.waiting', minutes, (row: HistoryRow): number => (row.early ?? 0) + (row.waitHome ?? 0)],
  ] as const;

  function serviceOf({ service, site, attendance }: HistoryRow): string {
    return `${service} · ${attendance === 'carried' ? site : t(`status.${attendance}`)}`;
  }
</script>

<Dialog title={t('history.title')} subtitle="{patient.name} · {patient.patientNumber}" size="wide" {onclose}>
  <div>
    {#if !history.value}
      <Placeholder error={history.task.error} onretry={history.load} />
    {:else if history.value.length === 0}
      <Placeholder icon={History} text={t('history.empty')} />
    {:else}
      {@const rows = history.value}
      <DataTable
        label={t('history.title')}
        {rows}
        columns={[
          {
            label: t('column.date'),
            width: 112,
            text: (row) => words.shortDate(row.date),
            rank: (row) => Date.parse(row.date),
          },
          { label: t('column.service'), text: serviceOf },
          ...AMOUNTS.map(([key, write, rank]) => ({
            label: t(key),
            width: key === 'measure.actual' ? 172 : 108,
            isFigure: true,
            rank,
            text: (row: HistoryRow) => write(rank(row)),
          })),
        ]}
        totals={[t('column.total'), '', ...AMOUNTS.map(([, write, amount]) => write(sumOf(rows, amount)))]}
      />
    {/if}
  </div>
</Dialog>

<style>
  div {
    display: flex;
    flex-direction: column;
    height: 380px;
  }
</style>
