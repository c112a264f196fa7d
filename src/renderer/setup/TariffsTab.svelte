<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import type { Setup } from '../../shared/setup/setup';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import Notice from '../kit/Notice.svelte';
  import { t } from '../state/session.svelte';
  import { nextTariff } from './draft';
  import LaterTariffs from './LaterTariffs.svelte';
  import TariffFields from './TariffFields.svelte';

  let { draft = $bindable() }: { draft: Setup } = $props();

  function add(): void {
    draft.laterTariffs.unshift(nextTariff($state.snapshot(draft)));
  }
</script>

<Notice kind="warning" text={t('tariff.confirm')}>
  <Button label={t('tariff.add')} icon={Plus} onclick={add} />
</Notice>
{#if draft.carriers.length > 0}<p class="soft">{t('carrier.tariff.general')}</p>{/if}
<LaterTariffs field="laterTariffs" bind:tariffs={draft.laterTariffs} />
<Card title={t('tariff.title')} lead={t(draft.laterTariffs.length > 0 ? 'tariff.first.lead' : 'tariff.lead')}>
  <TariffFields field="tariff" bind:tariff={draft.tariff} />
</Card>
