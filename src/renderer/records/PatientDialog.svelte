<script lang="ts">
  import { untrack } from 'svelte';
  import { fieldFaults } from '../../shared/messages/field-faults';
  import { fullAddress, type Patient, patientOf } from '../../shared/records/prescription';
  import { patientSchema } from '../../shared/records/record-schemas';
  import type { Setup } from '../../shared/setup/setup';
  import Field from '../form/Field.svelte';
  import FormDialog from '../form/FormDialog.svelte';
  import PatientData from '../privacy/PatientData.svelte';
  import { api } from '../state/backend';
  import type { Versioned } from '../state/editors.svelte';
  import { t } from '../state/session.svelte';
  import HomeLocation from './HomeLocation.svelte';
  import PostalFields from './PostalFields.svelte';

  interface Props {
    saved: Versioned<Patient> | null;
    setup: Setup;
    onsaved?: (patient: Patient) => void;
    onclose(): void;
  }

  const BLANK: Patient = {
    patientNumber: '',
    name: '',
    phone: '',
    address: '',
    postcode: '',
    locality: '',
    municipality: '',
    coordinates: null,
  };

  let { saved, setup, onsaved, onclose }: Props = $props();
  let draft = $state(untrack(() => patientOf(saved ?? BLANK)));
  /** An export's coordinates belong to the address that they came with. */
  const patient = $derived<Patient>({
    ...draft,
    coordinates: saved && fullAddress(saved) === fullAddress(draft) ? saved.coordinates : null,
  });

  async function save(): Promise<void> {
    await api.patients.$put({ json: { patient, seen: saved?.version ?? null } });
    onsaved?.(patientSchema.parse(patient));
  }
</script>

<FormDialog
  title={t(saved ? 'patient.edit' : 'patient.new')}
  findFaults={() => fieldFaults(patientSchema, patient)}
  {save}
  {onclose}
>
  <div class="fields">
    <Field label={t('column.name')} field="name" bind:value={draft.name} />
    <Field
      label={t('column.patientNumber')}
      field="patientNumber"
      width={140}
      readonly={!!saved}
      bind:value={draft.patientNumber}
    />
    <Field label={t('column.phone')} field="phone" width={140} bind:value={draft.phone} />
  </div>
  <div class="fields"><Field label={t('column.address')} field="address" bind:value={draft.address} /></div>
  <PostalFields bind:home={draft} />
  <HomeLocation home={patient} near={setup.sites[0]} />
  {#if saved}
    <p class="soft small">{t('patient.reach')}</p>
    <PatientData patient={saved} />
  {/if}
</FormDialog>
