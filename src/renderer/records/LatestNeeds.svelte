<!-- Starts a new prescription's needs from the patient's latest one, and says so. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { haveSameNeeds, NeedsCarrier } from '../../shared/records/carried-needs';
  import type { Transport } from '../../shared/records/prescription';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';

  let { transport = $bindable(), patientNumber }: { transport: Transport; patientNumber: string } = $props();
  const carried = new NeedsCarrier();
  const latest = new Loader(() => {
    const query = { number: patientNumber };
    return async () => (query.number ? json(api.prescriptions.latest.$get({ query })) : null);
  });
  // Another patient's needs must not linger while these load, or if they fail to.
  const source = $derived(latest.value?.record.patientNumber === patientNumber ? latest.value : null);

  $effect(() => {
    const needs = source?.record ?? null;
    untrack(() => carried.fill(transport, needs));
  });
</script>

<ErrorNotice error={latest.task.error} />
{#if source}
  {@const { record, since } = source}
  {@const isSame = haveSameNeeds(transport, record)}
  {@const needs = [...(record.ambulance ? [t('class.ambulance')] : []), ...session.words.needs(record)]}
  <Notice
    kind={isSame && !record.isolation ? 'info' : 'warning'}
    text={t(!isSame ? 'needs.differ' : record.isolation ? 'needs.carriedIsolation' : 'needs.carried', {
      requisition: record.requisition,
      date: session.words.shortDate(since),
      needs: needs.join(', ') || t('need.walking'),
    })}
  />
{/if}
