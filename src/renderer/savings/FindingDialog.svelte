<script lang="ts">
  import { untrack } from 'svelte';
  import {
    amountsShown,
    amountText,
    detailText,
    type Finding,
    FINDING_STATES,
    type FindingState,
    LONGEST_NOTE,
  } from '../../shared/savings/findings';
  import Field from '../form/Field.svelte';
  import FormDialog from '../form/FormDialog.svelte';
  import Figures from '../kit/Figures.svelte';
  import { session, t } from '../state/session.svelte';

  interface Props {
    finding: Finding;
    save(state: FindingState, note: string): Promise<void>;
    onclose(): void;
  }

  let { finding, save, onclose }: Props = $props();
  let chosen = $state(untrack(() => finding.state));
  let note = $state(untrack(() => finding.note));
  const { words } = $derived(session);
  const { date, place, plate, requisitions } = $derived(finding);
  const figures = $derived(
    amountsShown([finding])
      .filter((amount) => finding[amount] !== null)
      .map((amount) => ({ label: t(`invoice.${amount}`), text: amountText(finding, amount, words) })),
  );
</script>

<FormDialog
  title={t(`finding.${finding.kind}`)}
  subtitle={[t('invoice.at.line', { line: place }), date && words.shortDate(date), plate]
    .filter(Boolean)
    .join(' · ')}
  save={() => save(chosen, note)}
  {onclose}
>
  <p>{detailText(finding, words)}.</p>
  {#if requisitions}<p class="soft">{t('statement.requisition')}: {requisitions}</p>{/if}
  {#if figures.length > 0}<Figures {figures} />{/if}
  <div class="inline states" role="radiogroup" aria-label={t('column.status')}>
    {#each FINDING_STATES as each (each)}
      <label class="inline">
        <input type="radio" name="state" value={each} bind:group={chosen} />{t(`finding.state.${each}`)}
      </label>
    {/each}
  </div>
  <Field label={t('invoice.note')} field="note" maxlength={LONGEST_NOTE} bind:value={note} />
  <p class="soft small">{t('invoice.note.lead')}</p>
</FormDialog>

<style>
  p {
    overflow-wrap: anywhere;
  }

  .states {
    gap: 20px;
  }
</style>
