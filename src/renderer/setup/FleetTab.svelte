<script lang="ts">
  import type { Setup } from '../../shared/setup/setup';
  import Card from '../kit/Card.svelte';
  import { t } from '../state/session.svelte';
  import { type ListFilter, nextVehicle } from './draft';
  import VehicleFields from './VehicleFields.svelte';

  let { draft = $bindable(), isListed }: { draft: Setup; isListed: ListFilter } = $props();
</script>

<Card
  title={t('vehicles.title')}
  lead="{t('vehicles.lead')} {t(draft.carriers.length > 0 ? 'fleet.restToCarriers' : 'fleet.restHired')}"
  adding={{ label: t('vehicles.add'), add: () => draft.vehicles.push(nextVehicle($state.snapshot(draft))) }}
>
  {#each draft.vehicles as vehicle, index (vehicle)}
    {#if isListed(vehicle)}
      <VehicleFields
        bind:vehicle={draft.vehicles[index]}
        field="vehicles[{index}]"
        bases={draft.bases}
        onremove={() => draft.vehicles.splice(index, 1)}
      />
    {/if}
  {/each}
</Card>
