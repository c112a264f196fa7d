<script lang="ts">
  import { TREATMENTS } from '../../shared/records/prescription';
  import type { Requisitions } from '../../shared/setup/setup';
  import { CLOCK } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import Card from '../kit/Card.svelte';
  import { t } from '../state/session.svelte';
  import NumberRow from './NumberRow.svelte';

  let { requisitions = $bindable() }: { requisitions: Requisitions } = $props();
</script>

<Card title={t('requisitions.title')} lead={t('requisitions.lead')}>
  <NumberRow
    label={t('requisitions.noticeHours')}
    field="requisitions.noticeHours"
    unit="h"
    basis="law"
    bind:value={requisitions.noticeHours}
  />
  <div class="inline cutoff">
    <span class="spacer">{t('requisitions.cutoff')}</span>
    <ParsedField
      label={t('requisitions.cutoff')}
      labelHidden
      field="requisitions.cutoff"
      width={110}
      inputmode="decimal"
      as={CLOCK}
      bind:value={requisitions.cutoff}
    />
  </div>
  {#each TREATMENTS as treatment (treatment)}
    <NumberRow
      label={t('requisitions.validDays', { treatment: { key: `treatment.${treatment}` } })}
      field="requisitions.validDays.{treatment}"
      unit="days"
      basis="law"
      bind:value={requisitions.validDays[treatment]}
    />
  {/each}
</Card>

<style>
  .cutoff {
    padding-right: 42px;
  }
</style>
