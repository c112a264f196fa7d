<script lang="ts" generics="Mapping extends ColumnMapping">
  import { type ColumnMapping, type SourceColumn, sourceOf } from '../../shared/import/mapping';
  import { t } from '../state/session.svelte';
  import type { WantedColumn } from './mapping-form';

  const SAMPLES_SHOWN = 3;

  let {
    column,
    mapping = $bindable(),
    source,
  }: { column: WantedColumn; mapping: Mapping; source: SourceColumn[] } = $props();
  const { name, understand } = $derived(column);
  /** A header's option begins with "<", and a fixed value's with "=". */
  const chosen = $derived(
    mapping.columns[name] !== undefined
      ? `<${mapping.columns[name]}`
      : mapping.fixed[name]
        ? `=${mapping.fixed[name]}`
        : '',
  );
  /** The first values as they would be read, or as they stand where they could not be. */
  const samples = $derived.by(() => {
    const cells = sourceOf(source, mapping, name)?.values.filter(Boolean) ?? [];
    return [...new Map(cells.map((cell) => [understand(cell) ?? cell, understand(cell) !== null]))].slice(
      0,
      SAMPLES_SHOWN,
    );
  });

  function choose(option: string): void {
    const without = (record: ColumnMapping['columns']): ColumnMapping['columns'] =>
      Object.fromEntries(Object.entries(record).filter(([key]) => key !== name));
    mapping.columns = { ...without(mapping.columns), ...(option[0] === '<' && { [name]: option.slice(1) }) };
    mapping.fixed = { ...without(mapping.fixed), ...(option[0] === '=' && { [name]: option.slice(1) }) };
  }
</script>

<label class="row">
  <span>{column.label}</span>
  <select
    aria-label={column.label}
    aria-invalid={column.isMissing}
    value={chosen}
    onchange={({ currentTarget }) => choose(currentTarget.value)}
  >
    <option value="">{t(column.isOptional ? 'mapping.absent' : 'mapping.choose')}</option>
    {#each source as { header, values } (header)}
      {@const isUsed = Object.values(mapping.columns).includes(header)}
      <option value="<{header}">
        {isUsed ? header : `${header} (${values.filter(Boolean).slice(0, 2).join(', ').slice(0, 32)}…)`}
      </option>
    {/each}
    {#each column.fixedWords as word (word)}<option value="={word}">
        {t('mapping.always', { word })}
      </option>{/each}
  </select>
  <span class="inline small">
    {#each samples as [text, isUnderstood] (text)}
      <span class={['sample', 'clipped', { isUnderstood }]}>{isUnderstood ? text : `⚠ ${text}`}</span>
    {/each}
  </span>
</label>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(110px, 170px) minmax(160px, 270px) minmax(80px, 1fr);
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
