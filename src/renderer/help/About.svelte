<script lang="ts">
  import { LifeBuoy } from '@lucide/svelte';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { aboutApi, json } from '../state/backend';
  import { saveFile } from '../state/files';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  const task = new Task();
  const about = new Loader(() => () => json(aboutApi.index.$get()));

  async function saveBundle(): Promise<void> {
    saveFile(await (await aboutApi.support.$get()).blob(), 'boleia-support.json');
  }
</script>

{#if about.value}
  {@const { version, dataFolder, licence, notices } = about.value}
  <article>
    <h3>Boleia {version}</h3>
    <p>{t('about.lead')}</p>
    <p class="soft">{t('about.folder', { folder: dataFolder })}</p>
    <h3>{t('about.support')}</h3>
    <p>{t('about.support.lead')}</p>
    <div><Button label={t('about.support.save')} icon={LifeBuoy} onclick={() => task.run(saveBundle)} /></div>
    <ErrorNotice error={task.error} />
    <h3>{t('about.licences')}</h3>
    <p>{t('about.credits')}</p>
    <details>
      <summary>{t('about.licence')}</summary>
      <pre lang="en">{licence}</pre>
    </details>
    <details>
      <summary>{t('about.notices')}</summary>
      <pre lang="en">{notices}</pre>
    </details>
  </article>
{:else}
  <Placeholder error={about.task.error} onretry={about.load} />
{/if}

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 760px);
    align-content: start;
    gap: 8px;
    padding: 4px 20px 20px;
    overflow: auto;
    overflow-wrap: anywhere;
  }

  h3 {
    margin-top: 14px;
    font-size: var(--text-large);
  }

  summary {
    padding: 3px 0;
    cursor: pointer;
  }

  pre {
    font-size: var(--text-small);
    white-space: pre-wrap;
  }
</style>
