<script lang="ts">
  import { untrack } from 'svelte';
  import type { Upload } from '../../main/intake/importer';
  import { choiceFor } from '../../shared/import/choices';
  import { type Column, COLUMNS } from '../../shared/import/columns';
  import { readDate } from '../../shared/import/dates';
  import {
    doubtfulDate,
    ignoredHeaders,
    missingColumns,
    unfamiliarValues,
  } from '../../shared/import/mapping';
  import type { Setup } from '../../shared/setup';
  import { api, json } from '../backend';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import Page from '../kit/Page.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import ColumnRow from './ColumnRow.svelte';

  interface Props {
    upload: Upload;
    setup: Setup;
    onmapped(upload: Upload): void;
    oncancel(): void;
  }

  let { upload, setup, onmapped, oncancel }: Props = $props();
  let mapping = $state(untrack(() => structuredClone(upload.mapping)));
  const task = new Task();

  const { source } = $derived(upload);
  const missing = $derived(missingColumns(mapping));
  /** Those that need the user come first, and stay put once answered. */
  const inOrder = untrack(() => [...missing, ...COLUMNS.filter((column) => !missing.includes(column))]);
  const doubtful = $derived(doubtfulDate(source, mapping));
  const unfamiliar = $derived(unfamiliarValues(source, mapping, setup.sites));
  const ignored = $derived(ignoredHeaders(mapping));

  function setMeaning(column: Column, from: string, to: string): void {
    mapping.values = [
      ...mapping.values.filter((value) => value.column !== column || value.from !== from),
      ...(to ? [{ column, from, to }] : []),
    ];
  }

  async function apply(): Promise<void> {
    onmapped(await json(api.imports[':id'].mapping.$put({ param: { id: upload.id }, json: mapping })));
  }
</script>

<Page title={t('mapping.title')} subtitle={upload.fileName} onback={oncancel}>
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
        text={t('mapping.missing', { names: missing.map((column) => t(`column.${column}`)).join(', ') })}
      />
    {:else if doubtful && !mapping.dateOrder}
      <Notice kind="warning" text={t('mapping.dateOpen')} />
    {:else}
      <Notice
        kind="info"
        text={t('mapping.ready', { count: unfamiliar.filter(({ meaning }) => !meaning).length })}
      />
    {/if}
  {/snippet}

  <div class="cards">
    <div class="cards-column">
      <Card title={t('mapping.columns')} lead={t('mapping.columns.lead')}>
        <div class="rows">
          {#each inOrder as column (column)}<ColumnRow
              {column}
              bind:mapping
              {source}
              sites={setup.sites}
            />{/each}
        </div>
        {#if ignored.length > 0}<p class="soft">
            {t('import.ignoredColumns', { names: ignored.join(', ') })}
          </p>{/if}
      </Card>
    </div>
    <div class="cards-column questions">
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
      <Card
        title={t('mapping.values')}
        lead={t(unfamiliar.length > 0 ? 'mapping.values.lead' : 'mapping.values.none')}
      >
        {#each unfamiliar as { column, value, meaning } (`${column} ${value}`)}
          {@const shown = value ? `“${value}”` : t('mapping.blank')}
          <label class="inline">
            <span class="spacer clipped"><span class="soft">{t(`column.${column}`)}:</span> {shown}</span>
            <select
              aria-label={shown}
              aria-invalid={!meaning}
              value={meaning}
              onchange={({ currentTarget }) => setMeaning(column, value, currentTarget.value)}
            >
              <option value="">{t('mapping.hold')}</option>
              {#each choiceFor(column, setup.sites)?.words ?? [] as word (word)}<option value={word}>
                  {word}
                </option>{/each}
            </select>
          </label>
        {/each}
      </Card>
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

  .questions select {
    width: 170px;
  }

  @media (width < 1100px) {
    .cards {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
