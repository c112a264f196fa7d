<!-- What on this day waits for the coordinator, each with the way to it. -->
<script lang="ts">
  import type { DayView } from '../../main/planning/day-view';
  import { minutesInto } from '../../shared/calendar';
  import { offRoadPlaces } from '../../shared/estimates';
  import { isUnusable } from '../../shared/plan-view';
  import type { Prescription } from '../../shared/prescription';
  import { strandedServices } from '../../shared/stranded';
  import { api, json } from '../backend';
  import { getEditor } from '../editing/day-editor.svelte';
  import { violationText, wishText } from '../editing/edit-text';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import type { Tab } from './DayTabs.svelte';

  const MOST_WISHES_SHOWN = 2;

  let { view, offRoad, tab = $bindable() }: { view: DayView; offRoad: Prescription[]; tab: Tab } = $props();
  const editor = getEditor();
  const { plan, outdatedBy, paper } = $derived(view);
  const openWarnings = $derived(view.warnings.filter(({ acceptedFor }) => !acceptedFor).length);
  const stranded = $derived.by(() => {
    const setup = session.facts?.setup;
    return plan && setup && view.publishedAt
      ? strandedServices(plan, view.log, setup, minutesInto(view.date))
      : [];
  });
  const veryRough = $derived(
    view.prescriptions.filter(({ precision }) => precision === 'area' || precision === 'municipality').length,
  );
  const changedSheets = $derived(
    paper.sheets?.filter(({ isChanged }) => isChanged).map(({ key }) => key || t('tab.hired')) ?? [],
  );
  const offRoadText = $derived.by(() => {
    const names = plan ? offRoadPlaces(plan) : [];
    return [
      offRoad.length > 0 ? t('roads.patientsOff', { count: offRoad.length }) : '',
      names.length > 0 ? t('roads.placesOff', { count: names.length, names: names.join(', ') }) : '',
    ]
      .join(' ')
      .trim();
  });
  const unmet = new Loader(() => {
    const [shown, seen] = [editor.isOpen && plan?.unmet.length ? plan : null, editor.seen];
    return async () => {
      const found = shown ? await json(api.edits.unmet.$post({ json: seen })) : [];
      return { shown, found };
    };
  });

  function showRough(): void {
    session.recordsTab = 'rough';
    session.screen = 'records';
  }
</script>

{#snippet way(to: Tab, label: string)}
  {#if tab !== to}<Button {label} onclick={() => (tab = to)} />{/if}
{/snippet}

<ErrorNotice error={session.facts?.roads.damage ?? null} />
{#each stranded as service (service.number)}
  <Notice
    kind="error"
    text={t('rescue.notice', {
      number: service.number,
      vehicle: plan?.setup.vehicles[service.vehicle ?? 0].id ?? '',
    })}
  >
    <Button label={t('rescue.open')} onclick={() => (editor.dialog = { kind: 'rescue', service })} />
  </Notice>
{/each}
{#if isUnusable(outdatedBy)}
  <Notice
    kind="warning"
    text={t(view.publishedAt ? `publish.outdated.${outdatedBy}` : `day.outdated.${outdatedBy}`)}
  >
    {#if !view.publishedAt && editor.isOpen}<Button
        label={t('proposal.fewest')}
        onclick={() => (editor.dialog = { kind: 'proposal' })}
      />{/if}
  </Notice>
{:else}
  {#if outdatedBy}<Notice kind="info" text={t(`day.outdated.${outdatedBy}`)} />{/if}
  {#if editor.isOpen && changedSheets.length + paper.changedTimes.length > 0}
    <Notice
      kind="warning"
      text={[
        changedSheets.length > 0
          ? t('paper.changedSheets', {
              count: changedSheets.length,
              names: changedSheets.slice(0, 8).join(', ') + (changedSheets.length > 8 ? ', …' : ''),
            })
          : '',
        paper.changedTimes.length > 0 ? t('calls.notice', { count: paper.changedTimes.length }) : '',
      ].join(' ')}
    >
      {#if paper.changedTimes.length > 0}{@render way('calls', t('roads.showPatients'))}{/if}
      <Button label={t('paper.reprint')} onclick={() => (session.screen = 'reprint')} />
    </Notice>
  {/if}
{/if}
{#if plan && unmet.value?.shown === plan}
  {@const { found } = unmet.value}
  {#each found.slice(0, MOST_WISHES_SHOWN) as { wish, violations }, at (at)}
    <Notice
      kind="warning"
      text={t('wish.unmet', {
        wish: wishText(plan, wish),
        why: violations.length > 0 ? violationText(plan, violations[0]) : t('wish.planAgain'),
      })}
    />
  {/each}
  {#if found.length > MOST_WISHES_SHOWN}<Notice
      kind="warning"
      text={t('wish.moreUnmet', { count: found.length - MOST_WISHES_SHOWN })}
    />{/if}
{/if}
{#if view.held.length > 0}
  <Notice kind="warning" text={t('day.held', { count: view.held.length })}>
    {@render way('held', t('day.held.show'))}
  </Notice>
{/if}
{#if openWarnings > 0}
  <Notice kind="warning" text={t('warning.open', { count: openWarnings })}>
    {@render way('warnings', t('day.held.show'))}
  </Notice>
{/if}
{#if veryRough > 0}
  <Notice kind="warning" text={t('location.veryRough', { count: veryRough })}>
    <Button label={t('location.show')} onclick={showRough} />
  </Notice>
{/if}
{#if offRoadText}
  <Notice kind="info" text={offRoadText}>
    {#if offRoad.length > 0}{@render way('offRoad', t('roads.showPatients'))}{/if}
  </Notice>
{/if}
