<script lang="ts">
  import { Download, Trash, Upload } from '@lucide/svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api, asBody, json } from '../state/backend';
  import { chooseFile, naming, saveJson } from '../state/files';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  const KINDS = { postcodes: '.zip,.txt,.csv', municipalities: '.geojson,.json', parishes: '.geojson,.json' };

  type Kind = keyof typeof KINDS;

  let loading = $state<Kind | null>(null);
  const task = new Task();
  const loaded = new Loader(() => () => json(api.map.data.$get()));
  const profiles = new Loader(() => () => json(api.imports.profiles.$get()));

  async function load(kind: Kind): Promise<void> {
    const file = await chooseFile(KINDS[kind]);
    if (!file) return;
    loading = kind;
    await task.change(() =>
      naming(file, async () =>
        api.map.data[':kind'].$put({ param: { kind }, query: { fileName: file.name } }, await asBody(file)),
      ),
    );
    loading = null;
  }

  async function forget(id: number | null): Promise<void> {
    await api.imports.profiles[':id'].$delete({ param: { id: String(id) } });
    await profiles.load();
  }
</script>

<ErrorNotice error={task.error ?? loaded.task.error} />
<Card title={t('mapData.title')} lead={t('mapData.lead')}>
  {#each Object.keys(KINDS) as Kind[] as kind (kind)}
    {@const file = loaded.value?.find((each) => each.kind === kind)}
    <div class="item" role="group" aria-label={t(`mapData.${kind}`)}>
      <div class="inline">
        <div class="spacer">
          <h3>{t(`mapData.${kind}`)}</h3>
          <p class="soft">{t(`mapData.${kind}.lead`)}</p>
        </div>
        <p role="status">
          {loading === kind
            ? t('import.reading')
            : file
              ? t(`mapData.${kind}.loaded`, { count: file.count, file: file.fileName })
              : t('mapData.none')}
        </p>
        <Button label={t('import.choose')} icon={Upload} disabled={task.busy} onclick={() => load(kind)} />
      </div>
    </div>
  {/each}
</Card>
<Card title={t('profiles.title')} lead={t(profiles.value?.length ? 'profiles.lead' : 'profiles.none')}>
  {#each profiles.value ?? [] as { id, name, mapping } (id)}
    <div class="inline">
      <strong>{name}</strong>
      <p class="spacer soft clipped">{mapping.headers.join(', ')}</p>
      <Button
        label={t('profiles.export')}
        icon={Download}
        look="quiet"
        onclick={() => saveJson(mapping, 'profile.json')}
      />
      <Button
        label={t('action.remove')}
        icon={Trash}
        look="quiet"
        iconOnly
        onclick={() => task.run(() => forget(id))}
      />
    </div>
  {/each}
</Card>
