<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon?: LucideIcon;
    look?: 'primary' | 'danger' | 'plain' | 'quiet';
    iconOnly?: boolean;
  }

  let { label, icon: Icon, look = 'plain', iconOnly = false, ...rest }: Props = $props();
</script>

<button
  type="button"
  class={[look, { iconOnly }]}
  aria-label={iconOnly ? label : undefined}
  title={iconOnly ? label : undefined}
  {...rest}
>
  {#if Icon}<Icon size={15} />{/if}
  {#if !iconOnly}{label}{/if}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 12px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }

  .iconOnly {
    width: var(--control-height);
    padding: 0;
  }

  .plain {
    border-color: var(--line-strong);
    background: var(--paper);
    color: var(--ink);
  }

  .primary {
    background: var(--accent);
    color: var(--paper);
  }

  .danger {
    background: var(--danger);
    color: var(--paper);
  }

  button:hover:enabled {
    background: var(--hover);
  }

  button.primary:hover:enabled {
    background: var(--accent-strong);
  }

  button.danger:hover:enabled {
    background: color-mix(in srgb, var(--danger) 85%, black);
  }

  button:disabled {
    cursor: default;
    opacity: 0.45;
  }
</style>
