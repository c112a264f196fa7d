<!-- Edits a copy of one carrier, which joins the settings' draft only once it has no faults. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { Carrier } from '../../shared/setup/carrier';
  import type { Setup } from '../../shared/setup/setup';
  import { provideFaults, showFirstFault } from '../form/faults';
  import Field from '../form/Field.svelte';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import TownField from '../map/TownField.svelte';
  import { t } from '../state/session.svelte';
  import AreasField from './AreasField.svelte';
  import { CARRIER, carrierFaults } from './carrier-faults';
  import CarrierTariffs from './CarrierTariffs.svelte';
  import CarrierVehicles from './CarrierVehicles.svelte';
  import CeilingFields from './CeilingFields.svelte';
  import DaysOffFields from './DaysOffFields.svelte';

  interface Props {
    setup: Setup;
    original: Carrier;
    ondone(carrier: Carrier): void;
    onclose(): void;
  }

  const TABS = ['general', 'vehicles', 'contract'] as const;
  const TAB_OF: Partial<Record<string, (typeof TABS)[number]>> = {
    vehicles: 'vehicles',
    weekdaysOff: 'vehicles',
    datesOff: 'vehicles',
    tariff: 'contract',
    laterTariffs: 'contract',
    ceiling: 'contract',
  };

  let { setup, original, ondone, onclose }: Props = $props();
  let carrier = $state(untrack(() => $state.snapshot(original)));
  let tab = $state<(typeof TABS)[number]>('general');
  let showsFaults = $state(false);
  const faults = $derived(showsFaults ? carrierFaults($state.snapshot(setup), $state.snapshot(carrier)) : []);
  provideFaults(() => faults);

  async function onsubmit(form: HTMLFormElement): Promise<void> {
    showsFaults = true;
    if (faults.length === 0) {
      ondone($state.snapshot(carrier));
      return onclose();
    }
    tab = TAB_OF[faults[0].field.split(/[.[]/)[1]] ?? 'general';
    await tick();
    showFirstFault(form);
  }
</script>

<Dialog title={original.name} size="wide" {onclose} {onsubmit}>
  <div class="frame">
    <Tabs tabs={TABS.map((id) => ({ id, label: t(`carrier.tab.${id}`) }))} bind:current={tab}>
      {#key tab}
        <div class="sheet">
          {#if tab === 'general'}
            <div class="fields">
              <Field label={t('place.name')} field="{CARRIER}.name" bind:value={carrier.name} />
              <TownField
                label={t('carrier.town')}
                place={carrier}
                field={CARRIER}
                near={setup.sites[0]}
                onplace={(point) => Object.assign(carrier, point)}
              />
            </div>
            <div class="fields">
              {#each ['contact', 'phone', 'email'] as const as key (key)}
                <Field label={t(`carrier.${key}`)} field="{CARRIER}.{key}" bind:value={carrier[key]} />
              {/each}
            </div>
            <div class="item"><AreasField field="{CARRIER}.areas" bind:carrier /></div>
          {:else if tab === 'vehicles'}
            <div class="fields"><DaysOffFields field={CARRIER} bind:owner={carrier} /></div>
            <CarrierVehicles field="{CARRIER}.vehicles" bind:kinds={carrier.vehicles} />
          {:else}
            <CeilingFields field="{CARRIER}.ceiling" bind:ceiling={carrier.ceiling} />
            <CarrierTariffs field={CARRIER} {setup} bind:carrier />
          {/if}
        </div>
      {/key}
    </Tabs>
  </div>
  {#snippet footer()}
    <div class="spacer">
      {#if faults.length > 0}
        <Notice
          kind="error"
          text={t('carrier.fault.named', { name: original.name, reason: faults[0].reason })}
        />
      {/if}
    </div>
    <Button label={t('action.cancel')} onclick={onclose} />
    <Button label={t('carrier.done')} look="primary" type="submit" />
  {/snippet}
</Dialog>

<style>
  /* One height for every tab, so that the buttons stay where they are. */
  .frame {
    display: flex;
    flex-direction: column;
    height: min(540px, 100vh - 180px);
    min-height: 200px;
    margin: -2px -20px -18px;
  }

  .sheet {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
    flex: 1;
    padding: 16px 20px;
    overflow: auto;
  }
</style>
