<script lang="ts">
  import { CLOCK } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import { t } from '../state/session.svelte';

  let { shift = $bindable(), field }: { shift: [string, string]; field: string } = $props();
</script>

<ParsedField label={t('vehicle.shiftFrom')} field="{field}[0]" width={104} as={CLOCK} bind:value={shift[0]} />
<ParsedField
  label={t('vehicle.shiftUntil')}
  field="{field}[1]"
  width={104}
  as={CLOCK}
  bind:value={shift[1]}
/>
