<script lang="ts">
  import type { Rules } from '../../shared/setup/setup';
  import Card from '../kit/Card.svelte';
  import { t } from '../state/session.svelte';
  import NumberRow from './NumberRow.svelte';

  const LIMITS = [
    ['maxDetourKm', 'km', 'law'],
    ['maxDetourMinutes', 'min', 'law'],
    ['localKm', 'km', 'law'],
    ['farKm', 'km', 'law'],
  ] as const;

  let { rules = $bindable() }: { rules: Rules } = $props();
</script>

<Card title={t('rules.title')} lead={t('rules.lead')}>
  <label class="inline">
    <span class="spacer">{t('rules.returns')}</span>
    <select bind:value={rules.returns}>
      <option value="together">{t('rules.returns.together')}</option>
      <option value="separate">{t('rules.returns.separate')}</option>
    </select>
  </label>
  {#each LIMITS as [key, unit, basis] (key)}
    <NumberRow label={t(`rules.${key}`)} field="rules.{key}" {unit} {basis} bind:value={rules[key]} />
  {/each}
  {#each ['local', 'regional', 'far'] as const as band (band)}
    <NumberRow
      label={t(`rules.spread.${band}`)}
      field="rules.spreadMinutes.{band}"
      unit="min"
      basis="law"
      bind:value={rules.spreadMinutes[band]}
    />
  {/each}
  {#each ['minEarlyMinutes', 'maxEarlyMinutes', 'maxReturnWaitMinutes'] as const as key (key)}
    <NumberRow
      label={t(`rules.${key}`)}
      field="rules.{key}"
      unit="min"
      basis="comfort"
      bind:value={rules[key]}
    />
  {/each}
  {#each ['walking', 'wheelchair', 'stretcher'] as const as mobility (mobility)}
    <NumberRow
      label={t(`rules.handling.${mobility}`)}
      field="rules.handlingMinutes.{mobility}"
      unit="min"
      bind:value={rules.handlingMinutes[mobility]}
    />
  {/each}
  {#each ['siteMinutes', 'turnaroundMinutes'] as const as key (key)}
    <NumberRow label={t(`rules.${key}`)} field="rules.{key}" unit="min" bind:value={rules[key]} />
  {/each}
</Card>
