<script lang="ts">
  import { t } from '../state/session.svelte';
  import type { PdfPages } from './pdf-pages';

  const DOTS_PER_INCH = 144;

  let { pages, number }: { pages: PdfPages; number: number } = $props();
  let picture = $state<string>();

  /** A page is drawn only as it nears the screen. */
  function drawWhenNear(element: HTMLElement): () => void {
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        // Drawing fails only when the preview has been closed meanwhile.
        pages.picture(number, DOTS_PER_INCH).then(
          (drawn) => (picture = drawn),
          () => undefined,
        );
      },
      { scrollMargin: '100%' },
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      if (picture) URL.revokeObjectURL(picture);
    };
  }
</script>

<div {@attach drawWhenNear}>
  {#if picture}<img src={picture} alt={t('manifest.page', { page: number, pages: pages.count })} />{/if}
</div>

<style>
  div {
    width: min(100%, 794px);
    aspect-ratio: 210 / 297;
    background: var(--paper);
    box-shadow: var(--shadow);
  }

  img {
    display: block;
    width: 100%;
  }
</style>
