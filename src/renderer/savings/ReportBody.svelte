<script lang="ts">
  import { ceilingWarnings } from '../../shared/savings/carrier-figures';
  import { breakdownChart, trendChart } from '../../shared/savings/charts';
  import {
    coverageText,
    type Measure,
    MEASURES,
    measureText,
    rowName,
    type Topic,
    TOPIC_NAMES,
    TOPICS,
  } from '../../shared/savings/measures';
  import { type Breakdown, BREAKDOWNS, type Report, type ReportRow } from '../../shared/savings/report';
  import DataTable from '../kit/DataTable.svelte';
  import Figures from '../kit/Figures.svelte';
  import Notice from '../kit/Notice.svelte';
  import type { TableColumn } from '../kit/table-column';
  import Tabs from '../kit/Tabs.svelte';
  import { editors } from '../state/editors.svelte';
  import { session, t } from '../state/session.svelte';
  import CarrierTable from './CarrierTable.svelte';
  import Chart from './Chart.svelte';

  const HEADLINES = [
    'individual',
    'planned',
    'saving',
    'savingPart',
    'actual',
    'requests',
    'grouped',
    'occupancy',
    'metres',
  ] as const;
  /** Those with long headings. */
  const WIDE: Measure[] = ['actual', 'actualMetres', 'waitHomeMedian', 'waitHomeWorst'];

  let { report }: { report: Report } = $props();
  let chosen = $state<Breakdown | 'trend'>('trend');
  /** Null gives each breakdown its usual figures. */
  let chosenTopic = $state<Topic | null>(null);
  const { words } = $derived(session);
  const offered = $derived(['trend' as const, ...BREAKDOWNS.filter((each) => report.by[each].length > 0)]);
  const breakdown = $derived(offered.includes(chosen) ? chosen : 'trend');
  const isByCarrier = $derived(breakdown === 'carrier');
  const showsContracts = $derived(isByCarrier && chosenTopic === null);
  const topic = $derived(chosenTopic ?? 'money');
  const warnings = $derived(ceilingWarnings(report.by.carrier, words));
  const savingTone = $derived(report.total.individual < report.total.planned ? 'bad' : 'good');
  const columns = $derived<TableColumn<ReportRow>[]>([
    {
      label: t(`breakdown.${breakdown}`),
      text: (row) => rowName(report, breakdown, row, words),
      rank: breakdown === 'trend' ? (row) => Date.parse(row.key) : undefined,
    },
    ...TOPICS[topic].map((measure) => ({
      label: t(`measure.${measure}`),
      width: WIDE.includes(measure) ? 212 : 164,
      isFigure: true,
      text: (row: ReportRow) => measureText(measure, row, words),
      rank: (row: ReportRow) => MEASURES[measure][1](row) ?? Number.MIN_SAFE_INTEGER,
    })),
  ]);
</script>

{#if warnings.length > 0}<Notice kind="warning" text={warnings.join(' ')} />{/if}
<section>
  <Figures
    figures={HEADLINES.map((measure) => ({
      label: t(`measure.${measure}`),
      text: measureText(measure, report.total, words),
      tone: measure.startsWith('saving') ? savingTone : undefined,
    }))}
  />
  <p class="soft small">{coverageText(report, words)} {t('report.method')}</p>
</section>
<Tabs
  tabs={offered.map((id) => ({ id, label: t(`breakdown.${id}.title`) }))}
  bind:current={() => breakdown, (id) => (chosen = id)}
>
  {#snippet aside()}
    <select
      aria-label={t('report.topic')}
      bind:value={() => (isByCarrier ? chosenTopic : topic), (name) => (chosenTopic = name)}
    >
      {#if isByCarrier}<option value={null}>{t('topic.carriers')}</option>{/if}
      {#each TOPIC_NAMES as name (name)}<option value={name}>{t(`topic.${name}`)}</option>{/each}
    </select>
  {/snippet}
  {#if !showsContracts}
    <section>
      <Chart
        option={breakdown === 'trend' ? trendChart(report, words) : breakdownChart(report, breakdown, words)}
        label={t(`breakdown.${breakdown}.title`)}
        height={190}
      />
    </section>
  {/if}
  <div class="table">
    {#if showsContracts}
      <CarrierTable {report} />
    {:else}
      {#key [breakdown, topic].join()}
        <DataTable
          label={t(`breakdown.${breakdown}.title`)}
          rows={breakdown === 'trend' ? report.trend : report.by[breakdown]}
          {columns}
          totals={[
            t('column.total'),
            ...TOPICS[topic].map((measure) => measureText(measure, report.total, words)),
          ]}
          onopen={breakdown === 'patient'
            ? ({ key, name }) =>
                key && editors.open({ kind: 'history', patient: { patientNumber: key, name } })
            : undefined}
        />
      {/key}
    {/if}
  </div>
</Tabs>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding: 10px 16px 4px;
  }

  .table {
    display: flex;
    flex: 1 0 160px;
    flex-direction: column;
    min-height: 0;
  }
</style>
