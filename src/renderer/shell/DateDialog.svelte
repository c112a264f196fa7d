<script lang="ts">
  import { today } from '../../shared/basics/system-clock';
  import type { IsoDate } from '../../shared/basics/units';
  import { dateSchema } from '../../shared/records/record-schemas';
  import { provideFaults } from '../form/faults';
  import { DATE } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { session, t } from '../state/session.svelte';

  /** `dates` are those that have prescriptions, in order. */
  let { dates, onclose }: { dates: IsoDate[]; onclose(): void } = $props();
  let typed = $state(today());
  const nearest = $derived(
    dateSchema.safeParse(typed).success ? (dates.find((date) => date >= typed) ?? dates.at(-1)) : undefined,
  );
  provideFaults(() => []);

  function onsubmit(): void {
    if (!nearest) return;
    session.date = nearest;
    onclose();
  }
</script>

<Dialog title={t('day.choose')} size="narrow" {onclose} {onsubmit}>
  <ParsedField label={t('column.date')} field="date" width={140} as={DATE} bind:value={typed} />
  <p class="soft" role="status">
    {nearest === typed
      ? session.words.longDate(typed)
      : nearest
        ? t('day.nearest', { date: session.words.shortDate(nearest) })
        : t('fault.date')}
  </p>
  {#snippet footer()}
    <span class="spacer"></span>
    <Button label={t('action.cancel')} onclick={onclose} />
    <Button label={t('day.open')} look="primary" type="submit" disabled={!nearest} />
  {/snippet}
</Dialog>
