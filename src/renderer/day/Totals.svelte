<script lang="ts">
  import { BadgeCheck } from '@lucide/svelte';
  import type { DayView } from '../../main/features/overview/day-view';
  import { savingsByPatient } from '../../shared/views/plan-view';
  import { session, t } from '../state/session.svelte';

  let { view }: { view: DayView } = $props();
  const { words } = $derived(session);
  const { plan } = $derived(view);
</script>

{#snippet total(label: string, figure: string | number, detail: string, isGood = false)}
  <div>
    <dt class="soft small">{label}</dt>
    <dd class={['figure', 'amount', { isGood }]}>{figure}</dd>
    <dd class="soft small">{detail}</dd>
  </div>
{/snippet}

<dl aria-label={t('totals.label')}>
  {#if plan}
    {@const patients = savingsByPatient(plan)}
    {@const sharing = patients.filter(({ services }) =>
      services.some(({ requests }) => requests.length > 1),
    ).length}
    {@const uncovered = new Set(plan.uncovered.map((id) => plan.patients[id].requisition))}
    {@const everyone = uncovered.union(new Set(patients.map(({ patient }) => patient.requisition)))}
    {@const saving = plan.individualCost - plan.cost}
    {@const proof =
      view.outdatedBy || view.todo.some(({ kind }) => kind === 'tooLate') ? null : words.proof(plan)}
    {@render total(
      t('totals.patients'),
      everyone.size,
      uncovered.size > 0
        ? t('totals.uncovered', { count: uncovered.size })
        : t('totals.sharing', { count: sharing }),
    )}
    {@render total(t('totals.services'), plan.services.length, words.whoDrives(plan))}
    {@render total(
      t('totals.cost'),
      words.money(plan.cost),
      t(plan.day.rules.returns === 'separate' ? 'totals.aloneEachWay' : 'totals.alone', {
        amount: words.money(plan.individualCost),
      }),
    )}
    {@render total(
      t('totals.saving'),
      words.money(saving),
      t(saving < 0 ? 'totals.more' : 'totals.less', {
        percent: words.percent(Math.abs(saving), plan.individualCost),
      }),
      saving > 0,
    )}
    {#if proof}
      <div class="proof">
        <dt class="soft small">{t('proof.label')}</dt>
        <dd class={['inline', { isGood: plan.lowerBound === plan.cost && uncovered.size === 0 }]}>
          <BadgeCheck size={16} />{proof}
        </dd>
      </div>
    {/if}
  {:else}
    {@render total(t('totals.patients'), view.prescriptions.length, t('totals.notPlanned'))}
  {/if}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    row-gap: 8px;
  }

  div:not(:last-child) {
    margin-right: 14px;
    padding-right: 14px;
    border-right: 1px solid var(--line);
  }

  .amount {
    font-size: var(--text-title);
    font-weight: 600;
    line-height: 1.2;
  }

  .isGood {
    color: var(--good);
  }

  .proof dd {
    max-width: 180px;
    gap: 6px;
    margin-top: 3px;
    font-weight: 500;
    line-height: 1.3;
  }
</style>
