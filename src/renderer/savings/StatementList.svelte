<script lang="ts">
  import { ReceiptText, Upload } from '@lucide/svelte';
  import type { StatementSummary } from '../../main/features/invoices/view-statements';
  import { sumOf } from '../../shared/basics/units';
  import { differenceText, FINDING_STATES } from '../../shared/savings/findings';
  import Button from '../kit/Button.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import type { Invoice } from './invoice.svelte';

  let { invoice }: { invoice: Invoice } = $props();
  const task = new Task();
  const list = new Loader(() => {
    const { year } = invoice;
    return () => json(api.invoices.statements.$get({ query: { year } }));
  });
  const { words } = $derived(session);

  const money = (amount: number): string => words.money(amount);
  const FIGURES = [
    ['invoice.billed', money, (row: StatementSummary): number => row.billed],
    ['invoice.due', money, (row: StatementSummary): number => row.due],
    [
      'invoice.difference',
      (amount: number) => differenceText(amount, words),
      (row: StatementSummary): number => row.billed - row.due,
    ],
    ...FINDING_STATES.map(
      (state) =>
        [
          `invoice.count.${state}`,
          (count: number) => (count ? t('report.count', { count }) : '–'),
          (row: StatementSummary): number => row.states[state],
        ] as const,
    ),
  ] as const;
</script>

{#snippet choose()}
  <Button
    label={t('invoice.choose')}
    icon={Upload}
    look="primary"
    disabled={task.busy}
    onclick={() => task.run(() => invoice.choose())}
  />
{/snippet}

<ErrorNotice error={task.error} />
{#if !list.value || list.task.error}
  <Placeholder error={list.task.error} onretry={list.load} />
{:else if list.value.rows.length === 0}
  <Placeholder icon={ReceiptText} title={t('invoice.prompt')} text={t('invoice.lead')}>
    {@render choose()}
  </Placeholder>
{:else}
  {@const { years, year, rows } = list.value}
  <div class="inline toolbar">
    <h2>{t('invoice.statements')}</h2>
    <select aria-label={t('invoice.year')} bind:value={() => year, (chosen) => (invoice.year = chosen)}>
      {#each years as each (each)}<option>{each}</option>{/each}
    </select>
    <span class="spacer"></span>
    {@render choose()}
  </div>
  <DataTable
    label={t('invoice.statements')}
    {rows}
    isDescending
    columns={[
      {
        label: t('invoice.month'),
        width: 164,
        text: ({ month }) => words.month(month),
        rank: ({ month }) => Date.parse(month),
      },
      { label: t('invoice.sender'), text: ({ name }) => name || '–' },
      { label: t('invoice.fileName'), text: ({ fileName }) => fileName },
      ...FIGURES.map(([key, write, rank]) => ({
        label: t(key),
        width: 116,
        isFigure: true,
        rank,
        text: (row: StatementSummary) => write(rank(row)),
      })),
    ]}
    totals={[t('column.total'), '', '', ...FIGURES.map(([, write, value]) => write(sumOf(rows, value)))]}
    onopen={({ id }) => (invoice.keptId = id)}
  />
{/if}
