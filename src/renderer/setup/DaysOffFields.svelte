<script lang="ts">
  import type { Vehicle } from '../../shared/setup/setup';
  import { DATES } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import WeekdaysField from '../form/WeekdaysField.svelte';
  import { t } from '../state/session.svelte';

  let { owner = $bindable(), field }: { owner: Pick<Vehicle, 'weekdaysOff' | 'datesOff'>; field: string } =
    $props();
</script>

<WeekdaysField label={t('vehicle.weekdaysOff')} field="{field}.weekdaysOff" bind:value={owner.weekdaysOff} />
<ParsedField
  label={t('vehicle.datesOff')}
  field="{field}.datesOff"
  placeholder={t('vehicle.datesOff.example')}
  as={DATES}
  bind:value={owner.datesOff}
/>
