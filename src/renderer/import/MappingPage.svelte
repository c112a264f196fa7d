<!-- Asks where each detail of a file comes from: for exports of prescriptions, and for carriers' statements. -->
<script lang="ts" generics="Mapping extends ColumnMapping">
  import { type Snippet, untrack } from 'svelte';
  import { readDate } from '../../shared/import/dates';
  import {
    type ColumnMapping,
    doubtfulDate,
    ignoredHeaders,
    type SourceColumn,
  } from '../../shared/import/mapping';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import Page from '../kit/Page.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import ColumnRow from './ColumnRow.svelte';
  import type { WantedColumn } from './mapping-form';

  interface Props {
    fileName: string;
    source: SourceColumn[];
    columns: WantedColumn[];
    mapping: Mapping;
    /** How many of the file's values have no meaning yet. */
    unexplained?: number;
    apply(): Promise<void>;
    oncancel(): void;
    /** Further questions. */
    children: Snippet;
  }

  let {
    fileName,
    source,
    columns,
    mapping = $bindable(),
    unexplained = 0,
    apply,
    oncancel,
    children,
  }: Props = $props();
  const task = new Task();

  const missing = $derived(columns.filter(({ isMissing }) => isMissing));
  /** Those that need the user come first, and stay put once answered. */
  const askedFirst = untrack(() => missing.map(({ name }) => name));
  const inOrder = $derived(
    columns.toSorted((a, b) => Number(askedFirst.includes(b.name)) - Number(askedFirst.includes(a.name))),
  );
  const doubtful = $derived(doubtfulDate(source, mapping));
  const ignored = $derived(ignoredHeaders(mapping));
</script>

<Page title={t('mapping.title')} subtitle={fileName} onback={oncancel}>
  {#snippet actions()}
    <Button label={t('action.cancel')} onclick={oncancel} />
    <Button
      label={t('mapping.continue')}
      look="primary"
      disabled={task.busy || missing.length > 0 || (!!doubtful && !mapping.dateOrder)}
      onclick={() => task.run(apply)}
    />
  {/snippet}
  {#snippet notices()}
    <ErrorNotice error={task.error} />
    {#if missing.length > 0}
      <Notice
        kind="warning"
        text={t('mapping.missing', { names: missing.map(({ label }) => label).join(', ') })}
      />
    {:else if doubtful && !mapping.dateOrder}
      <Notice kind="warning" text={t('mapping.dateOpen')} />
    {:else}
      <Notice kind="info" text={t('mapping.ready', { count: unexplained })} />
    {/if}
  {/snippet}

  <div class="cards">
    <div class="cards-column">
      <Card title={t('mapping.columns')} lead={t('mapping.columns.lead')}>
        <div class="rows">
          {#each inOrder as column (column.name)}<ColumnRow {column} bind:mapping {source} />{/each}
        </div>
        {#if ignored.length > 0}<p class="soft">
            {t('import.ignoredColumns', { names: ignored.join(', ') })}
          </p>{/if}
      </Card>
    </div>
    <div class="cards-column">
      {#if doubtful || mapping.dateOrder}
        <Card title={t('mapping.dates')} lead={doubtful ? t('mapping.dates.lead', { value: doubtful }) : ''}>
          {#each ['day', 'month'] as const as order (order)}
            {@const date = doubtful && readDate(doubtful, order)}
            <label class="inline">
              <input type="radio" value={order} bind:group={mapping.dateOrder} />
              <span>
                {t(`mapping.${order}First`)}
                {#if doubtful}<span class="soft">
                    {date ? session.words.longDate(date) : t('mapping.noSuchDate')}
                  </span>{/if}
              </span>
            </label>
          {/each}
        </Card>
      {/if}
      {@render children()}
    </div>
  </div>
</Page>

<style>
  .cards {
    grid-template-columns: minmax(0, 1fr) 420px;
    align-items: start;
    width: min(100%, 1500px);
  }

  .cards-column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
  }

  .rows {
    --control-height: 28px;
    display: grid;
    gap: 4px;
  }

  @media (width < 1100px) {
    .cards {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
