<script lang="ts">
  import { VEHICLE_CLASSES } from '../../shared/setup/fields';
  import type { Tariff } from '../../shared/setup/tariff';
  import { t } from '../state/session.svelte';
  import NumberRow from './NumberRow.svelte';

  const COMMON = [
    ['flatUpToKm', 'km'],
    ['companionPercent', '%'],
    ['freeWaitMinutes', 'min'],
    ['oxygenCents', 'cents'],
    ['ventilatorCents', 'cents'],
  ] as const;
  const BY_CLASS = [
    ['kmCents', 'cents'],
    ['flatCents', 'cents'],
    ['waitHourCents', 'cents'],
    ['fullRateWaitMinutes', 'min'],
  ] as const;

  let { tariff = $bindable(), field }: { tariff: Tariff; field: string } = $props();
</script>

{#each COMMON as [key, unit] (key)}
  <NumberRow label={t(`tariff.${key}`)} field="{field}.{key}" {unit} bind:value={tariff[key]} />
{/each}
{#each tariff.extraPatient as band, index (band)}
  <NumberRow
    label={band.upToKm === undefined
      ? t('tariff.extraPatient.rest')
      : t('tariff.extraPatient.upTo', { km: band.upToKm })}
    field="{field}.extraPatient[{index}].percent"
    unit="%"
    bind:value={band.percent}
  />
{/each}
{#each VEHICLE_CLASSES as vehicleClass (vehicleClass)}
  <h3>{t(`class.${vehicleClass}`)}</h3>
  {#each BY_CLASS as [key, unit] (key)}
    <NumberRow
      label={t(`tariff.${key}`)}
      field="{field}.{vehicleClass}.{key}"
      {unit}
      bind:value={tariff[vehicleClass][key]}
    />
  {/each}
{/each}
