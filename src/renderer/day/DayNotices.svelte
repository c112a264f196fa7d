<!-- What is worth knowing about the day, and asks nothing of the coordinator. -->
<script lang="ts">
  import type { DayView } from '../../main/features/overview/day-view';
  import type { Prescription } from '../../shared/records/prescription';
  import { offRoadPlaces } from '../../shared/views/estimates';
  import { isUnusable } from '../../shared/views/plan-view';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import { session, t } from '../state/session.svelte';
  import type { Tab } from './state/selection';

  let { view, offRoad, tab = $bindable() }: { view: DayView; offRoad: Prescription[]; tab: Tab } = $props();
  const { plan, outdatedBy } = $derived(view);
  const offRoadText = $derived.by(() => {
    const names = plan ? offRoadPlaces(plan) : [];
    return [
      offRoad.length > 0 ? t('roads.patientsOff', { count: offRoad.length }) : '',
      names.length > 0 ? t('roads.placesOff', { count: names.length, names: names.join(', ') }) : '',
    ]
      .join(' ')
      .trim();
  });
</script>

<ErrorNotice error={session.facts?.roads.damage ?? null} />
{#if outdatedBy && !isUnusable(outdatedBy)}<Notice kind="info" text={t(`day.outdated.${outdatedBy}`)} />{/if}
{#if offRoadText}
  <Notice kind="info" text={offRoadText}>
    {#if offRoad.length > 0 && tab !== 'offRoad'}<Button
        label={t('roads.showPatients')}
        onclick={() => (tab = 'offRoad')}
      />{/if}
  </Notice>
{/if}
