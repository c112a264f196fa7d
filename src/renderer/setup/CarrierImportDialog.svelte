<script lang="ts">
  import { Download, Upload } from '@lucide/svelte';
  import type { CarrierTable } from '../../shared/import/carrier-columns';
  import { previewCarriers, withImported } from '../../shared/import/carrier-import';
  import type { Carrier } from '../../shared/setup/carrier';
  import type { Setup } from '../../shared/setup/setup';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import { localities } from '../map/localities.svelte';
  import { api, asBody, json } from '../state/backend';
  import { chooseFile, naming, saveFile, TABLE_FILES } from '../state/files';
  import { t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import CarrierPreview from './CarrierPreview.svelte';

  let { setup, onimport, onclose }: { setup: Setup; onimport(carriers: Carrier[]): void; onclose(): void } =
    $props();
  let pasted = $state('');
  let table = $state.raw<CarrierTable | null>(null);
  const task = new Task();
  const carriers = $derived($state.snapshot(setup.carriers));
  const outcomes = $derived(
    table ? previewCarriers(table.rows, carriers, localities.all, setup.sites[0]) : [],
  );
  const taken = $derived(outcomes.filter(({ outcome }) => outcome === 'new' || outcome === 'changed').length);
  const refused = $derived(outcomes.filter(({ outcome }) => outcome === 'refused').length);

  async function read(contents: Blob): Promise<void> {
    await localities.load();
    table = await json(api.setup.carriers.read.$post({}, await asBody(contents)));
  }

  async function open(): Promise<void> {
    const file = await chooseFile(TABLE_FILES);
    if (file) await task.run(() => naming(file, () => read(file)));
  }

  async function saveTemplate(): Promise<void> {
    saveFile(await (await api.setup.carriers.template.$get()).blob(), t('carrierImport.templateName'));
  }

  function onsubmit(): void {
    if (!table) return void task.run(() => read(new Blob([pasted])));
    onimport(withImported(carriers, outcomes));
    onclose();
  }
</script>

<Dialog title={t('carrierImport.title')} size={table ? 'wide' : 'usual'} {onclose} {onsubmit}>
  {#if table}
    {#if refused > 0}<Notice kind="warning" text={t('carrierImport.refusedRows', { count: refused })} />{/if}
    {#if table.ignored.length > 0}
      <Notice kind="info" text={t('carrierImport.ignored', { columns: table.ignored.join(', ') })} />
    {/if}
    <CarrierPreview {outcomes} />
  {:else}
    <p class="soft">{t('carrierImport.lead')}</p>
    <textarea
      rows="9"
      wrap="off"
      aria-label={t('carrierImport.paste')}
      placeholder={t('carrierImport.example')}
      bind:value={pasted}></textarea>
    <div class="inline wrapping">
      <Button label={t('carrierImport.file')} icon={Upload} disabled={task.busy} onclick={open} />
      <Button
        label={t('carrierImport.template')}
        icon={Download}
        look="quiet"
        onclick={() => task.run(saveTemplate)}
      />
    </div>
    <p class="soft small">{t('carrierImport.columns')}</p>
    <ErrorNotice error={task.error} />
  {/if}
  {#snippet footer()}
    <p class="spacer soft" role="status">{task.busy ? t('import.reading') : ''}</p>
    <Button
      label={t(table ? 'action.back' : 'action.cancel')}
      onclick={() => (table ? (table = null) : onclose())}
    />
    <Button
      label={table ? t('carrierImport.take', { count: taken }) : t('carrierImport.preview')}
      look="primary"
      type="submit"
      disabled={table ? taken === 0 : !pasted.trim()}
    />
  {/snippet}
</Dialog>

<style>
  textarea {
    padding: 8px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    color: inherit;
    font: inherit;
    resize: vertical;
    tab-size: 56;
  }
</style>
