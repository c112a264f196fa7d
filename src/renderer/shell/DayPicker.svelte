<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte';
  import { today } from '../../shared/basics/system-clock';
  import type { IsoDate } from '../../shared/basics/units';
  import Button from '../kit/Button.svelte';
  import { session, t } from '../state/session.svelte';
  import DateDialog from './DateDialog.svelte';

  /** On each side of the day shown. Years of days would make the list useless. */
  const DAYS_LISTED = 21;
  const ANOTHER = '';

  let { date }: { date: IsoDate } = $props();
  let asksDate = $state(false);
  const dates = $derived(session.facts?.days.map((day) => day.date) ?? []);
  const index = $derived(dates.indexOf(date));
  const listed = $derived(dates.slice(Math.max(0, index - DAYS_LISTED), index + DAYS_LISTED + 1));

  function onchange({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    asksDate = select.value === ANOTHER;
    if (asksDate) select.value = date;
    else session.date = select.value;
  }
</script>

<nav aria-label={t('day.choose')}>
  <Button
    label={t('day.previous')}
    icon={ChevronLeft}
    look="quiet"
    iconOnly
    disabled={index <= 0}
    onclick={() => (session.date = dates[index - 1])}
  />
  <select aria-label={t('day.choose')} value={date} {onchange}>
    {#each listed as option (option)}<option value={option}>{session.words.longDate(option)}</option>{/each}
    {#if listed.length < dates.length}<option value={ANOTHER}>{t('day.another')}</option>{/if}
  </select>
  <Button
    label={t('day.next')}
    icon={ChevronRight}
    look="quiet"
    iconOnly
    disabled={index === dates.length - 1}
    onclick={() => (session.date = dates[index + 1])}
  />
  {#if date !== today() && dates.includes(today())}
    <Button label={t('day.today')} look="quiet" onclick={() => (session.date = today())} />
  {/if}
</nav>
{#if asksDate}<DateDialog {dates} onclose={() => (asksDate = false)} />{/if}

<style>
  nav {
    display: flex;
    gap: 2px;
  }

  select {
    font-weight: 600;
  }
</style>
