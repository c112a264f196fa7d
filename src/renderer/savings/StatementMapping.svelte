<script lang="ts">
  import { untrack } from 'svelte';
  import {
    missingStatementColumns,
    readEuros,
    STATEMENT_COLUMNS,
    type StatementColumn,
  } from '../../shared/savings/statement';
  import { understandDate, understandTime, type WantedColumn } from '../import/mapping-form';
  import MappingPage from '../import/MappingPage.svelte';
  import Card from '../kit/Card.svelte';
  import { session, t } from '../state/session.svelte';
  import type { Invoice, OpenFile } from './invoice.svelte';

  let { invoice, file }: { invoice: Invoice; file: OpenFile } = $props();
  let mapping = $state(untrack(() => structuredClone(file.mapping)));

  function wanted(name: StatementColumn): WantedColumn {
    return {
      name,
      label: t(`statement.${name}`),
      isOptional: name !== 'date' && name !== 'amount',
      isMissing: missingStatementColumns(mapping).includes(name),
      fixedWords: [],
      understand(cell) {
        if (name === 'date') return understandDate(cell, mapping);
        if (name === 'start' || name === 'end') return understandTime(cell, mapping);
        if (name !== 'amount' && name !== 'platform') return cell;
        const amount = readEuros(cell);
        return amount === null ? null : session.words.money(amount);
      },
    };
  }
</script>

<MappingPage
  fileName={file.fileName}
  source={file.source}
  columns={STATEMENT_COLUMNS.map(wanted)}
  bind:mapping
  apply={() => invoice.check({ ...file, mapping: $state.snapshot(mapping) })}
  oncancel={() => invoice.closeFile()}
>
  <Card title={t('invoice.matching')} lead={t('invoice.matching.lead')}>
    <p>{t('invoice.matching.overlaps')}</p>
  </Card>
</MappingPage>
