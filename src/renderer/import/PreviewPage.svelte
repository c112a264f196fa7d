<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { Upload } from '../../main/features/import/importer';
  import type { ImportPreview } from '../../main/features/import/preview';
  import { ignoredHeaders, unfamiliarValues } from '../../shared/import/mapping';
  import type { Setup } from '../../shared/setup/setup';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import Page from '../kit/Page.svelte';
  import { api } from '../state/backend';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import PreviewTabs from './PreviewTabs.svelte';

  interface Props {
    upload: Upload;
    preview: ImportPreview;
    setup: Setup;
    onremap(): void;
    oncancel(): void;
  }

  let { upload, preview, setup, onremap, oncancel }: Props = $props();
  const [preferExport, cancel, keepHome] = Array.from({ length: 3 }, () => new SvelteSet<string>());
  const task = new Task();

  const { dates } = $derived(preview);
  const rebooked = $derived(
    preview.rows.filter(
      ({ conflict, prescription }) => conflict?.parts.includes('cancelled') && prescription.cancelled,
    ).length,
  );
  const conflicts = $derived(preview.rows.filter((row) => row.conflict).length - rebooked);
  const hasUnfamiliar = $derived(
    unfamiliarValues(upload.source, upload.mapping, setup.sites).some(({ meaning }) => !meaning),
  );
  const ignored = $derived(ignoredHeaders(upload.mapping));
  const asides = $derived(
    [
      preview.repeats > 0 && t('import.repeats', { count: preview.repeats }),
      preview.alreadyFixed > 0 && t('import.alreadyFixed', { count: preview.alreadyFixed }),
      ignored.length > 0 && t('import.ignoredColumns', { names: ignored.join(', ') }),
      upload.ignoredSheets.length > 0 &&
        t('import.ignoredSheets', { names: upload.ignoredSheets.join(', ') }),
    ].filter(Boolean),
  );

  async function commit(): Promise<void> {
    const { screen } = session;
    await api.imports[':id'].commit.$post({
      param: { id: upload.id },
      json: { preferExport: [...preferExport], cancel: [...cancel], keepHome: [...keepHome] },
    });
    session.date =
      (preview.rows.find((row) => row.status !== 'unchanged') ?? preview.rows.at(0))?.prescription.date ??
      session.date;
    await session.refresh();
    // The user may have gone elsewhere meanwhile.
    if (session.screen !== screen) return;
    session.recordsTab = 'held';
    session.screen = session.date ? 'day' : 'records';
  }
</script>

<Page
  title={t('import.review')}
  subtitle={[
    upload.fileName,
    dates.length === 1
      ? session.words.longDate(dates[0])
      : dates.length > 0 &&
        t('import.dates', {
          count: dates.length,
          first: session.words.shortDate(dates[0]),
          last: session.words.shortDate(dates[dates.length - 1]),
        }),
  ]
    .filter(Boolean)
    .join(' · ')}
  isPlain
  onback={oncancel}
>
  {#snippet actions()}
    <Button label={t('mapping.title')} look="quiet" onclick={onremap} />
    <Button label={t('action.cancel')} onclick={oncancel} />
    <Button label={t('import.commit')} look="primary" disabled={task.busy} onclick={() => task.run(commit)} />
  {/snippet}
  {#snippet notices()}
    <ErrorNotice error={task.error} />
    {#if preview.held.length > 0}
      <Notice
        kind="warning"
        text={t(preview.rows.length > 0 ? 'import.heldWarning' : 'import.allHeld', {
          count: preview.held.length,
        })}
      >
        {#if hasUnfamiliar}<Button label={t('mapping.explain')} onclick={onremap} />{/if}
      </Notice>
    {/if}
    {#if rebooked > 0}<Notice kind="warning" text={t('import.rebooked', { count: rebooked })} />{/if}
    {#if preview.moves.length > 0}<Notice
        kind="warning"
        text={t('import.moves', { count: preview.moves.length })}
      />{/if}
    {#if conflicts > 0}<Notice kind="warning" text={t('import.conflicts', { count: conflicts })} />{/if}
    {#if preview.missing.length > 0}<Notice
        kind="warning"
        text={t('import.missing', { count: preview.missing.length })}
      />{/if}
    {#if preview.doubts.length > 0}
      <Notice
        kind="warning"
        text={t('import.doubts', {
          count: new Set(preview.doubts.map(({ sheet, line }) => `${sheet} ${line}`)).size,
        })}
      />
    {/if}
    {#if asides.length > 0}<Notice kind="info" text={asides.join(' ')} />{/if}
  {/snippet}

  <PreviewTabs {preview} {setup} {preferExport} {cancel} {keepHome} />
</Page>
