<script lang="ts">
  import { fullAddress } from '../../shared/records/prescription';
  import { api, json } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';
  import FoundList from '../tables/FoundList.svelte';

  let { query }: { query: string } = $props();
  const found = new Loader(() => {
    const asked = { query };
    return () => json(api.patients.$get({ query: asked }));
  });
</script>

<FoundList
  label={t('tab.patients')}
  {found}
  {query}
  emptyText={t('records.noPatients')}
  columns={[
    { label: t('column.name'), width: 300, text: (patient) => patient.name },
    { label: t('column.patientNumber'), width: 130, text: (patient) => patient.patientNumber },
    { label: t('column.phone'), width: 130, text: (patient) => patient.phone },
    { label: t('column.address'), text: (patient) => fullAddress(patient) },
  ]}
  onopen={({ patientNumber }) => editors.editPatient(patientNumber)}
/>
