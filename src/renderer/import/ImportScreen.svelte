<script lang="ts">
  import { Download, FileUp, Undo2 } from '@lucide/svelte';
  import type { Upload } from '../../main/features/import/importer';
  import { reasonOf, Refusal } from '../../shared/messages/refusal';
  import type { Setup } from '../../shared/setup/setup';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import Page from '../kit/Page.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, asBody, json } from '../state/backend';
  import { chooseFile, saveFile, TABLE_FILES } from '../state/files';
  import { questions } from '../state/question.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import ExportMapping from './ExportMapping.svelte';
  import PreviewPage from './PreviewPage.svelte';
  import TemplateHelp from './TemplateHelp.svelte';

  let { setup }: { setup: Setup } = $props();
  let upload = $state.raw<Upload | null>(null);
  let isMapping = $state(false);
  let isOver = $state(false);
  let keptEdits = $state<number | null>(null);
  const task = new Task();

  function show(next: Upload | null): void {
    upload = next;
    isMapping = false;
  }

  async function read(file: File | null | undefined): Promise<void> {
    if (!file || task.busy) return;
    keptEdits = null;
    await task.run(async () => {
      try {
        show(await json(api.imports.$post({ query: { fileName: file.name } }, await asBody(file))));
      } catch (error) {
        throw new Refusal('import.refused', { file: file.name, reason: reasonOf(error) });
      }
    });
  }

  async function undo(id: number): Promise<void> {
    const action = t('import.undo');
    if (!(await questions.ask({ title: action, text: t('import.confirmUndo'), action }))) return;
    ({ keptEdits } = await json(api.imports.undo.$post({ json: { id } })));
    session.screen = 'import';
    await session.refresh();
  }

  async function saveTemplate(): Promise<void> {
    saveFile(await (await api.imports.template.$get()).blob(), t('import.templateFile'));
  }

  function ondrop(event: DragEvent): void {
    isOver = false;
    void read(event.dataTransfer?.files[0]);
  }

  /** Text comes first, because a spreadsheet also offers its cells as a picture. */
  function onpaste({ clipboardData }: ClipboardEvent): void {
    if (upload) return;
    const text = clipboardData?.getData('text/plain') ?? '';
    void read(
      text.trim().includes('\n') || !clipboardData?.files[0]
        ? new File([text], t('import.pasted'))
        : clipboardData.files[0],
    );
  }
</script>

<svelte:document {onpaste} />

{#if upload?.preview && !isMapping}
  <PreviewPage
    {upload}
    preview={upload.preview}
    {setup}
    onremap={() => (isMapping = true)}
    oncancel={() => show(null)}
  />
{:else if upload}
  {#key upload}<ExportMapping
      {upload}
      {setup}
      onmapped={show}
      oncancel={() => show(upload?.preview ? upload : null)}
    />{/key}
{:else}
  <Page title={t('import.title')} onback={session.date ? () => (session.screen = 'day') : undefined}>
    <div class="column">
      <ErrorNotice error={task.error} />
      {#if keptEdits !== null}<Notice kind="info" text={t('import.undone', { count: keptEdits })} />{/if}
      <section
        class={{ isOver }}
        aria-label={t('import.drop')}
        ondragover={() => (isOver = true)}
        ondragleave={() => (isOver = false)}
        {ondrop}
      >
        {#if task.busy}
          <Placeholder title={t('import.reading')} />
        {:else}
          <Placeholder icon={FileUp} title={t('import.drop')} text={t('import.lead')}>
            <Button
              label={t('import.choose')}
              look="primary"
              onclick={async () => read(await chooseFile(TABLE_FILES))}
            />
          </Placeholder>
        {/if}
      </section>
      <div class="inline">
        <p class="spacer soft">{t('import.templateLead')}</p>
        <Button label={t('import.template')} icon={Download} onclick={() => task.run(saveTemplate)} />
      </div>
      <TemplateHelp sites={setup.sites} />
      {#if session.facts?.lastImport}
        {@const { id, fileName } = session.facts.lastImport}
        <div class="inline">
          <p class="spacer soft clipped">{t('import.last', { file: fileName })}</p>
          <Button label={t('import.undo')} icon={Undo2} onclick={() => task.run(() => undo(id))} />
        </div>
      {/if}
    </div>
  </Page>
{/if}

<style>
  .column {
    display: grid;
    gap: 14px;
    width: min(100%, 680px);
    margin: auto;
    padding: 16px 16px 8vh;
  }

  section {
    display: flex;
    height: 300px;
    border: 1.5px dashed var(--line-strong);
    border-radius: 10px;
    background: var(--paper);
  }

  .isOver {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
