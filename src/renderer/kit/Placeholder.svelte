<!-- Stands where content would be: empty when given a text, failed when given an error, and loading otherwise. -->
<script lang="ts">
  import { CircleAlert, LoaderCircle, type LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import type { Message } from '../../shared/messages';
  import { session, t } from '../state/session.svelte';
  import Button from './Button.svelte';

  interface Props {
    icon?: LucideIcon;
    title?: string;
    text?: string;
    error?: Message | null;
    onretry?: () => void;
    children?: Snippet;
  }

  let { icon: Icon, title, text, error, onretry, children }: Props = $props();
</script>

<div role={error ? 'alert' : 'status'}>
  {#if error}
    <CircleAlert size={28} strokeWidth={1.5} />
    <p>{session.words.say(error)}</p>
    {#if onretry}<Button label={t('action.retry')} onclick={onretry} />{/if}
  {:else if text}
    {#if Icon}<Icon size={28} strokeWidth={1.5} />{/if}
    {#if title}<h2>{title}</h2>{/if}
    <p>{text}</p>
    {@render children?.()}
  {:else}
    <span class="inline turning"><LoaderCircle size={24} strokeWidth={1.5} /></span>
    <p>{title ?? t('state.loading')}</p>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 10px;
    padding: 24px;
    color: var(--ink-soft);
    text-align: center;
  }

  h2 {
    color: var(--ink);
  }

  p {
    max-width: 52ch;
  }

  .turning {
    animation: turn 1s linear infinite;
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
