<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { getFaults } from './faults';
  import FieldFault from './FieldFault.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    label: string;
    /** The field's path in what the form edits, by which its fault is found. */
    field: string;
    value: string;
    /** In pixels. Without it the field takes the room that is left. */
    width?: number;
    labelHidden?: boolean;
  }

  let { label, field, value = $bindable(), width, labelHidden = false, ...rest }: Props = $props();
  const faults = getFaults();
  const isFaulty = $derived(
    faults().some((each) => each.field === field || each.field.startsWith(`${field}[`)),
  );
</script>

<label class={['field', { spacer: !width }]} style:width={width && `${width}px`}>
  {#if !labelHidden}<span class="soft small">{label}</span>{/if}
  <input autocomplete="off" aria-label={label} aria-invalid={isFaulty} bind:value {...rest} />
  <FieldFault {field} orWithin />
</label>

<style>
  input[inputmode='decimal'] {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  input:read-only {
    background: var(--wash);
  }
</style>
