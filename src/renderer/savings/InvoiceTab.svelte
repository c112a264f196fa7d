<script lang="ts">
  import { CircleCheck, FileSpreadsheet, ReceiptText, Upload } from '@lucide/svelte';
  import type { Finding } from '../../main/features/invoices/invoice-check';
  import { sumOf } from '../../shared/basics/units';
  import Button from '../kit/Button.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Figures from '../kit/Figures.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { chooseFile, TABLE_FILES } from '../state/files';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import type { Invoice } from './invoice.svelte';

  const AMOUNTS = ['billed', 'due', 'difference'] as const;

  let { invoice }: { invoice: Invoice } = $props();
  const task = new Task();
  const { words } = $derived(session);

  async function choose(): Promise<void> {
    const file = await chooseFile(TABLE_FILES);
    if (file) await task.run(() => invoice.open(file));
  }
</script>

<ErrorNotice error={task.error} />
{#if invoice.statement && invoice.result}
  {@const { statement } = invoice}
  {@const { lines, billed, due, findings } = invoice.result}
  <div class="inline toolbar">
    <Figures
      figures={[
        { label: t('invoice.lines'), text: t('report.count', { count: lines }) },
        { label: t('invoice.billed'), text: words.money(billed) },
        { label: t('invoice.due'), text: words.money(due) },
        {
          label: t('invoice.difference'),
          text: billed === due ? words.money(0) : words.change(billed - due),
          tone: billed > due ? 'bad' : undefined,
        },
      ]}
    />
    <p class="spacer soft clipped">{statement.fileName}</p>
    <Button label={t('mapping.columns')} look="quiet" onclick={() => (invoice.result = null)} />
    <Button
      label="Excel"
      icon={FileSpreadsheet}
      disabled={findings.length === 0}
      onclick={() => task.run(() => invoice.saveFindings(statement))}
    />
    <Button label={t('invoice.another')} icon={Upload} disabled={task.busy} onclick={choose} />
  </div>
  {#if findings.length === 0}
    <Placeholder icon={CircleCheck} text={t('invoice.clean')} />
  {:else}
    <DataTable
      label={t('invoice.title')}
      rows={findings}
      columns={[
        { label: t('invoice.finding'), width: 184, text: ({ kind }) => t(`finding.${kind}`) },
        { label: t('column.line'), width: 72, text: ({ place }) => place },
        {
          label: t('column.date'),
          width: 104,
          text: ({ date }) => (date ? words.shortDate(date) : ''),
          rank: ({ date }) => Date.parse(date ?? '') || 0,
        },
        { label: t('statement.plate'), width: 104, text: ({ plate }) => plate },
        { label: t('statement.requisition'), width: 140, text: ({ requisitions }) => requisitions },
        { label: t('column.details'), text: ({ detail }) => words.say(detail) },
        ...AMOUNTS.map((amount) => ({
          label: t(`invoice.${amount}`),
          width: 112,
          isFigure: true,
          rank: (finding: Finding) => finding[amount] ?? 0,
          text: ({ [amount]: cents }: Finding) =>
            cents === null ? '' : amount === 'difference' ? words.change(cents) : words.money(cents),
        })),
      ]}
      totals={[
        t('column.total'),
        '',
        '',
        '',
        '',
        '',
        '',
        '',
        words.change(sumOf(findings, ({ difference }) => difference ?? 0)),
      ]}
    />
  {/if}
{:else}
  <Placeholder icon={ReceiptText} title={t('invoice.prompt')} text={t('invoice.lead')}>
    <Button label={t('invoice.choose')} icon={Upload} look="primary" disabled={task.busy} onclick={choose} />
  </Placeholder>
{/if}

<style>
  p {
    margin-left: 20px;
  }
</style>
