<script lang="ts">
  import { EUROS, NUMBER } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import { t } from '../state/session.svelte';

  interface Props {
    label: string;
    field: string;
    value: number;
    /** `cents` are shown and typed as euros. */
    unit: 'km' | 'min' | 'h' | 'days' | 'km/h' | '%' | '×' | 'cents';
    basis?: 'law' | 'comfort';
  }

  let { label, field, value = $bindable(), unit, basis }: Props = $props();
</script>

<div class="inline">
  <span class="spacer">{label}</span>
  {#if basis}<span class="pill">{t(`basis.${basis}`)}</span>{/if}
  <ParsedField {label} labelHidden {field} width={110} as={unit === 'cents' ? EUROS : NUMBER} bind:value />
  <span class="soft unit">{unit === 'cents' ? '€' : unit === 'days' ? t('unit.days') : unit}</span>
</div>

<style>
  .unit {
    width: 34px;
  }
</style>
