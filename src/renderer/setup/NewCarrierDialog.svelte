<script lang="ts">
  import { tick } from 'svelte';
  import type { Point } from '../../shared/basics/units';
  import type { Carrier } from '../../shared/setup/carrier';
  import type { Locality } from '../../shared/setup/localities';
  import { newCarrier } from '../../shared/setup/new-carrier';
  import type { Setup } from '../../shared/setup/setup';
  import { provideFaults, showFirstFault } from '../form/faults';
  import Field from '../form/Field.svelte';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import TownField from '../map/TownField.svelte';
  import { t } from '../state/session.svelte';
  import { CARRIER, carrierFaults } from './carrier-faults';
  import { UNSET } from './draft';

  const BLANK = { name: '', municipality: '', lat: UNSET, lon: UNSET };

  let { setup, onadd, onclose }: { setup: Setup; onadd(carrier: Carrier): void; onclose(): void } = $props();
  let place = $state({ ...BLANK });
  let lastAdded = $state('');
  let showsFaults = $state(false);
  let fields: HTMLElement;
  const faults = $derived(
    showsFaults ? carrierFaults($state.snapshot(setup), newCarrier(place.name, place)) : [],
  );
  provideFaults(() => faults);

  function onplace(point: Point, town?: Locality): void {
    Object.assign(place, point, { municipality: town?.municipality ?? '' });
  }

  async function add(afterwards: () => void): Promise<void> {
    showsFaults = true;
    if (faults.length > 0) return tick().then(() => showFirstFault(fields));
    const carrier = newCarrier(place.name, place);
    [place, lastAdded, showsFaults] = [{ ...BLANK }, carrier.name, false];
    onadd(carrier);
    afterwards();
  }
</script>

<Dialog title={t('carrier.add')} {onclose} onsubmit={() => add(onclose)}>
  <div class="fields" bind:this={fields}>
    <Field label={t('place.name')} field="{CARRIER}.name" bind:value={place.name} />
    <TownField label={t('carrier.town')} {place} field={CARRIER} near={setup.sites[0]} {onplace} />
  </div>
  <p class="soft">{t('carrier.add.lead')}</p>
  {#snippet footer()}
    <p class="spacer soft clipped" role="status">{lastAdded && t('carrier.added', { name: lastAdded })}</p>
    <Button label={t(lastAdded ? 'action.close' : 'action.cancel')} onclick={onclose} />
    <Button
      label={t('carrier.add.another')}
      onclick={() => add(() => fields.querySelector('input')?.focus())}
    />
    <Button label={t('carrier.add.action')} look="primary" type="submit" />
  {/snippet}
</Dialog>
