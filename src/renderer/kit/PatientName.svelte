<script lang="ts">
  import { Accessibility, AirVent, Bed, Biohazard, UserRound, UserRoundPlus, Wind } from '@lucide/svelte';
  import { needsOf, type Prescription } from '../../shared/records/prescription';
  import { t } from '../state/session.svelte';

  const ICONS = {
    wheelchair: Accessibility,
    stretcher: Bed,
    oxygen: Wind,
    ventilator: AirVent,
    isolation: Biohazard,
    individual: UserRound,
  };

  let { patient }: { patient: Prescription } = $props();
  const marks = $derived([
    ...needsOf(patient).map((need) => ({ Icon: ICONS[need], label: t(`need.${need}`) })),
    ...(patient.companions > 0
      ? [{ Icon: UserRoundPlus, label: t('count.companions', { count: patient.companions }) }]
      : []),
  ]);
</script>

<span class="inline name">
  <span class="clipped">{patient.name}</span>
  {#each marks as { Icon, label } (label)}
    <span class="inline soft" role="img" aria-label={label} title={label}><Icon size={14} /></span>
  {/each}
</span>

<style>
  .name {
    min-width: 0;
    gap: 5px;
  }
</style>
