<script lang="ts">
  import { Download, Upload } from '@lucide/svelte';
  import { tick, untrack } from 'svelte';
  import { fieldFaults } from '../../shared/field-faults';
  import { Refusal } from '../../shared/refusal';
  import { type Setup, setupSchema } from '../../shared/setup';
  import { api } from '../backend';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Page from '../kit/Page.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import Card from './Card.svelte';
  import { blankBase, blankSetup, blankSite, nextVehicle, provideFaults } from './draft';
  import NumberRow from './NumberRow.svelte';
  import PlaceFields from './PlaceFields.svelte';
  import RulesCard from './RulesCard.svelte';
  import { chooseSetupFile, saveSetupFile } from './setup-file';
  import TariffCard from './TariffCard.svelte';
  import VehicleFields from './VehicleFields.svelte';

  let { saved }: { saved: Setup | null } = $props();
  const original = untrack(() => saved ?? blankSetup(t('setup.firstBase')));
  let draft = $state(structuredClone(original));
  let showsFaults = $state(false);
  const faults = $derived(showsFaults ? fieldFaults(setupSchema, $state.snapshot(draft)) : []);
  const task = new Task();
  provideFaults(() => faults);

  async function checkedDraft(): Promise<Setup> {
    showsFaults = true;
    if (faults.length === 0) return $state.snapshot(draft);
    await tick();
    const faulty = document.querySelector<HTMLElement>('[aria-invalid=true], section [role=alert]');
    faulty?.scrollIntoView({ block: 'center' });
    faulty?.focus();
    throw new Refusal('setup.hasFaults');
  }

  async function save(): Promise<void> {
    await api.setup.$put({ json: await checkedDraft() });
    await session.refresh();
    session.screen = 'day';
  }

  function cancel(): void {
    if (JSON.stringify(draft) === JSON.stringify(original) || confirm(t('setup.discard')))
      session.screen = 'day';
  }

  function remover(list: unknown[], at: number): (() => void) | undefined {
    return list.length > 1 ? () => list.splice(at, 1) : undefined;
  }
</script>

<Page title={t(saved ? 'setup.title' : 'welcome.create')}>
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
      onclick={() => task.run(async () => saveSetupFile(await checkedDraft()))}
    />
    <Button label={t('action.cancel')} onclick={cancel} />
    <Button label={t('action.save')} look="primary" onclick={() => task.run(save)} />
  {/snippet}
  {#snippet notices()}
    <ErrorNotice error={task.error?.key === 'setup.hasFaults' && faults.length === 0 ? null : task.error} />
  {/snippet}

  <div class="cards">
    <Card
      title={t('sites.title')}
      lead={t('sites.lead')}
      adding={{ label: t('sites.add'), add: () => draft.sites.push(blankSite(draft.sites)) }}
    >
      {#each draft.sites as site, at (site)}
        <PlaceFields
          bind:place={draft.sites[at]}
          field="sites[{at}]"
          near={draft.sites[0]}
          onremove={remover(draft.sites, at)}
        />
      {/each}
    </Card>
    <Card
      title={t('bases.title')}
      lead={t('bases.lead')}
      adding={{ label: t('bases.add'), add: () => draft.bases.push(blankBase(draft.bases)) }}
    >
      {#each draft.bases as base, at (base)}
        <PlaceFields
          bind:place={draft.bases[at]}
          field="bases[{at}]"
          near={draft.sites[0]}
          onremove={draft.vehicles.some((vehicle) => vehicle.base === base.id)
            ? undefined
            : remover(draft.bases, at)}
        />
      {/each}
    </Card>
    <Card
      title={t('vehicles.title')}
      lead={t('vehicles.lead')}
      adding={{
        label: t('vehicles.add'),
        add: () => draft.vehicles.push(nextVehicle($state.snapshot(draft))),
      }}
    >
      {#each draft.vehicles as vehicle, at (vehicle)}
        <VehicleFields
          bind:vehicle={draft.vehicles[at]}
          field="vehicles[{at}]"
          bases={draft.bases}
          onremove={() => draft.vehicles.splice(at, 1)}
        />
      {/each}
    </Card>
    <RulesCard bind:rules={draft.rules} />
    <TariffCard bind:tariff={draft.tariff} />
    <Card title={t('travel.title')} lead={t('travel.lead')}>
      <NumberRow
        label={t('travel.circuity')}
        field="travel.circuity"
        unit="×"
        bind:value={draft.travel.circuity}
      />
      <NumberRow
        label={t('travel.kmPerHour')}
        field="travel.kmPerHour"
        unit="km/h"
        bind:value={draft.travel.kmPerHour}
      />
    </Card>
  </div>
</Page>

<style>
  .cards {
    display: grid;
    gap: 16px;
    width: min(100%, 960px);
    margin: 0 auto;
    padding: 20px 16px 48px;
  }
</style>
