<script lang="ts">
  import { Plus, Trash } from '@lucide/svelte';
  import type { Setup } from '../../shared/setup/setup';
  import { DATE } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import Notice from '../kit/Notice.svelte';
  import { t } from '../state/session.svelte';
  import TariffFields from './TariffFields.svelte';

  let { draft = $bindable() }: { draft: Setup } = $props();

  /** A copy of the latest, since most amounts carry over. */
  function add(): void {
    draft.laterTariffs.unshift({ ...$state.snapshot(draft.laterTariffs.at(0) ?? draft.tariff), from: '' });
  }
</script>

<Notice kind="warning" text={t('tariff.confirm')}>
  <Button label={t('tariff.add')} icon={Plus} onclick={add} />
</Notice>
{#each draft.laterTariffs as tariff, index (tariff)}
  <Card title={t('tariff.later')} lead={t('tariff.later.lead')}>
    <div class="fields">
      <ParsedField
        label={t('tariff.from')}
        field="laterTariffs[{index}].from"
        width={160}
        as={DATE}
        bind:value={tariff.from}
      />
      <Button
        label={t('action.remove')}
        icon={Trash}
        look="quiet"
        onclick={() => draft.laterTariffs.splice(index, 1)}
      />
    </div>
    <TariffFields field="laterTariffs[{index}]" bind:tariff={draft.laterTariffs[index]} />
  </Card>
{/each}
<Card title={t('tariff.title')} lead={t(draft.laterTariffs.length > 0 ? 'tariff.first.lead' : 'tariff.lead')}>
  <TariffFields field="tariff" bind:tariff={draft.tariff} />
</Card>
