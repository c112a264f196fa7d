<script lang="ts">
  import type { Prescription } from '../../shared/records/prescription';
  import type { Setup } from '../../shared/setup/setup';
  import DataTable from '../kit/DataTable.svelte';
  import PatientName from '../kit/PatientName.svelte';
  import { editors } from '../state/editors.svelte';
  import { t } from '../state/session.svelte';
  import { prescriptionColumns } from '../tables/prescription-columns';

  let { prescriptions, setup }: { prescriptions: Prescription[]; setup: Setup } = $props();
  const { patient, locality, site, journey, appointment, end } = $derived(prescriptionColumns(setup));
</script>

{#snippet name(row: Prescription)}<PatientName patient={row} />{/snippet}

<DataTable
  label={t('tab.prescriptions')}
  rows={prescriptions}
  onopen={(row) => editors.editPrescription(row)}
  columns={[
    { ...patient, cell: name },
    { ...locality, width: 140 },
    { ...site, width: 160 },
    journey,
    appointment,
    end,
  ]}
/>
