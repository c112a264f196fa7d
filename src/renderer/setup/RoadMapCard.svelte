<script lang="ts">
  import { MAP_RADIUS_KM } from '../../shared/setup/setup-defaults';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api } from '../state/backend';
  import { chooseFile } from '../state/files';
  import { roadLoading } from '../state/road-loading.svelte';
  import { session, t } from '../state/session.svelte';
  import FileRow from './FileRow.svelte';

  const { task } = roadLoading;
  const { map, failure, damage } = $derived(
    session.facts?.roads ?? { map: null, failure: null, damage: null },
  );
  let radiusKm = $derived(map ? map.radius / 1000 : MAP_RADIUS_KM.usual);
  const status = $derived(
    map
      ? t('roads.loaded', {
          km: Math.round(map.metres / 1000),
          file: map.fileName,
          radius: map.radius / 1000,
        })
      : t(session.facts?.setup ? 'roads.notLoaded' : 'roads.saveFirst'),
  );

  async function load(): Promise<void> {
    const file = await chooseFile('.pbf');
    if (file) await roadLoading.start(file, radiusKm);
  }
</script>

<Card title={t('roads.title')} lead={t('roads.lead')}>
  {#if roadLoading.progress}
    {@const { fileName, stage, done } = roadLoading.progress}
    <div class="inline">
      <label class="spacer">
        <span role="status"><strong>{fileName}</strong> · {t(`roads.stage.${stage}`)}</span>
        <progress value={done}></progress>
        <span class="soft small">{t('roads.meanwhile')}</span>
      </label>
      <Button label={t('action.cancel')} onclick={() => roadLoading.cancel()} />
    </div>
  {:else}
    <ErrorNotice error={task.error ?? failure ?? damage} />
    <label class="inline">
      <span class="spacer">{t('roads.radius')}</span>
      <select bind:value={radiusKm}>
        {#each MAP_RADIUS_KM.choices as km (km)}<option value={km}>{km} km</option>{/each}
      </select>
    </label>
    <FileRow
      {status}
      disabled={task.busy || !session.facts?.setup}
      onchoose={load}
      removal={map || damage
        ? { question: t('roads.confirmRemove'), remove: () => task.change(() => api.roads.$delete()) }
        : null}
    />
  {/if}
</Card>

<style>
  label.spacer {
    display: grid;
    gap: 6px;
    margin-right: 12px;
  }
</style>
