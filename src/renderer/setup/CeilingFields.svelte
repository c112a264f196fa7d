<script lang="ts">
  import { today } from '../../shared/basics/system-clock';
  import type { Carrier } from '../../shared/setup/carrier';
  import { DATE, LARGE_EUROS } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import { t } from '../state/session.svelte';
  import { UNSET } from './draft';

  let { ceiling = $bindable(), field }: { ceiling: Carrier['ceiling']; field: string } = $props();

  function toggle(isOn: boolean): void {
    const year = today().slice(0, 4);
    ceiling = isOn ? { cents: UNSET, from: `${year}-01-01`, until: `${year}-12-31` } : undefined;
  }
</script>

<label class="inline">
  <input type="checkbox" bind:checked={() => !!ceiling, toggle} />{t('carrier.ceiling')}
</label>
{#if ceiling}
  <div class="fields">
    <ParsedField
      label={t('carrier.ceiling.amount')}
      field="{field}.cents"
      width={160}
      as={LARGE_EUROS}
      bind:value={ceiling.cents}
    />
    <ParsedField
      label={t('report.from')}
      field="{field}.from"
      width={160}
      as={DATE}
      bind:value={ceiling.from}
    />
    <ParsedField
      label={t('report.until')}
      field="{field}.until"
      width={160}
      as={DATE}
      bind:value={ceiling.until}
    />
  </div>
{/if}
