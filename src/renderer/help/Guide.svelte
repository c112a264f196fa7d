<script lang="ts">
  import { session, t } from '../state/session.svelte';
  import { guidePage } from './guide-pages';

  const { html, chapters } = $derived(guidePage(session.words.language));

  function show(id: string): void {
    const heading = document.getElementById(id);
    heading?.scrollIntoView();
    heading?.focus({ preventScroll: true });
  }
</script>

<div>
  <nav aria-label={t('help.chapters')}>
    {#each chapters as { id, title } (id)}<button type="button" onclick={() => show(id)}>
        {title}
      </button>{/each}
  </nav>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, and has nothing else to take the focus) -->
  <article tabindex="0" aria-label={t('help.guide')}>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- the project's own text, fixed at build time -->
    {@html html}
  </article>
</div>

<style>
  div {
    display: flex;
    min-height: 0;
  }

  nav {
    display: flex;
    flex: 0 0 min(200px, 26%);
    flex-direction: column;
    padding: 10px 8px;
    overflow: auto;
    border-right: 1px solid var(--line);
  }

  button {
    padding: 5px 12px;
    border-radius: var(--radius);
    outline-offset: -2px;
  }

  button:hover {
    background: var(--hover);
  }

  article {
    flex: 1;
    padding: 8px 28px 32px;
    overflow: auto;
    outline-offset: -2px;
    font-size: 14px;
    line-height: 1.55;
  }

  article :global {
    h3 {
      padding-top: 20px;
      outline: none;
      font-size: var(--text-title);
    }

    h4 {
      margin: 18px 0 0;
      font-size: 15px;
      font-weight: 600;
    }

    p,
    ol,
    ul,
    table {
      margin: 10px 0;
    }

    ol,
    ul {
      padding-left: 22px;
      list-style: revert;
    }

    th,
    td {
      padding: 5px 14px 5px 0;
      border-bottom: 1px solid var(--line);
      vertical-align: top;
    }

    img {
      box-sizing: content-box;
      width: calc(100% - 2px);
      aspect-ratio: 1366 / 768;
      border: 1px solid var(--line-strong);
      border-radius: var(--radius);
    }
  }
</style>
