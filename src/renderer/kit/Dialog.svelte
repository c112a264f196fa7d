<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle?: string;
    isWide?: boolean;
    onclose(): void;
    onsubmit?(form: HTMLFormElement): void;
    footer: Snippet;
    children: Snippet;
  }

  let { title, subtitle, isWide = false, onclose, onsubmit, footer, children }: Props = $props();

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

<dialog class={{ isWide }} {@attach asModal} aria-label={title} {onclose}>
  <form novalidate onsubmit={submit}>
    <header class="inline">
      <h2>{title}</h2>
      <p class="soft clipped">{subtitle}</p>
    </header>
    <div class="body">{@render children()}</div>
    <footer class="inline">{@render footer()}</footer>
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

  .isWide {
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
    white-space: nowrap;
  }

  footer {
    border-top: 1px solid var(--line);
  }

  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 2px 20px 18px;
    overflow: auto;
  }
</style>
