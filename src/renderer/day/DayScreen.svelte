<script lang="ts">
  import type { Setup } from '../../shared/setup';
  import type { IsoDate } from '../../shared/units';
  import { api, json } from '../backend';
  import Placeholder from '../kit/Placeholder.svelte';
  import { Loader } from '../state/loader.svelte';
  import { search } from '../state/search.svelte';
  import DayBoard from './DayBoard.svelte';

  let { date, setup }: { date: IsoDate; setup: Setup } = $props();
  const loader = new Loader(() => {
    void search.revision;
    const param = { date };
    return () => json(api.days[':date'].$get({ param }));
  });
</script>

{#if loader.value}
  <DayBoard view={loader.value} {setup} {loader} />
{:else}
  <Placeholder error={loader.task.error} onretry={loader.load} />
{/if}
