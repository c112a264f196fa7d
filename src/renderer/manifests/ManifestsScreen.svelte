<script lang="ts">
  import { Download, Printer } from '@lucide/svelte';
  import type { Language } from '../../shared/messages';
  import type { IsoDate } from '../../shared/units';
  import { api, json } from '../backend';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { saveFile } from '../kit/files';
  import Notice from '../kit/Notice.svelte';
  import Page from '../kit/Page.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import PagePreview from './PagePreview.svelte';
  import type { PdfPages } from './pdf-pages';
  import { discardPrintedPages, printPages } from './print';

  interface Manifests {
    file: Blob;
    pages: PdfPages;
    heldRows: number;
  }

  let { date }: { date: IsoDate } = $props();
  let manifests = $state.raw<Manifests | null>(null);
  let prepared = $state(0);
  const [loading, printing] = [new Task(), new Task()];

  async function load(param: { date: IsoDate }, language: Language): Promise<Manifests> {
    const [response, { held }, { PdfPages }] = await Promise.all([
      api.days[':date'].manifests.$get({ param, query: { language } }),
      json(api.days[':date'].$get({ param })),
      import('./pdf-pages'),
    ]);
    const file = await response.blob();
    return { file, pages: await PdfPages.open(file), heldRows: held.length };
  }

  $effect(() => {
    let isCurrent = true;
    const loaded = load({ date }, session.words.language);
    void loading.run(() => loaded.then((ready) => isCurrent && (manifests = ready)));
    return () => {
      isCurrent = false;
      manifests = null;
      discardPrintedPages();
      loaded.then(
        ({ pages }) => pages.close(),
        () => undefined,
      );
    };
  });
</script>

<Page
  title={t('manifests.title')}
  subtitle={[session.words.longDate(date), manifests && t('count.pages', { count: manifests.pages.count })]
    .filter(Boolean)
    .join(' · ')}
  onback={() => (session.screen = 'day')}
>
  {#snippet actions()}
    {#if manifests}
      {@const { file, pages } = manifests}
      <Button
        label={t('manifests.save')}
        icon={Download}
        onclick={() => saveFile(file, t('manifests.fileName', { date }))}
      />
      <Button
        label={printing.busy
          ? t('manifests.preparing', { page: prepared, pages: pages.count })
          : t('manifests.print')}
        icon={Printer}
        look="primary"
        disabled={printing.busy}
        onclick={() => printing.run(() => printPages(pages, (count) => (prepared = count)))}
      />
    {/if}
  {/snippet}
  {#snippet notices()}
    <ErrorNotice error={printing.error} />
    {#if manifests?.heldRows}<Notice
        kind="warning"
        text={t('manifests.held', { count: manifests.heldRows })}
      />{/if}
  {/snippet}

  {#if manifests}
    <div class="pages">
      {#each { length: manifests.pages.count }, at}<PagePreview
          pages={manifests.pages}
          number={at + 1}
        />{/each}
    </div>
  {:else}
    <Placeholder title={t('manifests.writing')} error={loading.error} />
  {/if}
</Page>

<style>
  .pages {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 20px;
    padding: 20px;
  }
</style>
