<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../state/session.svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    subtitle?: string;
    size?: 'narrow' | 'usual' | 'wide';
    onclose(): void;
    onsubmit?(form: HTMLFormElement): void;
    /** Between the body and the footer, where it does not scroll out of sight. */
    summary?: Snippet;
    /** Without it, a button that closes the dialog. */
    footer?: Snippet;
    children: Snippet;
  }

  let { title, subtitle, size = 'usual', onclose, onsubmit, summary, footer, children }: Props = $props();

  /** When it goes, the keyboard's focus returns to what opened it. */
  function asModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => queueMicrotask(() => opener?.focus());
  }

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    onsubmit?.(event.currentTarget);
  }
</script>

<dialog class={size} {@attach asModal} aria-label={title} {onclose}>
  <form novalidate onsubmit={submit}>
    <header class="inline">
      <h2>{title}</h2>
      <p class="soft clipped">{subtitle}</p>
    </header>
    <div class="body">{@render children()}</div>
    {#if summary}<div class="summary">{@render summary()}</div>{/if}
    <footer class="inline wrapping">
      {#if footer}{@render footer()}{:else}<Button label={t('action.close')} onclick={onclose} />{/if}
    </footer>
  </form>
</dialog>

<style>
  dialog {
    width: 780px;
    padding: 0;
    border: 0;
    border-radius: 10px;
    color: inherit;
  }

  .narrow {
    width: 520px;
  }

  .wide {
    width: 1040px;
  }

  dialog::backdrop {
    background: rgb(23 27 35 / 40%);
  }

  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 48px);
  }

  header,
  footer {
    padding: 14px 20px;
  }

  h2 {
    flex: none;
    max-width: 100%;
    overflow-wrap: anywhere;
  }

  footer {
    justify-content: end;
    border-top: 1px solid var(--line);
  }

  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 2px 20px 18px;
    overflow: auto;
  }

  .summary:has(:global(*)) {
    padding: 0 20px 12px;
  }

  @media (height < 560px) {
    dialog,
    form {
      max-height: calc(100vh - 12px);
    }

    header,
    footer {
      padding-block: 6px;
    }
  }
</style>
