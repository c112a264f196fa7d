<script lang="ts">
  import { CircleUserRound } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import Button from '../kit/Button.svelte';
  import { session, t } from '../state/session.svelte';
  import PersonDialog from './PersonDialog.svelte';

  const person = $derived(session.facts?.person);
  let isAsking = $state(untrack(() => !person));
</script>

<Button
  label={person ? t('audit.who.change', { person }) : t('audit.who')}
  icon={CircleUserRound}
  look="quiet"
  iconOnly
  onclick={() => (isAsking = true)}
/>
{#if isAsking}<PersonDialog onclose={() => (isAsking = false)} />{/if}
