<!-- A text box for a number, since type="number" drops a decimal comma unless the browser itself is Portuguese. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { session } from '../state/session.svelte';
  import Field from './Field.svelte';

  interface Props extends Omit<ComponentProps<typeof Field>, 'value'> {
    value: number;
    /** The value is this many times the number shown: 100 for cents shown as euros. */
    scale?: number;
  }

  let { value = $bindable(), scale = 1, ...rest }: Props = $props();
  let typed = $state('');

  /** Anything but a plain number gives NaN, for the schema to refuse. */
  function valueOf(text: string): number {
    const plain = text.trim().replace(',', '.').replace('−', '-');
    return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number((Number(plain) * scale).toFixed(8)) : NaN;
  }

  function shown(): string {
    if (Object.is(valueOf(typed), value)) return typed;
    const options = {
      useGrouping: false,
      minimumFractionDigits: scale === 1 ? 0 : 2,
      maximumFractionDigits: 8,
    };
    return Number.isNaN(value) ? '' : (value / scale).toLocaleString(session.words.locale, options);
  }
</script>

<Field inputmode="decimal" bind:value={shown, (text) => (value = valueOf((typed = text)))} {...rest} />
