<script lang="ts">
  import Notice from '../kit/Notice.svelte';
  import { backupApi, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session } from '../state/session.svelte';

  const status = new Loader(() => () => json(backupApi.failure.$get()));
</script>

{#if status.value?.failure}<Notice kind="warning" text={session.words.say(status.value.failure)} />{/if}
