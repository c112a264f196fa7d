<script lang="ts">
  import type { RoughHome } from '../../main/features/records/locations';
  import { matchesQuery } from '../../shared/basics/folding';
  import { fullAddress, PRECISIONS } from '../../shared/records/prescription';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import PlaceDialog from '../map/PlaceDialog.svelte';
  import type { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import FoundList from '../tables/FoundList.svelte';
  import { dateColumn } from '../tables/prescription-columns';
  import { savePin } from './pins';

  let { homes, query }: { homes: Loader<RoughHome[]>; query: string } = $props();
  let pinning = $state.raw<RoughHome | null>(null);
  const task = new Task();
  const rows = $derived(
    homes.value?.filter(({ home, names }) => matchesQuery(query, fullAddress(home), ...names)),
  );
</script>

<ErrorNotice error={task.error} />
<FoundList
  label={t('location.tab')}
  found={{ value: rows ? { rows, hasMore: false } : null, task: homes.task, load: homes.load }}
  {query}
  emptyText={t('records.noRough')}
  columns={[
    {
      label: t('column.precision'),
      width: 170,
      text: ({ location }) => t(`precision.${location.precision}`),
      rank: ({ location }) => -PRECISIONS.indexOf(location.precision),
    },
    { label: t('column.address'), text: ({ home }) => fullAddress(home) },
    { label: t('tab.patients'), text: ({ names }) => names.join(', ') },
    { ...dateColumn<RoughHome>(t('location.nextTrip'), (rough) => rough.nextDate), width: 130 },
  ]}
  onopen={(rough) => (pinning = rough)}
/>
{#if pinning}
  {@const { home, location } = pinning}
  <PlaceDialog
    subtitle={fullAddress(home)}
    start={location}
    near={location}
    onpick={(point) => task.run(() => savePin(home, point))}
    onclose={() => (pinning = null)}
  />
{/if}
