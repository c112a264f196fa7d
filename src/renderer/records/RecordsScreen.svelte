<script lang="ts">
  import { CircleCheck, Plus } from '@lucide/svelte';
  import { matchesQuery } from '../../shared/basics/folding';
  import { today } from '../../shared/basics/system-clock';
  import type { Setup } from '../../shared/setup/setup';
  import HeldList from '../import/HeldList.svelte';
  import Button from '../kit/Button.svelte';
  import Page from '../kit/Page.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import AuditList from '../privacy/AuditList.svelte';
  import RidingRuleList from '../riding-rules/RidingRuleList.svelte';
  import { api, json } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import PatientList from './PatientList.svelte';
  import PrescriptionList from './PrescriptionList.svelte';
  import RoughList from './RoughList.svelte';
  import SeriesList from './SeriesList.svelte';

  const BEGINNING = '2000-01-01';

  let { setup }: { setup: Setup } = $props();
  let query = $state('');
  let includesPast = $state(false);
  const held = new Loader(() => () => json(api.held.$get()));
  const rough = new Loader(() => () => json(api.map.rough.$get()));
  const heldFound = $derived(
    held.value?.filter(({ name, requisition }) => matchesQuery(query, name, requisition)) ?? [],
  );
</script>

<Page title={t('records.title')} isPlain onback={() => (session.screen = 'day')}>
  {#snippet actions()}
    <Button
      label={t('patient.new')}
      icon={Plus}
      onclick={() => editors.open({ kind: 'patient', patient: null })}
    />
    <Button
      label={t('prescription.new')}
      icon={Plus}
      onclick={() => editors.open({ kind: 'prescription', record: null })}
    />
    <Button
      label={t('series.new')}
      icon={Plus}
      onclick={() => editors.open({ kind: 'series', saved: null })}
    />
  {/snippet}

  <Tabs
    bind:current={session.recordsTab}
    tabs={[
      { id: 'patients', label: t('tab.patients') },
      { id: 'prescriptions', label: t('tab.prescriptions') },
      { id: 'series', label: t('series.tab') },
      { id: 'ridingRules', label: t('ridingRule.title') },
      { id: 'held', label: t('held.tab'), count: held.value?.length },
      { id: 'rough', label: t('location.tab'), count: rough.value?.length },
      { id: 'audit', label: t('audit.title') },
    ]}
  >
    {#snippet aside()}
      {#if session.recordsTab === 'prescriptions'}
        <label class="inline soft">
          <input type="checkbox" bind:checked={includesPast} />{t('records.includePast')}
        </label>
      {:else if session.recordsTab === 'rough'}
        <p class="soft">{t('location.hint')}</p>
      {/if}
      <input
        type="search"
        size="32"
        aria-label={t('records.search')}
        placeholder={t('records.search')}
        bind:value={query}
      />
    {/snippet}
    {#if session.recordsTab === 'patients'}
      <PatientList {query} />
    {:else if session.recordsTab === 'prescriptions'}
      {#key includesPast}<PrescriptionList {query} from={includesPast ? BEGINNING : today()} {setup} />{/key}
    {:else if session.recordsTab === 'series'}
      <SeriesList {query} {setup} />
    {:else if session.recordsTab === 'ridingRules'}
      <div class="riding-rules">
        <RidingRuleList
          isListed={({ names }) => matchesQuery(query, ...names)}
          ifNone={query ? t('records.noMatch', { query }) : t('ridingRule.none')}
        />
      </div>
    {:else if session.recordsTab === 'rough'}
      <RoughList homes={rough} {query} />
    {:else if session.recordsTab === 'audit'}
      <AuditList {query} {setup} />
    {:else if heldFound.length > 0}
      <HeldList rows={heldFound} />
    {:else}
      <Placeholder
        icon={CircleCheck}
        error={held.task.error}
        text={query ? t('records.noMatch', { query }) : t('records.noHeld')}
      />
    {/if}
  </Tabs>
</Page>

<style>
  .riding-rules {
    max-width: 800px;
    padding: 12px 16px;
    overflow: auto;
  }
</style>
