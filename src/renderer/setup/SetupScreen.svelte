<script lang="ts">
  import { Download, Upload } from '@lucide/svelte';
  import { tick, untrack } from 'svelte';
  import { type FieldFault, fieldFaults } from '../../shared/messages/field-faults';
  import { Refusal } from '../../shared/messages/refusal';
  import { type Setup, setupSchema } from '../../shared/setup/setup';
  import BackupsTab from '../backups/BackupsTab.svelte';
  import { provideFaults, showFirstFault } from '../form/faults';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Page from '../kit/Page.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { localities } from '../map/localities.svelte';
  import PrivacyTab from '../privacy/PrivacyTab.svelte';
  import { api } from '../state/backend';
  import { saveJson } from '../state/files';
  import { questions } from '../state/question.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import CarriersTab from './CarriersTab.svelte';
  import DistancesTab from './DistancesTab.svelte';
  import { blankSetup, type Drivers, firstBase, listFilter } from './draft';
  import FilesTab from './FilesTab.svelte';
  import FleetTab from './FleetTab.svelte';
  import HospitalTab from './HospitalTab.svelte';
  import NumberRow from './NumberRow.svelte';
  import RequisitionsCard from './RequisitionsCard.svelte';
  import RulesCard from './RulesCard.svelte';
  import { chooseSetupFile } from './setup-file';
  import TariffsTab from './TariffsTab.svelte';
  import WhoDrives from './WhoDrives.svelte';

  const TABS = [
    'hospital',
    'carriers',
    'fleet',
    'rules',
    'tariffs',
    'distances',
    'files',
    'backups',
    'privacy',
  ] as const;
  type Tab = (typeof TABS)[number];
  const TAB_OF: Record<keyof Setup, Tab> = {
    sites: 'hospital',
    bases: 'hospital',
    travel: 'distances',
    vehicles: 'fleet',
    carriers: 'carriers',
    sender: 'carriers',
    answerBy: 'carriers',
    rules: 'rules',
    requisitions: 'rules',
    maxMoveMinutes: 'rules',
    tariff: 'tariffs',
    laterTariffs: 'tariffs',
  };
  const APPLIES = {
    hospital: 'onSave',
    carriers: 'onSave',
    fleet: 'onSave',
    rules: 'onSave',
    tariffs: 'onSave',
    distances: 'mixed',
    files: 'atOnce',
    backups: 'atOnce',
    privacy: 'atOnce',
  } as const;

  let { saved }: { saved: Setup | null } = $props();
  /** The stored settings that the draft began from. */
  let seen = $state.raw(untrack(() => saved));
  let blank = $state.raw(blankSetup());
  const original = $derived(seen ?? blank);
  let draft = $state(untrack(() => structuredClone(original)));
  let tab = $state<Tab>('hospital');
  let drivers = $state<Drivers | null>(null);
  const tabs = $derived(TABS.filter((each) => each !== 'fleet' || draft.bases.length > 0));
  /** On the first run the carriers and the fleet are a tab away, and easily missed. */
  const nextStep = $derived.by((): Tab | undefined => {
    if (saved) return undefined;
    if (drivers !== 'fleet' && draft.carriers.length === 0 && tab === 'hospital') return 'carriers';
    return draft.bases.length > 0 && draft.vehicles.length === 0 && tab !== 'fleet' ? 'fleet' : undefined;
  });
  const isChanged = $derived(JSON.stringify(draft) !== JSON.stringify(original));
  let query = $state('');
  let showsFaults = $state(false);
  const faults = $derived(showsFaults ? fieldFaults(setupSchema, $state.snapshot(draft)) : []);
  // Only typing in the search box filters, or a row would vanish while its name is being changed.
  const isListed = $derived.by(() => {
    const asked = query;
    return untrack(() => listFilter(draft, asked));
  });
  const task = new Task();
  provideFaults(() => faults);
  void task.run(() => localities.load());

  // Until something is typed here, the screen follows what other windows save.
  $effect(() => {
    const current = saved;
    untrack(() => {
      if (current && !isChanged && JSON.stringify(current) !== JSON.stringify(seen))
        [seen, draft] = [current, structuredClone(current)];
    });
  });

  function start(answer: Drivers): void {
    drivers = answer;
    if (answer !== 'carriers') blank = { ...blank, bases: [firstBase(t('setup.firstBase'), blank.sites)] };
    draft = structuredClone(blank);
  }

  function tabOf({ field, reason }: FieldFault): Tab {
    return reason.key === 'setup.fault.nobodyDrives'
      ? 'carriers'
      : TAB_OF[field.split(/[.[]/)[0] as keyof Setup];
  }

  /** Shows the first fault that counts, and refuses to go on. */
  async function checkedDraft(counts: (fault: FieldFault) => boolean = () => true): Promise<Setup> {
    showsFaults = true;
    const fault = faults.find(counts);
    if (!fault) return $state.snapshot(draft);
    query = '';
    tab = tabOf(fault);
    await tick();
    showFirstFault(document);
    throw new Refusal('setup.hasFaults');
  }

  async function goOn(step: Tab): Promise<void> {
    await checkedDraft((fault) => tabOf(fault) === tab && fault.reason.key !== 'setup.fault.nobodyDrives');
    [tab, showsFaults] = [step, false];
  }

  async function save(): Promise<void> {
    const setup = await checkedDraft();
    await api.setup.$put({ json: { setup, seen } });
    await session.refresh();
    session.screen = 'day';
  }

  async function cancel(): Promise<void> {
    const question = { title: t('setup.title'), text: t('setup.discard'), action: t('setup.discard.action') };
    if (!isChanged || (await questions.ask(question))) session.screen = 'day';
  }
</script>

{#if !saved && !drivers}
  <WhoDrives onanswer={start} onback={cancel} />
{:else}
  <Page
    title={t(saved ? 'setup.title' : 'welcome.create')}
    subtitle={isChanged ? t('setup.unsaved') : undefined}
    isPlain
    onback={cancel}
  >
    {#snippet actions()}
      <Button
        label={t('setup.import')}
        icon={Upload}
        look="quiet"
        onclick={() => task.run(async () => (draft = (await chooseSetupFile()) ?? draft))}
      />
      <Button
        label={t('setup.export')}
        icon={Download}
        look="quiet"
        onclick={() => task.run(async () => saveJson(await checkedDraft(), 'setup.json'))}
      />
      <!-- Beside what applies at once, they would promise to keep it or to take it back. -->
      {#if isChanged || APPLIES[tab] === 'onSave'}
        <Button label={t('action.cancel')} onclick={cancel} />
        <Button
          label={t(nextStep ? 'mapping.continue' : 'action.save')}
          look="primary"
          onclick={() => task.run(() => (nextStep ? goOn(nextStep) : save()))}
        />
      {/if}
    {/snippet}
    {#snippet notices()}
      <ErrorNotice error={task.error?.key === 'setup.hasFaults' && faults.length === 0 ? null : task.error} />
    {/snippet}

    <Tabs tabs={tabs.map((id) => ({ id, label: t(`setup.tab.${id}`) }))} bind:current={tab}>
      {#snippet aside()}
        {#if tab === 'hospital' || tab === 'carriers' || tab === 'fleet'}
          <input
            type="search"
            aria-label={t('records.search')}
            placeholder={t('records.search')}
            bind:value={query}
          />
        {/if}
      {/snippet}
      {#key tab}
        <div class="scroller">
          <div class={['cards', { isWide: tab === 'carriers' && draft.carriers.length > 0 }]}>
            <p class="soft">{t(`setup.applies.${APPLIES[tab]}`)}</p>
            {#if tab === 'hospital'}
              <HospitalTab bind:draft {isListed} />
            {:else if tab === 'carriers'}
              <CarriersTab bind:draft {query} savedCarriers={saved?.carriers ?? []} />
            {:else if tab === 'fleet'}
              <FleetTab bind:draft {isListed} />
            {:else if tab === 'rules'}
              <RulesCard bind:rules={draft.rules} />
              <RequisitionsCard bind:requisitions={draft.requisitions} />
              <Card title={t('opportunity.tab')} lead={t('opportunity.setting.lead')}>
                <NumberRow
                  label={t('opportunity.setting')}
                  field="maxMoveMinutes"
                  unit="min"
                  bind:value={draft.maxMoveMinutes}
                />
              </Card>
            {:else if tab === 'tariffs'}
              <TariffsTab bind:draft />
            {:else if tab === 'distances'}
              <DistancesTab bind:travel={draft.travel} />
            {:else if tab === 'files'}
              <FilesTab />
            {:else if tab === 'backups'}
              <BackupsTab />
            {:else}
              <PrivacyTab />
            {/if}
          </div>
        </div>
      {/key}
    </Tabs>
  </Page>
{/if}

<style>
  .scroller {
    flex: 1;
    overflow: auto;
    background: var(--wash);
  }

  .isWide {
    width: min(100%, 1320px);
  }
</style>
