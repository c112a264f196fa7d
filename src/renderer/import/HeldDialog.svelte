<script lang="ts">
  import { MapPin } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { OpenHeldRow } from '../../main/platform/store/held-rows';
  import { choiceFor } from '../../shared/import/choices';
  import { type Column, HEADERS } from '../../shared/import/columns';
  import { placeName } from '../../shared/import/held-row';
  import type { Setup } from '../../shared/setup/setup';
  import Field from '../form/Field.svelte';
  import FormDialog from '../form/FormDialog.svelte';
  import { NUMBER } from '../form/notations';
  import SelectField from '../form/SelectField.svelte';
  import Button from '../kit/Button.svelte';
  import Notice from '../kit/Notice.svelte';
  import PlaceDialog from '../map/PlaceDialog.svelte';
  import { api } from '../state/backend';
  import { session, t } from '../state/session.svelte';

  const LAYOUT: Column[][] = [
    ['requisition', 'patientNumber', 'name', 'phone'],
    ['address', 'postcode', 'locality', 'municipality'],
    ['lat', 'lon', 'notes'],
    ['site', 'date', 'appointment', 'end', 'journey'],
    ['mobility', 'transport', 'companions', 'status'],
    ['individual', 'isolation', 'oxygen', 'ventilator', 'requestedAt'],
  ];
  const WIDE: Column[] = ['name', 'address', 'site', 'notes', 'mobility', 'requestedAt'];

  let { row, setup, onclose }: { row: OpenHeldRow; setup: Setup; onclose(): void } = $props();
  const cells = $state(untrack(() => ({ ...row.cells })));
  let isPicking = $state(false);

  /** The template's words, and before them whatever the file said if it is none of them. */
  function optionsFor(column: Column): [string, string][] | undefined {
    const choice = choiceFor(column, setup.sites);
    if (!choice) return undefined;
    const given = row.cells[column];
    const meaning = choice.read(given);
    const known = choice.words.map((word): [string, string] => [
      meaning !== null && choice.write(meaning) === word ? given : word,
      word,
    ]);
    return meaning === null ? [[given, `⚠ ${given}`], ...known] : known;
  }
</script>

<FormDialog
  title={t('held.fixTitle')}
  subtitle="{row.fileName} · {t('held.line', { line: placeName(row) })}"
  save={() => api.held[':id'].$put({ param: { id: String(row.id) }, json: cells })}
  {onclose}
>
  <Notice kind="warning" text={session.words.say(row.reason)}>
    {#if row.fix}
      {@const { label, cells: corrected } = row.fix}
      <Button label={session.words.say(label)} onclick={() => Object.assign(cells, corrected)} />
    {/if}
  </Notice>
  {#each LAYOUT as columns, line (line)}
    <div class="fields">
      {#each columns as column (column)}
        {@const options = optionsFor(column)}
        {@const look = { label: t(`column.${column}`), width: WIDE.includes(column) ? undefined : 124 }}
        {#if options}
          <SelectField {...look} {options} bind:value={cells[column]} />
        {:else}
          <Field
            {...look}
            field={column}
            aria-invalid={row.reason.values?.column === HEADERS[column] &&
              cells[column] === row.cells[column]}
            bind:value={cells[column]}
          />
        {/if}
        {#if column === 'lon'}<Button
            label={t('place.pick')}
            icon={MapPin}
            onclick={() => (isPicking = true)}
          />{/if}
      {/each}
    </div>
  {/each}
</FormDialog>

{#if isPicking}
  <PlaceDialog
    subtitle={[cells.address, cells.locality, cells.municipality].filter(Boolean).join(', ')}
    start={null}
    near={setup.sites[0]}
    onpick={({ lat, lon }) => Object.assign(cells, { lat: NUMBER.write(lat), lon: NUMBER.write(lon) })}
    onclose={() => (isPicking = false)}
  />
{/if}
