<script lang="ts">
  import { Download, Printer, Sheet } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { DayView } from '../../main/features/overview/day-view';
  import type { Document } from '../../main/features/printing/print-jobs';
  import type { IsoDate } from '../../shared/basics/units';
  import { carrierOf } from '../../shared/model/plan';
  import { toneOfTodo } from '../day/to-do/todo-text';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import Page from '../kit/Page.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { api, json } from '../state/backend';
  import { saveFile } from '../state/files';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import PagePreview from './PagePreview.svelte';
  import type { PdfPages } from './pdf-pages';
  import { discardPrintedPages, printPages } from './print';

  interface Preview {
    job: { date: IsoDate; revision: string; document: Document; onlyChanged: boolean };
    file: Blob;
    pages: PdfPages;
  }

  const DOCUMENTS = ['manifests', 'calls', 'slips', 'arrivals'] as const;

  let { date, isReprint }: { date: IsoDate; isReprint: boolean } = $props();
  /** As it was on arriving, so that what has just been printed stays on show. */
  let view = $state.raw<DayView | null>(null);
  let document = $state<Document>('manifests');
  let wantsChanged = $state(untrack(() => isReprint));
  let preview = $state.raw<Preview | null>(null);
  let prepared = $state(0);
  const [loading, acting] = [new Task(), new Task()];
  const printsNotes = $derived(session.facts?.printsNotes);
  const language = $derived(session.words.language);

  const documents = $derived(DOCUMENTS.filter((each) => each !== 'manifests' || !view || hasManifests(view)));

  /** Carriers' services are in their orders instead. */
  function hasManifests({ plan, printed }: DayView): boolean {
    if (!plan || printed.sheets || plan.setup.carriers.length === 0) return true;
    return plan.services.some((service) => !carrierOf(plan.day, service));
  }

  function changedIn(kind: Document): number {
    if (!view || kind === 'arrivals') return 0;
    return kind === 'manifests'
      ? (view.printed.sheets?.filter(({ isChanged }) => isChanged).length ?? 0)
      : view.printed.changedTimes.length;
  }

  async function write(job: Preview['job']): Promise<Preview> {
    const [response, { PdfPages }] = await Promise.all([
      api.printing.pdf.$post({ json: { ...job, language } }),
      import('./pdf-pages'),
    ]);
    const file = await response.blob();
    return { job, file, pages: await PdfPages.open(file) };
  }

  /** Whether paper really came out cannot be known, so asking for it counts as printing. */
  function issue({ job }: Preview, handOver: () => unknown): Promise<void> {
    return acting.run(async () => {
      await api.printing.printed.$post({ json: job });
      await handOver();
    });
  }

  async function saveGroups({ revision }: DayView, format: 'xlsx' | 'csv'): Promise<void> {
    const response = await api.printing.groups.$post({ json: { date, revision, language, format } });
    saveFile(await response.blob(), `${t('paper.file.groups')}-${date}.${format}`);
  }

  // Another window's change is followed, since the pages on show would no longer be the day's.
  $effect(() => {
    void session.revision;
    untrack(() =>
      loading.run(async () => {
        const fresh = await json(api.days[':date'].$get({ param: { date } }));
        if (fresh.revision === view?.revision) return;
        const isFirst = !view;
        view = fresh;
        if (isFirst && isReprint && changedIn('manifests') === 0) document = 'slips';
        if (!documents.includes(document)) document = documents[0];
      }),
    );
  });
  $effect(() => {
    if (!view) return undefined;
    void printsNotes;
    let isCurrent = true;
    const written = write({
      date,
      revision: view.revision,
      document,
      onlyChanged: wantsChanged && changedIn(document) > 0,
    });
    void loading.run(() => written.then((ready) => isCurrent && (preview = ready)));
    return () => {
      isCurrent = false;
      preview = null;
      discardPrintedPages();
      written.then(
        ({ pages }) => pages.close(),
        () => undefined,
      );
    };
  });
</script>

<Page
  title={t('paper.title')}
  subtitle={[session.words.longDate(date), preview && t('count.pages', { count: preview.pages.count })]
    .filter(Boolean)
    .join(' · ')}
  isPlain
  onback={() => (session.screen = 'day')}
>
  {#snippet actions()}
    {#each ['xlsx', 'csv'] as const as format (format)}
      <Button
        label={t('paper.groupsAs', { format: format === 'csv' ? 'CSV' : 'Excel' })}
        icon={Sheet}
        look="quiet"
        disabled={!view}
        onclick={() => acting.run(async () => view && saveGroups(view, format))}
      />
    {/each}
    {#if preview}
      {@const shown = preview}
      <Button
        label={t('manifests.save')}
        icon={Download}
        onclick={() => issue(shown, () => saveFile(shown.file, `${t(`paper.file.${document}`)}-${date}.pdf`))}
      />
      <Button
        label={acting.busy
          ? t('manifests.preparing', { page: prepared, pages: shown.pages.count })
          : t('manifests.print')}
        icon={Printer}
        look="primary"
        disabled={acting.busy}
        onclick={() => issue(shown, () => printPages(shown.pages, (count) => (prepared = count)))}
      />
    {/if}
  {/snippet}
  {#snippet notices()}
    <ErrorNotice error={acting.error} />
    {#if view?.todo.some((item) => toneOfTodo(item) === 'error')}<Notice
        kind="error"
        text={t('todo.beforePrinting')}
      />{/if}
    {#if view?.held.length}<Notice
        kind="warning"
        text={t('manifests.held', { count: view.held.length })}
      />{/if}
  {/snippet}

  <Tabs tabs={documents.map((id) => ({ id, label: t(`paper.${id}`) }))} bind:current={document}>
    {#snippet aside()}
      {#if changedIn(document) > 0}
        <label class="inline">
          <input type="checkbox" bind:checked={wantsChanged} />{t('paper.onlyChanged', {
            count: changedIn(document),
          })}
        </label>
      {/if}
      {#if document === 'manifests'}
        <label class="inline" title={t('paper.printsNotes.detail')}>
          <input
            type="checkbox"
            checked={printsNotes}
            onchange={({ currentTarget }) =>
              acting.run(() => session.prefer({ printsNotes: currentTarget.checked }))}
          />
          {t('paper.printsNotes')}
        </label>
      {/if}
    {/snippet}
    {#if preview}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, and has nothing else to take the focus) -->
      <div class="pages" role="group" tabindex="0" aria-label={t(`paper.${document}`)}>
        {#each { length: preview.pages.count }, index}<PagePreview
            pages={preview.pages}
            number={index + 1}
          />{/each}
      </div>
    {:else}
      <Placeholder title={t('manifests.writing')} error={loading.error} />
    {/if}
  </Tabs>
</Page>

<style>
  label {
    margin-left: 12px;
  }

  .pages {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: start;
    justify-content: center;
    gap: 20px;
    padding: 20px;
    overflow: auto;
    outline-offset: -2px;
    background: var(--wash);
  }
</style>
