<script lang="ts">
  import { t } from '../state/session.svelte';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    field: string;
    value: number | undefined;
    /** `cents` are shown and typed as euros. */
    unit: 'km' | 'min' | 'km/h' | '%' | '×' | 'cents';
    basis?: 'law' | 'comfort';
  }

  let { label, field, value = $bindable(), unit, basis }: Props = $props();
  const scale = $derived(unit === 'cents' ? 100 : 1);
  /** An emptied box gives null, which stays as it is for the schema to refuse. */
  const scaled = (amount: number | undefined, factor: number): number | undefined =>
    amount && +(amount * factor).toFixed(6);
</script>

<div class="inline">
  <span class="spacer">{label}</span>
  {#if basis}<span class="soft small basis">{t(`basis.${basis}`)}</span>{/if}
  <Field
    {label}
    labelHidden
    {field}
    type="number"
    width={110}
    bind:value={() => scaled(value, 1 / scale), (typed) => (value = scaled(typed, scale))}
  />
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
