<!-- Shown until the store is open. After an upgrade that takes a while, and the window says how far it is. -->
<script lang="ts">
  import { DatabaseBackup } from '@lucide/svelte';
  import { onMount } from 'svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { backupApi, json } from '../state/backend';
  import { t } from '../state/session.svelte';

  const ASK_EVERY_MS = 400;

  let share = $state<number | null>(null);

  onMount(() => {
    const timer = setInterval(async () => {
      // The request that opens the session reports any failure.
      share = (await json(backupApi.upgrade.$get()).catch(() => null))?.share ?? null;
    }, ASK_EVERY_MS);
    return () => clearInterval(timer);
  });
</script>

{#if share === null}
  <Placeholder />
{:else}
  <Placeholder
    icon={DatabaseBackup}
    title={t('upgrade.title')}
    text={t(share > 0 ? 'upgrade.converting' : 'upgrade.preparing')}
  >
    {#if share > 0}<progress aria-label={t('upgrade.title')} value={share}></progress>{:else}<progress
        aria-label={t('upgrade.title')}
      ></progress>{/if}
  </Placeholder>
{/if}

<style>
  progress {
    width: 320px;
    margin-top: 8px;
  }
</style>
