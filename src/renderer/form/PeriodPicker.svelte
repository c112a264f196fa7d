<script lang="ts" module>
  import { dateSchema } from '../../shared/records/record-schemas';
  import type { Period } from '../../shared/savings/report';

  export function isPeriod({ from, until }: Period): boolean {
    return [from, until].every((date) => dateSchema.safeParse(date).success) && from <= until;
  }
</script>

<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte';
  import { addDays } from '../../shared/basics/calendar';
  import { periodAround, lengthOf, PERIOD_LENGTHS } from '../../shared/savings/period-lengths';
  import type { IsoDate } from '../../shared/basics/units';
  import { DATE } from './notations';
  import ParsedField from './ParsedField.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';

  /** The week, month, quarter and year offered are those of `date`. */
  let { period = $bindable(), date }: { period: Period; date: IsoDate } = $props();
  const current = $derived(isPeriod(period) ? lengthOf(period) : undefined);
</script>

<span class="inline spans">
  <Button
    label={t('report.previous')}
    icon={ChevronLeft}
    look="quiet"
    iconOnly
    disabled={!current}
    onclick={() => current && (period = periodAround(addDays(period.from, -1), current))}
  />
  {#each PERIOD_LENGTHS as length (length)}
    <Button
      label={t(`report.${length}`)}
      look={current === length ? 'plain' : 'quiet'}
      aria-pressed={current === length}
      onclick={() => (period = periodAround(date, length))}
    />
  {/each}
  <Button
    label={t('report.next')}
    icon={ChevronRight}
    look="quiet"
    iconOnly
    disabled={!current}
    onclick={() => current && (period = periodAround(addDays(period.until, 1), current))}
  />
</span>
<ParsedField
  label={t('report.from')}
  labelHidden
  field="from"
  width={112}
  as={DATE}
  bind:value={period.from}
/>
<span class="soft" aria-hidden="true">–</span>
<ParsedField
  label={t('report.until')}
  labelHidden
  field="until"
  width={112}
  as={DATE}
  bind:value={period.until}
/>

<style>
  .spans {
    flex-wrap: wrap;
    gap: 2px;
  }
</style>
