<script lang="ts">
  import type { Message } from '../../shared/messages';
  import { session } from '../state/session.svelte';
  import Notice from './Notice.svelte';

  let { error }: { error: Message | null } = $props();
</script>

{#if error}<Notice kind="error" text={session.words.say(error)} />{/if}
