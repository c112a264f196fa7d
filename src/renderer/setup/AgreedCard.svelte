<script lang="ts">
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import { api, asBody, json } from '../state/backend';
  import { chooseFile, naming, TABLE_FILES } from '../state/files';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import FileRow from './FileRow.svelte';

  const task = new Task();
  const loaded = new Loader(() => () => json(api.agreed.$get()));
  const { file, warning } = $derived(loaded.value ?? { file: null, warning: null });

  async function load(): Promise<void> {
    const chosen = await chooseFile(TABLE_FILES);
    if (chosen)
      await task.change(() =>
        naming(chosen, async () =>
          api.agreed.$put({ query: { fileName: chosen.name } }, await asBody(chosen)),
        ),
      );
  }
</script>

<Card title={t('agreed.title')} lead={t('agreed.lead')}>
  <ErrorNotice error={task.error ?? loaded.task.error} />
  {#if warning}<Notice kind="warning" text={session.words.say(warning)} />{/if}
  <FileRow
    status={task.busy
      ? t('import.reading')
      : file
        ? t('agreed.loaded', { count: file.count, file: file.fileName })
        : t('mapData.none')}
    disabled={task.busy}
    onchoose={load}
    removal={file && {
      question: t('agreed.confirmRemove'),
      remove: () => task.change(() => api.agreed.$delete()),
    }}
  />
</Card>
