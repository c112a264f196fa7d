<!-- The part of a scenario that changes one carrier. -->
<script lang="ts">
  import type { IsoDate } from '../../shared/basics/units';
  import type { Scenario } from '../../shared/savings/scenario';
  import { atOnceOn, type Carrier, type CarrierVehicle } from '../../shared/setup/carrier';
  import { OPTIONAL_NUMBER } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import SelectField from '../form/SelectField.svelte';
  import { t } from '../state/session.svelte';

  interface Props {
    carriers: Carrier[];
    date: IsoDate;
    /** With nothing while the carrier is as it is now. */
    onchange(change: Scenario['carrier']): void;
  }

  let { carriers, date, onchange }: Props = $props();
  let chosen = $state('');
  let isLeftOut = $state(false);
  /** What was typed for a kind, where null is no limit. */
  let typed = $state<{ id: string; atOnce: number | null }[]>([]);
  const carrier = $derived(carriers.find(({ id }) => id === chosen));
  const countNow = (kind: CarrierVehicle): number | null => atOnceOn(kind, date) ?? null;
  const countOf = (kind: CarrierVehicle): number | null =>
    (typed.find(({ id }) => id === kind.id) ?? { atOnce: countNow(kind) }).atOnce;

  $effect(() => {
    const changed = isLeftOut
      ? []
      : (carrier?.vehicles ?? []).filter((kind) => countOf(kind) !== countNow(kind));
    const kinds = changed.map((kind) => ({ id: kind.id, atOnce: countOf(kind) }));
    onchange(carrier && (isLeftOut || kinds.length > 0) ? { id: carrier.id, isLeftOut, kinds } : undefined);
  });
</script>

<div class="fields">
  <SelectField
    label={t('whatIf.field.carrier')}
    width={312}
    options={[['', t('whatIf.carrier.asNow')], ...carriers.map(({ id, name }) => [id, name] as const)]}
    onchange={() => ([typed, isLeftOut] = [[], false])}
    bind:value={chosen}
  />
  {#if carrier}
    {#each carrier.vehicles as kind (kind.id)}
      <ParsedField
        label={t('whatIf.carrier.atOnce', { kind: kind.id })}
        field={kind.id}
        width={170}
        placeholder={t('carrier.atOnce.none')}
        disabled={isLeftOut}
        as={OPTIONAL_NUMBER}
        bind:value={
          () => countOf(kind),
          (atOnce) => (typed = [...typed.filter(({ id }) => id !== kind.id), { id: kind.id, atOnce }])
        }
      />
    {/each}
    <label class="inline">
      <input type="checkbox" bind:checked={isLeftOut} />{t('whatIf.carrier.leaveOut')}
    </label>
  {/if}
</div>

<style>
  /* Level with the inputs beside it, which have a label above them. */
  label {
    height: var(--control-height);
    margin: 19px 0 0 6px;
  }
</style>
