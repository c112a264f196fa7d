<script lang="ts">
  import type { Series } from '../../shared/records/record-schemas';
  import type { Setup } from '../../shared/setup/setup';
  import { api, json } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import FoundList from '../tables/FoundList.svelte';
  import { dateColumn, timeColumn } from '../tables/prescription-columns';

  let { query, setup }: { query: string; setup: Setup } = $props();
  const found = new Loader(() => {
    const asked = { query };
    return () => json(api.series.$get({ query: asked }));
  });
</script>

<FoundList
  label={t('series.tab')}
  {found}
  {query}
  emptyText={t('records.noSeries')}
  columns={[
    { label: t('column.patient'), text: (series) => series.name },
    { label: t('column.requisition'), width: 120, text: (series) => series.requisition },
    {
      label: t('column.site'),
      text: ({ transport }) => setup.sites.find(({ id }) => id === transport.siteId)?.name ?? '',
    },
    {
      label: t('series.weekdays'),
      text: ({ weekdays }) => weekdays.map((day) => session.words.shortWeekday(day)).join(', '),
    },
    dateColumn<Series>(t('series.from'), (series) => series.from),
    dateColumn<Series>(t('series.until'), (series) => series.until),
    timeColumn<Series>(t('column.appointment'), (series) => series.transport.appointment),
  ]}
  onopen={({ id }) => id !== null && editors.editSeries(id)}
/>
