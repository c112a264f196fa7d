<script lang="ts">
  import {
    CARRIER_COLUMNS,
    type CarrierFigure,
    carrierFiguresFor,
    carrierMethod,
    isOverCeiling,
  } from '../../shared/savings/carrier-figures';
  import { rowName } from '../../shared/savings/measures';
  import type { CarrierRow, Report } from '../../shared/savings/report';
  import DataTable from '../kit/DataTable.svelte';
  import { session, t } from '../state/session.svelte';

  const WIDTHS: Record<CarrierFigure, number> = {
    actual: 168,
    share: 76,
    refused: 80,
    missed: 128,
    punctual: 172,
    ceiling: 236,
    contract: 192,
  };

  let { report }: { report: Report } = $props();
  const { words } = $derived(session);
  const figures = $derived(carrierFiguresFor(report.by.carrier));
  const textOf = (figure: CarrierFigure, row: Omit<CarrierRow, 'key' | 'name'>): string =>
    CARRIER_COLUMNS[figure].text(row, report.performance, words);
</script>

{#snippet ceiling(row: CarrierRow)}
  <span class={{ over: isOverCeiling(row) }}>{textOf('ceiling', row)}</span>
{/snippet}

<DataTable
  label={t('breakdown.carrier.title')}
  rows={report.by.carrier}
  columns={[
    { label: t('breakdown.carrier'), text: (row) => rowName(report, 'carrier', row, words) },
    ...figures.map((figure) => ({
      label: t(`measure.${figure}`),
      width: WIDTHS[figure],
      isFigure: true,
      text: (row: CarrierRow) => textOf(figure, row),
      rank: CARRIER_COLUMNS[figure].rank,
      cell: figure === 'ceiling' ? ceiling : undefined,
    })),
  ]}
  totals={[
    t('column.total'),
    ...figures.map((figure) => textOf(figure, { ...report.total, ...report.performance })),
  ]}
/>
<p class="soft small">{carrierMethod(words)}</p>

<style>
  .over {
    color: var(--danger);
    font-weight: 600;
  }

  p {
    padding: 6px 16px;
  }
</style>
