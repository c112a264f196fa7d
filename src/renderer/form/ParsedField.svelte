<!--
  A text box for a number, a date, a time or a list. The browser's own boxes for these follow the browser's
  language and not the app's: they drop a decimal comma, and may put the month first.
-->
<script lang="ts" generics="Value">
  import type { ComponentProps } from 'svelte';
  import Field from './Field.svelte';
  import type { Notation } from './notations';

  interface Props extends Omit<ComponentProps<typeof Field>, 'value'> {
    value: Value;
    as: Notation<Value>;
  }

  let { value = $bindable(), as: notation, ...rest }: Props = $props();
  let typed = $state<string | null>(null);

  const isSame = (a: Value, b: Value): boolean => String(a) === String(b);

  /** Leaving the box shows how its text was understood, unless it was not. */
  function onblur(): void {
    if (notation.write(value) !== '' && isSame(notation.read(notation.write(value)), value)) typed = null;
  }
</script>

<Field
  inputmode={notation.isNumeric ? 'decimal' : undefined}
  bind:value={
    () => (typed !== null && isSame(notation.read(typed), value) ? typed : notation.write(value)),
    (text) => (value = notation.read((typed = text)))
  }
  {onblur}
  {...rest}
/>
