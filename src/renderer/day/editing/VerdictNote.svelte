<script lang="ts">
  import { Ban, CircleCheck, TriangleAlert } from '@lucide/svelte';
  import { wallClock } from '../../../shared/basics/clock';
  import type { Verdict } from '../../../shared/model/edits';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { session, t } from '../../state/session.svelte';
  import { objectionsIn } from '../state/edit-text';

  const LOOKS = {
    fine: [CircleCheck, 'edit.fine'],
    needsReason: [TriangleAlert, 'edit.needsReason'],
    refused: [Ban, 'edit.notAllowed'],
  } as const;

  let { plan, verdict, most = Infinity }: { plan: PlanView; verdict: Verdict; most?: number } = $props();
  const [Icon, label] = $derived(LOOKS[verdict.answer]);
  const objections = $derived(objectionsIn(plan, verdict));
</script>

<div>
  <p class={['inline', verdict.answer]}>
    <Icon size={15} />
    <strong>{t(label)}</strong>
    {#if verdict.answer !== 'refused'}
      <span class="figure">{session.words.change(verdict.costChange)}</span>
      <span class="soft figure">{verdict.span?.map(wallClock).join('–')}</span>
    {/if}
  </p>
  <ul>
    {#each objections.slice(0, most) as text, index (index)}<li>{text}</li>{/each}
    {#if objections.length > most}<li class="soft">
        {t('edit.more', { count: objections.length - most })}
      </li>{/if}
  </ul>
</div>

<style>
  li {
    margin: 2px 0 0 23px;
  }

  .fine {
    color: var(--good);
  }

  .needsReason {
    color: var(--warning);
  }

  .refused {
    color: var(--danger);
  }
</style>
