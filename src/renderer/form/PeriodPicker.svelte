<script lang="ts" module>
  import { dateSchema } from '../../shared/record-schemas';
  import type { Period } from '../../shared/savings/report';

  export function isPeriod({ from, until }: Period): boolean {
    return [from, until].every((date) => dateSchema.safeParse(date).success) && from <= until;
  }
</script>

<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte';
  import { addDays, monthsAround } from '../../shared/calendar';
  import type { IsoDate } from '../../shared/units';
  import { DATE } from './notations';
  import ParsedField from './ParsedField.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';

  /** The month, quarter and year offered are those of `date`. */
  let { period = $bindable(), date }: { period: Period; date: IsoDate } = $props();
  const SPANS = [
    ['month', 1],
    ['quarter', 3],
    ['year', 12],
  ] as const;
  const months = $derived(
    SPANS.find(([, count]) => {
      const whole = isPeriod(period) && monthsAround(period.from, count);
      return whole && whole.from === period.from && whole.until === period.until;
    })?.[1],
  );
</script>

<span class="inline spans">
  <Button
    label={t('report.previous')}
    icon={ChevronLeft}
    look="quiet"
    iconOnly
    disabled={!months}
    onclick={() => (period = monthsAround(addDays(period.from, -1), months ?? 1))}
  />
  {#each SPANS as [span, count] (span)}
    <Button
      label={t(`report.${span}`)}
      look={months === count ? 'plain' : 'quiet'}
      aria-pressed={months === count}
      onclick={() => (period = monthsAround(date, count))}
    />
  {/each}
  <Button
    label={t('report.next')}
    icon={ChevronRight}
    look="quiet"
    iconOnly
    disabled={!months}
    onclick={() => (period = monthsAround(addDays(period.until, 1), months ?? 1))}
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
    gap: 2px;
  }
</style>
