<script lang="ts">
  import { Plus, Search } from '@lucide/svelte';
  import { tick } from 'svelte';
  import type { DayView } from '../../main/features/overview/day-view';
  import { matchesQuery } from '../../shared/basics/folding';
  import { isHired } from '../../shared/model/provider';
  import type { Prescription } from '../../shared/records/prescription';
  import type { Setup } from '../../shared/setup/setup';
  import { isUnusable, savingsByPatient } from '../../shared/views/plan-view';
  import HeldList from '../import/HeldList.svelte';
  import Button from '../kit/Button.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { editors } from '../state/editors.svelte';
  import { planning } from '../state/planning.svelte';
  import { t } from '../state/session.svelte';
  import { type CallRow, callRows } from './changes/call-rows';
  import CallTable from './changes/CallTable.svelte';
  import { tripsOff } from './changes/trips-off';
  import WithdrawnList from './changes/WithdrawnList.svelte';
  import UndoButtons from './editing/UndoButtons.svelte';
  import HiredTable from './HiredTable.svelte';
  import OpportunityList from './OpportunityList.svelte';
  import OrderList from './orders/OrderList.svelte';
  import PrescriptionTable from './PrescriptionTable.svelte';
  import SavingsTable from './SavingsTable.svelte';
  import type { SelectionProps, Tab } from './state/selection';
  import Timeline from './timeline/Timeline.svelte';
  import TimelineKey from './timeline/TimelineKey.svelte';
  import WarningList from './WarningList.svelte';

  interface Props extends Omit<SelectionProps, 'plan'> {
    view: DayView;
    setup: Setup;
    offRoad: Prescription[];
    tab: Tab;
  }

  const MOST_TABS_BESIDE_KEY = 4;

  let { view, setup, offRoad, selection, onselect, tab = $bindable() }: Props = $props();
  let query = $state('');
  let searchField = $state<HTMLInputElement>();

  const plan = $derived(view.plan);
  const savings = $derived(plan ? savingsByPatient(plan) : []);
  const hired = $derived(plan?.services.filter(isHired) ?? []);
  const off = $derived(tripsOff(view));
  const tabs = $derived(
    [
      { id: 'timeline' as const, label: t('tab.timeline'), isShown: plan },
      { id: 'hired' as const, label: t('tab.hired'), count: hired.length, isShown: hired.length > 0 },
      {
        id: 'orders' as const,
        label: t('order.tab'),
        count: view.orders.filter(({ isDue }) => isDue && view.publishedAt).length || undefined,
        isShown: view.orders.length > 0 || (plan && setup.carriers.length > 0),
      },
      { id: 'patients' as const, label: t('tab.patients'), count: savings.length, isShown: plan },
      {
        id: 'prescriptions' as const,
        label: t('tab.prescriptions'),
        count: view.prescriptions.length,
        isShown: !plan || view.outdatedBy === 'prescriptions',
      },
      {
        id: 'opportunities' as const,
        label: t('opportunity.tab'),
        isShown: plan && !planning.running && !isUnusable(view.outdatedBy),
      },
      {
        id: 'calls' as const,
        label: t('calls.tab'),
        count: view.printed.calls.length || undefined,
        isShown: view.publishedAt || view.printed.calls.length + view.printed.told.length > 0,
      },
      {
        id: 'withdrawn' as const,
        label: t('status.withdrawnTab'),
        count: off.length,
        isShown: off.length > 0 && (view.publishedAt || view.log.withdrawn.length > 0),
      },
      { id: 'offRoad' as const, label: t('roads.tab'), count: offRoad.length, isShown: offRoad.length > 0 },
      { id: 'held' as const, label: t('held.tab'), count: view.held.length, isShown: view.held.length > 0 },
      {
        id: 'warnings' as const,
        label: t('warning.tab'),
        count: view.warnings.length,
        isShown: view.warnings.length > 0,
      },
    ].filter(({ isShown }) => isShown),
  );
  const current = $derived((tabs.find(({ id }) => id === tab) ?? tabs[0]).id);

  const matches = ({ name, requisition, patientNumber, locality = '' }: CallRow['patient']): boolean =>
    matchesQuery(query, name, requisition, patientNumber, locality);
  const found = $derived({
    hired: hired.filter(({ requests }) => plan && matches(plan.patients[requests[0]])),
    patients: savings.filter(({ patient }) => matches(patient)),
    prescriptions: view.prescriptions.filter(matches),
    offRoad: offRoad.filter(matches),
    calls: current === 'calls' ? callRows(view).filter(({ patient }) => matches(patient)) : [],
  });

  async function findPatient(): Promise<void> {
    tab = 'patients';
    await tick();
    searchField?.select();
  }
</script>

<Tabs {tabs} bind:current={() => current, (chosen) => (tab = chosen)}>
  {#snippet aside()}
    {#if current === 'timeline'}
      {#if tabs.length <= MOST_TABS_BESIDE_KEY}<TimelineKey />{/if}
    {:else if current in found}
      <input
        type="search"
        size="14"
        aria-label={t('day.search')}
        placeholder={t('day.search')}
        bind:value={query}
        bind:this={searchField}
      />
    {/if}
    <span class="tools">
      {#if current === 'timeline'}
        <Button label={t('day.search')} icon={Search} look="quiet" iconOnly onclick={findPatient} />
      {/if}
      <UndoButtons /><Button
        label={t('prescription.new')}
        icon={Plus}
        look="quiet"
        iconOnly
        onclick={() => editors.open({ kind: 'prescription', record: null, date: view.date })}
      />
    </span>
  {/snippet}
  {#if current === 'held'}
    <HeldList rows={view.held} />
  {:else if current === 'warnings'}
    <WarningList date={view.date} warnings={view.warnings} />
  {:else if current === 'opportunities'}
    <OpportunityList {setup} />
  {:else if current === 'orders'}
    <OrderList {selection} {onselect} />
  {:else if current === 'withdrawn'}
    <WithdrawnList />
  {:else if current !== 'timeline' && found[current].length === 0}
    <Placeholder icon={Search} text={query ? t('day.noMatch', { query }) : t('day.nothingToPlan')} />
  {:else if current === 'offRoad'}
    <PrescriptionTable prescriptions={found.offRoad} {setup} />
  {:else if current === 'calls'}
    <CallTable rows={found.calls} {selection} {onselect} />
  {:else if !plan || current === 'prescriptions'}
    <PrescriptionTable prescriptions={found.prescriptions} {setup} />
  {:else if current === 'timeline'}
    <Timeline {plan} {selection} {onselect} />
  {:else if current === 'hired'}
    <HiredTable services={found.hired} {plan} {selection} {onselect} />
  {:else}
    <SavingsTable rows={found.patients} {plan} {selection} {onselect} />
  {/if}
</Tabs>

<style>
  .tools {
    display: flex;
  }
</style>
