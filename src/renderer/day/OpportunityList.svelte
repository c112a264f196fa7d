<script lang="ts">
  import { Lightbulb } from '@lucide/svelte';
  import type { OfferedMove } from '../../main/features/plans/move-appointment';
  import { wallClock } from '../../shared/basics/clock';
  import type { Setup } from '../../shared/setup/setup';
  import Button from '../kit/Button.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { getEditor } from './state/day-editor.svelte';

  let { setup }: { setup: Setup } = $props();
  const editor = getEditor();
  const offer = new Loader(() => {
    const { seen } = editor;
    return () => json(api.savings.opportunities.$post({ json: seen }));
  });

  function timesOf({ patient, move }: OfferedMove): string {
    const site = setup.sites.find(({ id }) => id === patient.siteId)?.name ?? '';
    const appointment = patient.appointment ?? 0;
    return `${site} · ${wallClock(appointment)} → ${wallClock(appointment + move)}`;
  }
</script>

{#if !offer.value || offer.task.busy || offer.task.error}
  <Placeholder error={offer.task.error} onretry={offer.load} />
{:else if offer.value.moves.length === 0 && offer.value.isComplete}
  <Placeholder icon={Lightbulb} text={t('opportunity.none', { minutes: setup.maxMoveMinutes })} />
{:else}
  <ul aria-label={t('opportunity.tab')}>
    <li class="soft">{t('opportunity.lead')} {offer.value.isComplete ? '' : t('opportunity.incomplete')}</li>
    {#each offer.value.moves as move (move.id)}
      <li class="inline">
        <div class="spacer">
          <p><strong>{move.patient.name}</strong> <span class="soft figure">{timesOf(move)}</span></p>
          <p>{session.words.opportunity(move)}</p>
        </div>
        <Button
          label={t('opportunity.apply')}
          disabled={editor.task.busy}
          onclick={() => editor.run(() => api.changes.accept.$post({ json: { id: move.id, reason: '' } }))}
        />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    overflow: auto;
  }

  li {
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
  }

  strong {
    margin-right: 6px;
  }
</style>
