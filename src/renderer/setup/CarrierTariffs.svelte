<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import { today } from '../../shared/basics/system-clock';
  import type { Carrier } from '../../shared/setup/carrier';
  import type { Setup } from '../../shared/setup/setup';
  import { tariffOn } from '../../shared/setup/tariff';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { t } from '../state/session.svelte';
  import { nextTariff } from './draft';
  import LaterTariffs from './LaterTariffs.svelte';
  import TariffFields from './TariffFields.svelte';

  let { carrier = $bindable(), setup, field }: { carrier: Carrier; setup: Setup; field: string } = $props();

  /** Its own amounts start as the hospital's of today. */
  function hospitalTariff(): Setup['tariff'] {
    return tariffOn($state.snapshot(setup), today());
  }

  function add(): void {
    const { tariff = hospitalTariff(), laterTariffs } = $state.snapshot(carrier);
    carrier.laterTariffs.unshift(nextTariff({ tariff, laterTariffs }));
  }
</script>

<div class="item">
  <div class="inline wrapping">
    <label class="inline spacer">
      <input
        type="checkbox"
        bind:checked={
          () => !!carrier.tariff, (isOwn) => (carrier.tariff = isOwn ? hospitalTariff() : undefined)
        }
      />
      {t('carrier.tariff.hasOwn')}
    </label>
    <Button label={t('tariff.add')} icon={Plus} onclick={add} />
  </div>
  {#if !carrier.tariff}
    <p class="soft">
      {t(carrier.laterTariffs.length > 0 ? 'carrier.tariff.hospitalFirst' : 'carrier.tariff.hospital')}
    </p>
  {/if}
</div>
<LaterTariffs field="{field}.laterTariffs" bind:tariffs={carrier.laterTariffs} />
{#if carrier.tariff}
  <Card
    title={t('carrier.tariff.own')}
    lead={t(carrier.laterTariffs.length > 0 ? 'tariff.first.lead' : 'carrier.tariff.lead')}
  >
    <TariffFields field="{field}.tariff" bind:tariff={carrier.tariff} />
  </Card>
{/if}
