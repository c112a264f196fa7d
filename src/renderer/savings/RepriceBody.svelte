<script lang="ts">
  import { CircleCheck } from '@lucide/svelte';
  import type { RepricedRow, RepricingPreview } from '../../main/features/invoices/repricer';
  import { sumOf } from '../../shared/basics/units';
  import { differenceText } from '../../shared/savings/findings';
  import Button from '../kit/Button.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import Figures from '../kit/Figures.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { session, t } from '../state/session.svelte';

  let { preview, onapply }: { preview: RepricingPreview; onapply(): void } = $props();
  const { words } = $derived(session);
  const { rows, left, changedDays, plannedDays } = $derived(preview);

  const money = (amount: number): string => words.money(amount);
  const FIGURES = [
    [
      'reprice.services',
      (count: number) => t('report.count', { count }),
      (row: RepricedRow): number => row.services,
    ],
    ['reprice.before', money, (row: RepricedRow): number => row.before],
    ['reprice.after', money, (row: RepricedRow): number => row.after],
    [
      'invoice.difference',
      (amount: number) => differenceText(amount, words),
      (row: RepricedRow): number => row.after - row.before,
    ],
  ] as const;
</script>

{#if changedDays > 0}
  <section class="inline wrapping">
    <Figures
      figures={[
        {
          label: t('reprice.days'),
          text: t('reprice.daysOf', { changed: changedDays, planned: plannedDays }),
        },
        ...FIGURES.map(([key, write, value]) => ({ label: t(key), text: write(sumOf(rows, value)) })),
      ]}
    />
    <span class="spacer"></span>
    <Button label={t('reprice.apply')} look="primary" onclick={onapply} />
    <p class="soft small">{t('reprice.effect')}</p>
  </section>
{/if}
{#if rows.length > 0}
  <DataTable
    label={t('reprice.tab')}
    {rows}
    columns={[
      { label: t('reprice.who'), text: ({ name }) => name || t('report.noCarrier') },
      ...FIGURES.map(([key, write, rank]) => ({
        label: t(key),
        width: 164,
        isFigure: true,
        rank,
        text: (row: RepricedRow) => write(rank(row)),
      })),
    ]}
  />
{:else}
  <Placeholder
    icon={CircleCheck}
    text={t(changedDays > 0 ? 'reprice.sameAmounts' : plannedDays > 0 ? 'reprice.nothing' : 'report.empty')}
  />
{/if}
{#if left.length > 0}
  <h3>{t('reprice.left')}</h3>
  <DataTable
    label={t('reprice.left')}
    rows={left}
    columns={[
      {
        label: t('column.date'),
        width: 120,
        text: ({ date }) => words.shortDate(date),
        rank: ({ date }) => Date.parse(date),
      },
      {
        label: t('column.reason'),
        text: ({ reason, services }) => t(`reprice.left.${reason}`, { services }),
      },
    ]}
  />
{/if}

<style>
  section,
  h3 {
    padding: 10px 16px 8px;
  }

  h3 {
    border-top: 1px solid var(--line);
  }

  p {
    width: 100%;
  }
</style>
