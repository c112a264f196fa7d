<script lang="ts">
  import { choiceFor } from '../../shared/import/choices';
  import { type Column, OPTIONAL_COLUMNS } from '../../shared/import/columns';
  import { type Mapping, missingColumns, type SourceColumn } from '../../shared/import/mapping';
  import type { Site } from '../../shared/setup';
  import { t } from '../state/session.svelte';
  import { samplesOf } from './samples';

  interface Props {
    column: Column;
    mapping: Mapping;
    source: SourceColumn[];
    sites: Site[];
  }

  let { column, mapping = $bindable(), source, sites }: Props = $props();
  const isOptional = $derived(OPTIONAL_COLUMNS.includes(column));
  const words = $derived(isOptional ? [] : (choiceFor(column, sites)?.words ?? []));
  /** A header's option begins with "<", and a fixed value's with "=". */
  const chosen = $derived(
    mapping.columns[column] !== undefined
      ? `<${mapping.columns[column]}`
      : mapping.fixed[column]
        ? `=${mapping.fixed[column]}`
        : '',
  );

  function choose(option: string): void {
    const without = (record: Mapping['columns']): Mapping['columns'] =>
      Object.fromEntries(Object.entries(record).filter(([key]) => key !== column));
    mapping.columns = {
      ...without(mapping.columns),
      ...(option[0] === '<' && { [column]: option.slice(1) }),
    };
    mapping.fixed = { ...without(mapping.fixed), ...(option[0] === '=' && { [column]: option.slice(1) }) };
  }
</script>

<label class="row">
  <span>{t(`column.${column}`)}</span>
  <select
    aria-label={t(`column.${column}`)}
    aria-invalid={missingColumns(mapping).includes(column)}
    value={chosen}
    onchange={({ currentTarget }) => choose(currentTarget.value)}
  >
    <option value="">{t(isOptional ? 'mapping.absent' : 'mapping.choose')}</option>
    {#each source as { header, values } (header)}
      {@const isUsed = Object.values(mapping.columns).includes(header)}
      <option value="<{header}">
        {isUsed ? header : `${header} (${values.filter(Boolean).slice(0, 2).join(', ').slice(0, 32)}…)`}
      </option>
    {/each}
    {#each words as word (word)}<option value="={word}">{t('mapping.always', { word })}</option>{/each}
  </select>
  <span class="inline small">
    {#each samplesOf(column, source, mapping, sites) as { text, isUnderstood } (text)}
      <span class={['sample', 'clipped', { isUnderstood }]}>{isUnderstood ? text : `⚠ ${text}`}</span>
    {/each}
  </span>
</label>

<style>
  .row {
    display: grid;
    grid-template-columns: 170px 270px minmax(0, 1fr);
    align-items: center;
    gap: 12px;
  }

  .inline {
    gap: 4px;
  }

  .sample {
    padding: 2px 8px;
    border-radius: 4px;
    background: var(--warning-wash);
    color: var(--warning);
  }

  .isUnderstood {
    background: var(--wash);
    color: var(--ink-soft);
  }
</style>
