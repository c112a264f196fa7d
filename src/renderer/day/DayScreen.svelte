<script lang="ts">
  import { untrack } from 'svelte';
  import type { IsoDate } from '../../shared/basics/units';
  import type { Setup } from '../../shared/setup/setup';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { planning } from '../state/planning.svelte';
  import { session } from '../state/session.svelte';
  import DayLayout from './DayLayout.svelte';

  let { date, setup }: { date: IsoDate; setup: Setup } = $props();
  const loader = new Loader(() => {
    void planning.revision;
    const param = { date };
    return () => json(api.days[':date'].$get({ param }));
  });
  const isStale = $derived(loader.value?.date !== date);

  /** Until the new day has come, a click would act on the old one. */
  function holdBack(event: Event): void {
    if (isStale) event.stopPropagation();
  }

  $effect(() => {
    void session.minute;
    untrack(() => void loader.renew());
  });
</script>

{#if loader.value && !(isStale && loader.task.error)}
  <div aria-busy={isStale || loader.task.busy} onclickcapture={holdBack} onpointerdowncapture={holdBack}>
    <DayLayout view={loader.value} {setup} {loader} />
  </div>
{:else}
  <Placeholder error={loader.task.error} onretry={loader.load} />
{/if}

<style>
  div {
    display: contents;
  }
</style>
