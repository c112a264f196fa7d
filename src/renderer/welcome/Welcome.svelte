<script lang="ts">
  import { FileBraces, FlaskConical, Hospital } from '@lucide/svelte';
  import Choices from '../form/Choices.svelte';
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
    { id: 'create', icon: Hospital, act: () => (session.screen = 'setup') },
    { id: 'import', icon: FileBraces, act: () => task.run(importSetup) },
    { id: 'sample', icon: FlaskConical, act: () => task.run(() => session.useSample(true)) },
  ] as const;
</script>

<Choices
  title={t('welcome.title')}
  lead={t('welcome.lead')}
  choices={CHOICES.map(({ id, ...rest }) => ({
    ...rest,
    label: t(`welcome.${id}`),
    detail: t(`welcome.${id}.detail`),
  }))}
>
  <ErrorNotice error={task.error} />
  <p class="soft small">{t('welcome.offline')}</p>
</Choices>

<style>
  p {
    margin-top: 10px;
  }
</style>
