<script lang="ts">
  import { t } from '../state/session.svelte';
  import NumberField from './NumberField.svelte';

  interface Props {
    label: string;
    field: string;
    value: number;
    /** `cents` are shown and typed as euros. */
    unit: 'km' | 'min' | 'km/h' | '%' | '×' | 'cents';
    basis?: 'law' | 'comfort';
  }

  let { label, field, value = $bindable(), unit, basis }: Props = $props();
</script>

<div class="inline">
  <span class="spacer">{label}</span>
  {#if basis}<span class="soft small basis">{t(`basis.${basis}`)}</span>{/if}
  <NumberField {label} labelHidden {field} width={110} scale={unit === 'cents' ? 100 : 1} bind:value />
  <span class="soft unit">{unit === 'cents' ? '€' : unit}</span>
</div>

<style>
  .basis {
    padding: 1px 8px;
    border-radius: 99px;
    background: var(--hover);
  }

  .unit {
    width: 34px;
  }
</style>
