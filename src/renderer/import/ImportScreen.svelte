<script lang="ts">
  import { Download, FileUp } from '@lucide/svelte';
  import type { ImportPreview } from '../../main/intake/preview';
  import { reasonOf, Refusal } from '../../shared/refusal';
  import type { Setup } from '../../shared/setup';
  import { api, asBody, json } from '../backend';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { chooseFile, saveFile } from '../kit/files';
  import Page from '../kit/Page.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import PreviewPage from './PreviewPage.svelte';

  let { setup }: { setup: Setup } = $props();
  let shown = $state.raw<{ id: string; preview: ImportPreview } | null>(null);
  let isOver = $state(false);
  const task = new Task();

  async function read(file: File | null | undefined): Promise<void> {
    if (!file) return;
    await task.run(async () => {
      try {
        shown = await json(api.imports.preview.$post({ query: { fileName: file.name } }, await asBody(file)));
      } catch (error) {
        throw new Refusal('import.refused', { file: file.name, reason: reasonOf(error) });
      }
    });
  }

  async function saveTemplate(): Promise<void> {
    saveFile(await (await api.imports.template.$get()).blob(), t('import.templateFile'));
  }

  function ondrop(event: DragEvent): void {
    isOver = false;
    void read(event.dataTransfer?.files[0]);
  }
</script>

{#if shown}
  <PreviewPage {...shown} {setup} oncancel={() => (shown = null)} />
{:else}
  <Page title={t('import.title')} onback={session.date ? () => (session.screen = 'day') : undefined}>
    <div class="column">
      <ErrorNotice error={task.error} />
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
              onclick={async () => read(await chooseFile('.csv,.tsv,.txt'))}
            />
          </Placeholder>
        {/if}
      </section>
      <div class="inline">
        <p class="spacer soft">{t('import.templateLead')}</p>
        <Button label={t('import.template')} icon={Download} onclick={() => task.run(saveTemplate)} />
      </div>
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
