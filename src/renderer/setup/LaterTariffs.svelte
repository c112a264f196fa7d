<script lang="ts">
  import { Trash } from '@lucide/svelte';
  import type { Setup } from '../../shared/setup/setup';
  import { DATE } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { t } from '../state/session.svelte';
  import TariffFields from './TariffFields.svelte';

  let { tariffs = $bindable(), field }: { tariffs: Setup['laterTariffs']; field: string } = $props();
</script>

{#each tariffs as tariff, index (tariff)}
  <Card title={t('tariff.later')} lead={t('tariff.later.lead')}>
    <div class="fields">
      <ParsedField
        label={t('tariff.from')}
        field="{field}[{index}].from"
        width={160}
        as={DATE}
        bind:value={tariff.from}
      />
      <Button label={t('action.remove')} icon={Trash} look="quiet" onclick={() => tariffs.splice(index, 1)} />
    </div>
    <TariffFields field="{field}[{index}]" bind:tariff={tariffs[index]} />
  </Card>
{/each}
