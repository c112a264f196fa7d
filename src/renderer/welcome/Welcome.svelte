<script lang="ts">
  import { ChevronRight, FileBraces, FlaskConical, Hospital } from '@lucide/svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { chooseSetupFile } from '../setup/setup-file';
  import { api } from '../state/backend';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  const task = new Task();

  async function importSetup(): Promise<void> {
    const setup = await chooseSetupFile();
    if (!setup) return;
    await api.setup.$put({ json: { setup, seen: null } });
    await session.refresh();
  }

  const CHOICES = [
    { id: 'create', Icon: Hospital, act: () => (session.screen = 'setup') },
    { id: 'import', Icon: FileBraces, act: () => task.run(importSetup) },
    { id: 'sample', Icon: FlaskConical, act: () => task.run(() => session.useSample(true)) },
  ] as const;
</script>

<section>
  <div class="column">
    <h1>{t('welcome.title')}</h1>
    <p class="lead soft">{t('welcome.lead')}</p>
    {#each CHOICES as { id, Icon, act } (id)}
      <button class="inline" onclick={act}>
        <span class="inline badge"><Icon size={20} /></span>
        <span class="spacer">
          <strong>{t(`welcome.${id}`)}</strong>
          <span class="soft">{t(`welcome.${id}.detail`)}</span>
        </span>
        <ChevronRight size={16} />
      </button>
    {/each}
    <ErrorNotice error={task.error} />
    <p class="soft small">{t('welcome.offline')}</p>
  </div>
</section>

<style>
  section {
    display: grid;
    flex: 1;
    place-items: center;
    padding: 24px 24px 10vh;
    overflow: auto;
    background: var(--wash);
  }

  .column {
    display: grid;
    gap: 10px;
    max-width: 540px;
  }

  h1 {
    font-size: 28px;
    letter-spacing: -0.02em;
  }

  .lead {
    margin-bottom: 14px;
    font-size: 15px;
  }

  button {
    gap: 14px;
    padding: 16px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--paper);
  }

  button:hover {
    border-color: var(--accent);
  }

  strong {
    display: block;
    font-size: 14px;
  }

  .badge {
    padding: 10px;
    border-radius: 8px;
    background: var(--accent-wash);
    color: var(--accent);
  }

  .small {
    margin-top: 10px;
  }
</style>
