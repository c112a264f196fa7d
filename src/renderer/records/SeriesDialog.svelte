<script lang="ts">
  import { Pause, X } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import { addDays } from '../../shared/basics/calendar';
  import { today } from '../../shared/basics/system-clock';
  import type { IsoDate } from '../../shared/basics/units';
  import { fieldFaults } from '../../shared/messages/field-faults';
  import type { Patient } from '../../shared/records/prescription';
  import { dateSchema, type Series, seriesSchema } from '../../shared/records/record-schemas';
  import type { SavedSeries } from '../../shared/records/series-terms';
  import type { Setup } from '../../shared/setup/setup';
  import Field from '../form/Field.svelte';
  import FormDialog from '../form/FormDialog.svelte';
  import { DATE } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import WeekdaysField from '../form/WeekdaysField.svelte';
  import Button from '../kit/Button.svelte';
  import PatientPicker from '../patients/PatientPicker.svelte';
  import { api } from '../state/backend';
  import type { Versioned } from '../state/editors.svelte';
  import { session, t } from '../state/session.svelte';
  import SeriesDates from './SeriesDates.svelte';
  import SeriesEffect from './SeriesEffect.svelte';
  import { transportDraft } from './transport-draft';
  import TransportFields from './TransportFields.svelte';

  interface Props {
    saved: Versioned<{ series: SavedSeries; patient: Patient }> | null;
    changesFrom?: IsoDate;
    setup: Setup;
    onclose(): void;
  }

  const tomorrow = addDays(today(), 1);
  const BLANK = { id: null, requisition: '', weekdays: [1, 3, 5], from: tomorrow, until: '', pauses: [] };

  let { saved, changesFrom: firstChanged, setup, onclose }: Props = $props();
  let changesFrom = $state(untrack(() => firstChanged ?? tomorrow));
  const draft = $state<Omit<Series, 'patientNumber'>>(
    untrack(() => ({
      ...structuredClone(saved?.series ?? BLANK),
      transport: transportDraft(setup, saved?.series.transport),
    })),
  );
  let patient = $state.raw(untrack(() => saved?.patient ?? null));
  const series = $derived<Series>({ ...draft, patientNumber: patient?.patientNumber ?? '' });
  let bringsForward = $state(false);
  /** When the values in the form begin, where that is later than the changes made now. */
  const begins = $derived(saved?.series.earlier.findLast(({ before }) => before > changesFrom)?.before);
  const entry = $derived({ series, changesFrom, bringsForward, seen: saved?.version ?? null });
  const faults = $derived([
    ...fieldFaults(seriesSchema, series),
    ...fieldFaults(z.object({ changesFrom: dateSchema }), { changesFrom }),
  ]);
</script>

<FormDialog
  title={t(saved ? 'series.edit' : 'series.new')}
  findFaults={() => faults}
  save={() => api.series.$put({ json: entry })}
  {onclose}
>
  <PatientPicker bind:patient isFixed={!!saved} />
  <div class="fields">
    <Field label={t('column.requisition')} field="requisition" bind:value={draft.requisition} />
    <WeekdaysField label={t('series.weekdays')} field="weekdays" bind:value={draft.weekdays} />
    <ParsedField label={t('series.from')} field="from" width={116} as={DATE} bind:value={draft.from} />
    <ParsedField label={t('series.until')} field="until" width={116} as={DATE} bind:value={draft.until} />
  </div>
  <TransportFields bind:transport={draft.transport} {setup} needsFrom={saved ? null : series.patientNumber} />
  {#if saved}
    <div class="fields">
      <ParsedField
        label={t('series.changesFrom')}
        field="changesFrom"
        width={180}
        as={DATE}
        bind:value={changesFrom}
      />
    </div>
    {#if begins}
      <label class="inline">
        <input type="checkbox" bind:checked={bringsForward} />
        {t('series.bringForward', { date: session.words.shortDate(begins) })}
      </label>
    {/if}
  {/if}
  {#each draft.pauses as pause, index (pause)}
    <div class="fields">
      <ParsedField
        label={t('series.pauseFrom')}
        field="pauses[{index}].from"
        width={180}
        as={DATE}
        bind:value={pause.from}
      />
      <ParsedField
        label={t('series.pauseUntil')}
        field="pauses[{index}].until"
        width={180}
        as={DATE}
        bind:value={pause.until}
      />
      <Button
        label={t('series.removePause')}
        icon={X}
        look="quiet"
        iconOnly
        onclick={() => draft.pauses.splice(index, 1)}
      />
    </div>
  {/each}
  {#if draft.id !== null}<SeriesDates id={draft.id} />{/if}

  {#snippet summary()}<SeriesEffect entry={faults.length === 0 ? entry : null} />{/snippet}
  {#snippet actions()}
    <Button
      label={t('series.addPause')}
      icon={Pause}
      onclick={() => draft.pauses.push({ from: today(), until: '' })}
    />
  {/snippet}
</FormDialog>
