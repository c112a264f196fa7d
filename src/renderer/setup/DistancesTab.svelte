<script lang="ts">
  import type { Setup } from '../../shared/setup/setup';
  import Card from '../kit/Card.svelte';
  import { t } from '../state/session.svelte';
  import AgreedCard from './AgreedCard.svelte';
  import NumberRow from './NumberRow.svelte';
  import RoadMapCard from './RoadMapCard.svelte';

  const UNITS = [
    ['slowerPercent', '%'],
    ['circuity', '×'],
    ['kmPerHour', 'km/h'],
  ] as const;

  let { travel = $bindable() }: { travel: Setup['travel'] } = $props();
</script>

<RoadMapCard />
<Card title={t('travel.title')} lead={t('travel.lead')}>
  {#each UNITS as [name, unit] (name)}
    <NumberRow label={t(`travel.${name}`)} field="travel.{name}" {unit} bind:value={travel[name]} />
  {/each}
</Card>
<AgreedCard />
