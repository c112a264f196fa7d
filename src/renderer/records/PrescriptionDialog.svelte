<script lang="ts">
  import { untrack } from 'svelte';
  import type { PrescriptionRecord } from '../../main/platform/store/prescriptions';
  import { addDays } from '../../shared/basics/calendar';
  import { today } from '../../shared/basics/system-clock';
  import type { IsoDate } from '../../shared/basics/units';
  import { fieldFaults } from '../../shared/messages/field-faults';
  import type { Patient } from '../../shared/records/prescription';
  import { type PrescriptionEntry, prescriptionEntrySchema } from '../../shared/records/record-schemas';
  import type { Setup } from '../../shared/setup/setup';
  import Field from '../form/Field.svelte';
  import FormDialog from '../form/FormDialog.svelte';
  import { DATE } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import Button from '../kit/Button.svelte';
  import Notice from '../kit/Notice.svelte';
  import PatientPicker from '../patients/PatientPicker.svelte';
  import { api, json } from '../state/backend';
  import { editors, type Versioned } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';
  import { transportDraft } from './transport-draft';
  import TransportFields from './TransportFields.svelte';

  interface Props {
    record: Versioned<PrescriptionRecord> | null;
    /** For a new one. */
    date?: IsoDate;
    setup: Setup;
    onclose(): void;
  }

  let { record, date, setup, onclose }: Props = $props();
  const replaces = untrack(() => record && { date: record.date, requisition: record.requisition });
  const draft = $state(
    untrack(() => ({
      requisition: '',
      date: date ?? addDays(today(), 1),
      ...replaces,
      transport: transportDraft(setup, record ?? undefined),
    })),
  );
  // Loaded again after the patient has been edited from here.
  const current = new Loader(
    () => async () => replaces && json(api.prescriptions.one.$get({ query: replaces })),
  );
  // State of its own: a value written over a derived one is lost whenever the records load again.
  let chosen = $state.raw<Patient | null>(null);
  const patient = $derived(current.value ?? record ?? chosen);
  const entry = $derived<PrescriptionEntry>({
    ...draft,
    replaces,
    patientNumber: patient?.patientNumber ?? '',
  });

  function editFollowing(seriesId: number): void {
    editors.editSeries(seriesId, replaces?.date);
    onclose();
  }
</script>

<FormDialog
  title={t(record ? 'prescription.edit' : 'prescription.new')}
  findFaults={() => fieldFaults(prescriptionEntrySchema, entry)}
  save={() => api.prescriptions.$put({ json: { ...entry, seen: record?.version ?? null } })}
  {onclose}
>
  {#if record?.cancelled}<Notice
      kind="warning"
      text={t(
        record.dropped
          ? 'prescription.isDropped'
          : record.paused
            ? 'prescription.isPaused'
            : 'prescription.isCancelled',
      )}
    />{/if}
  {#if record?.seriesId}
    {@const { seriesId } = record}
    <Notice kind="info" text={t('prescription.inSeries')}>
      <Button label={t('prescription.editFollowing')} onclick={() => editFollowing(seriesId)} />
    </Notice>
  {/if}
  <PatientPicker bind:patient={() => patient, (picked) => (chosen = picked)} isFixed={!!record} />
  <div class="fields">
    <Field label={t('column.requisition')} field="requisition" width={180} bind:value={draft.requisition} />
    <ParsedField label={t('column.date')} field="date" width={130} as={DATE} bind:value={draft.date} />
  </div>
  <TransportFields bind:transport={draft.transport} {setup} needsFrom={record ? null : entry.patientNumber} />

  {#snippet actions(finish)}
    {#if record && replaces}
      {@const cancelled = !record.cancelled}
      <Button
        label={t(
          !cancelled ? 'prescription.restore' : record.seriesId ? 'prescription.skip' : 'prescription.cancel',
        )}
        onclick={() =>
          finish(() =>
            api.prescriptions.cancelled.$put({ json: { ...replaces, cancelled, seen: record.version } }),
          )}
      />
    {/if}
  {/snippet}
</FormDialog>
