<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { session } from '../state/session.svelte';
  import { getFaults } from './draft';

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    label: string;
    /** The field's place in setup.json, by which its fault is found. */
    field: string;
    value: string;
    /** In pixels. Without it the field takes the room that is left. */
    width?: number;
    labelHidden?: boolean;
  }

  let {
    label,
    field,
    value = $bindable(),

    width,
    labelHidden = false,
    ...rest
  }: Props = $props();
  const faults = getFaults();
  const fault = $derived(faults().find((each) => each.field === field));
</script>

<label class={{ spacer: !width }} style:width={width && `${width}px`}>
  {#if !labelHidden}<span class="soft small">{label}</span>{/if}
  <input autocomplete="off" aria-label={label} aria-invalid={!!fault} bind:value {...rest} />
  {#if fault}<span class="small fault">{session.words.say(fault.reason)}</span>{/if}
</label>

<style>
  label {
    display: flex;
    flex-direction: column;
    gap: 2px;
  }

  input[inputmode='decimal'] {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .fault {
    color: var(--danger);
  }
</style>
