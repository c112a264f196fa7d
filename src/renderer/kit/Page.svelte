<!-- A screen with a fixed heading and its buttons, over a body that scrolls. -->
<script lang="ts">
  import { ArrowLeft } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import { t } from '../state/session.svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    subtitle?: string;
    /** For tables and tabs, which fill the page, in place of cards on a grey ground. */
    isPlain?: boolean;
    onback?: () => void;
    actions?: Snippet;
    notices?: Snippet;
    children: Snippet;
  }

  let { title, subtitle, isPlain = false, onback, actions, notices, children }: Props = $props();
</script>

<header class="inline">
  {#if onback}<Button label={t('action.back')} icon={ArrowLeft} look="quiet" iconOnly onclick={onback} />{/if}
  <h1>{title}</h1>
  <p class="spacer soft clipped">{subtitle}</p>
  {@render actions?.()}
</header>
<div class="notices">{@render notices?.()}</div>
<div class={['body', { isPlain }]}>{@render children()}</div>

<style>
  header {
    flex-wrap: wrap;
    min-height: 56px;
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
  }

  p {
    margin: 4px 0 0 4px;
  }

  .notices:has(:global(*)) {
    display: grid;
    gap: 6px;
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
  }

  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
    background: var(--wash);
  }

  .isPlain {
    background: var(--paper);
  }

  @media (height < 560px) or (width < 900px) {
    .body {
      flex: none;
      height: max(100vh, 520px);
    }
  }
</style>
