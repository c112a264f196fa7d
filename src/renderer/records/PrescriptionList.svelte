<script lang="ts">
  import { today } from '../../shared/basics/system-clock';
  import type { IsoDate } from '../../shared/basics/units';
  import type { Setup } from '../../shared/setup/setup';
  import { api, json } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';
  import FoundList from '../tables/FoundList.svelte';
  import { prescriptionColumns } from '../tables/prescription-columns';
  import { stateOf } from './record-state';

  let { query, from, setup }: { query: string; from: IsoDate; setup: Setup } = $props();
  const found = new Loader(() => {
    const asked = { query, from };
    return () => json(api.prescriptions.$get({ query: asked }));
  });
  const { date, requisition, patient, site, journey, appointment, end, needs, precision } = $derived(
    prescriptionColumns(setup),
  );
</script>

<FoundList
  label={t('tab.prescriptions')}
  {found}
  {query}
  emptyText={t('records.noPrescriptions')}
  columns={[
    date,
    requisition,
    patient,
    site,
    journey,
    needs,
    precision,
    { label: t('column.status'), width: 110, text: stateOf },
    appointment,
    end,
  ]}
  isDescending={from < today()}
  onopen={(record) => editors.editPrescription(record)}
/>
