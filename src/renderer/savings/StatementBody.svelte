<!-- A statement's totals and its lines, whether or not it is kept. -->
<script lang="ts">
  import { CircleCheck } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import type { StatementView } from '../../main/features/invoices/view-statements';
  import {
    amountsShown,
    amountText,
    detailText,
    differenceOf,
    differenceText,
    type Finding,
    FINDING_STATES,
    type Verdict,
  } from '../../shared/savings/findings';
  import DataTable from '../kit/DataTable.svelte';
  import Figures from '../kit/Figures.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import type { TableColumn } from '../kit/table-column';
  import Tabs from '../kit/Tabs.svelte';
  import { session, t } from '../state/session.svelte';

  interface Props {
    view: StatementView;
    /** Only a kept statement's findings have states, and can be opened. */
    onopen?: (finding: Finding) => void;
    actions?: Snippet;
  }

  const TONES = { open: 'warning', disputed: 'info', settled: 'good' };

  let { view, onopen, actions }: Props = $props();
  let tab = $state<'findings' | 'agreed'>('findings');
  const { words } = $derived(session);
  const { billed, platform, due } = $derived(view);
  const lineColumns = $derived<TableColumn<Verdict | Finding>[]>([
    { label: t('column.line'), width: 68, text: ({ place }) => place },
    {
      label: t('column.date'),
      width: 104,
      text: ({ date }) => (date ? words.shortDate(date) : ''),
      rank: ({ date }) => Date.parse(date ?? '') || 0,
    },
    ...([...view.findings, ...view.agreed].some(({ plate }) => plate)
      ? [{ label: t('statement.plate'), width: 96, text: ({ plate }: Verdict) => plate }]
      : []),
    { label: t('statement.requisition'), width: 116, text: ({ requisitions }) => requisitions },
    {
      label: t('column.details'),
      text: (row) =>
        ['note' in row && row.note && `“${row.note}”`, detailText(row, words)].filter(Boolean).join(' · '),
    },
    ...amountsShown([view]).map((amount) => ({
      label: t(`invoice.${amount}`),
      width: 100,
      isFigure: true,
      rank: (row: Verdict) => row[amount] ?? 0,
      text: (row: Verdict) => amountText(row, amount, words),
    })),
  ]);
</script>

{#snippet stateCell({ state }: Finding)}
  <span class={['pill', TONES[state]]}>{t(`finding.state.${state}`)}</span>
{/snippet}

<section class="inline wrapping">
  <Figures
    figures={[
      { label: t('invoice.lines'), text: t('report.count', { count: view.lines }) },
      { label: t('invoice.billed'), text: words.money(billed) },
      ...(platform === null ? [] : [{ label: t('invoice.platform'), text: words.money(platform) }]),
      { label: t('invoice.due'), text: words.money(due) },
      {
        label: t('invoice.difference'),
        text: differenceText(billed - due, words),
        tone: billed > due ? 'bad' : undefined,
      },
    ]}
  />
  <span class="spacer"></span>
  {@render actions?.()}
</section>
<Tabs
  tabs={[
    { id: 'findings', label: t('invoice.title'), count: view.findings.length },
    { id: 'agreed', label: t('invoice.agreed'), count: view.agreed.length },
  ]}
  bind:current={tab}
>
  {#if tab === 'agreed'}
    {#if view.agreed.length === 0}
      <Placeholder text={t('invoice.noneAgreed')} />
    {:else}
      <DataTable label={t('invoice.agreed')} rows={view.agreed} columns={lineColumns} />
    {/if}
  {:else if view.findings.length === 0}
    <Placeholder icon={CircleCheck} text={t('invoice.clean')} />
  {:else}
    {@const columns = [
      { label: t('invoice.finding'), width: 168, text: ({ kind }: Finding) => t(`finding.${kind}`) },
      ...(onopen
        ? [
            {
              label: t('column.status'),
              width: 108,
              text: ({ state }: Finding) => t(`finding.state.${state}`),
              rank: ({ state }: Finding) => FINDING_STATES.indexOf(state),
              cell: stateCell,
            },
          ]
        : []),
      ...lineColumns,
    ]}
    <DataTable
      label={t('invoice.title')}
      rows={view.findings}
      {columns}
      totals={[
        t('column.total'),
        ...columns.slice(2).map(() => ''),
        differenceText(differenceOf(view.findings), words),
      ]}
      {onopen}
    />
  {/if}
</Tabs>

<style>
  section {
    padding: 10px 16px 4px;
  }

  .pill {
    display: inline-flex;
    padding-block: 1px;
  }
</style>
