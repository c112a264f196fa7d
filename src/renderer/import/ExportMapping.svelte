<script lang="ts">
  import { untrack } from 'svelte';
  import type { Upload } from '../../main/features/import/importer';
  import { choiceFor } from '../../shared/import/choices';
  import { type Column, COLUMNS, OPTIONAL_COLUMNS } from '../../shared/import/columns';
  import { missingColumns, translator, unfamiliarValues } from '../../shared/import/mapping';
  import type { Setup } from '../../shared/setup/setup';
  import Card from '../kit/Card.svelte';
  import { api, json } from '../state/backend';
  import { t } from '../state/session.svelte';
  import { understandDate, understandTime, type WantedColumn } from './mapping-form';
  import MappingPage from './MappingPage.svelte';

  interface Props {
    upload: Upload;
    setup: Setup;
    onmapped(upload: Upload): void;
    oncancel(): void;
  }

  let { upload, setup, onmapped, oncancel }: Props = $props();
  let mapping = $state(untrack(() => structuredClone(upload.mapping)));
  const unfamiliar = $derived(unfamiliarValues(upload.source, mapping, setup.sites));

  function wanted(name: Column): WantedColumn {
    const [choice, translate] = [choiceFor(name, setup.sites), translator(mapping, name)];
    const isOptional = OPTIONAL_COLUMNS.includes(name);
    return {
      name,
      label: t(`column.${name}`),
      isOptional,
      isMissing: missingColumns(mapping).includes(name),
      fixedWords: isOptional ? [] : (choice?.words ?? []),
      understand(cell) {
        if (name === 'date' || name === 'requestedAt') return understandDate(cell, mapping);
        if (name === 'appointment' || name === 'end') return understandTime(cell, mapping);
        if (!choice) return cell;
        const value = choice.read(translate(cell));
        return value === null ? null : choice.write(value);
      },
    };
  }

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

<MappingPage
  fileName={upload.fileName}
  source={upload.source}
  columns={COLUMNS.map(wanted)}
  unexplained={unfamiliar.filter(({ meaning }) => !meaning).length}
  bind:mapping
  {apply}
  {oncancel}
>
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
</MappingPage>

<style>
  select {
    width: 170px;
  }
</style>
