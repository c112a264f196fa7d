<script lang="ts">
  import { CircleAlert, Info, TriangleAlert } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    kind: 'info' | 'warning' | 'error';
    text: string;
    /** Buttons that act on the notice. */
    children?: Snippet;
  }

  let { kind, text, children }: Props = $props();
  const Icon = $derived({ info: Info, warning: TriangleAlert, error: CircleAlert }[kind]);
</script>

<div class={['inline', kind]} role={kind === 'error' ? 'alert' : 'status'}>
  <Icon size={16} />
  <p class="spacer">{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    --control-height: 26px;
    padding: 7px 12px;
    border-radius: var(--radius);
    overflow-wrap: anywhere;
    text-align: left;
  }

  .info {
    background: var(--accent-wash);
    color: var(--accent-strong);
  }

  .warning {
    background: var(--warning-wash);
    color: var(--warning);
  }

  .error {
    background: var(--danger-wash);
    color: var(--danger);
  }
</style>
