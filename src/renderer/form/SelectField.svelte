<script lang="ts" generics="Value">
  import FieldFault from './FieldFault.svelte';

  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [Value, string])[];
    field?: string;
    /** In pixels. Without it the field takes the room that is left. */
    width?: number;
    onchange?: () => void;
  }

  let { label, value = $bindable(), options, field, width, onchange }: Props = $props();
  const position = $derived(options.findIndex(([option]) => option === value));

  function choose(index: number): void {
    value = options[index][0];
    onchange?.();
  }
</script>

<label class={['field', { spacer: !width }]} style:width={width && `${width}px`}>
  <span class="soft small">{label}</span>
  <select
    aria-label={label}
    value={position}
    onchange={({ currentTarget }) => choose(currentTarget.selectedIndex)}
  >
    {#each options as [, text], index (index)}<option value={index}>{text}</option>{/each}
  </select>
  {#if field}<FieldFault {field} />{/if}
</label>
