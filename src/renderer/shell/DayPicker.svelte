<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte';
  import type { IsoDate } from '../../shared/units';
  import Button from '../kit/Button.svelte';
  import { session, t } from '../state/session.svelte';

  let { date }: { date: IsoDate } = $props();
  const dates = $derived(session.facts?.days.map((day) => day.date) ?? []);
  const at = $derived(dates.indexOf(date));
</script>

<nav aria-label={t('day.choose')}>
  <Button
    label={t('day.previous')}
    icon={ChevronLeft}
    look="quiet"
    iconOnly
    disabled={at <= 0}
    onclick={() => (session.date = dates[at - 1])}
  />
  <select aria-label={t('day.choose')} bind:value={session.date}>
    {#each dates as option (option)}<option value={option}>{session.words.longDate(option)}</option>{/each}
  </select>
  <Button
    label={t('day.next')}
    icon={ChevronRight}
    look="quiet"
    iconOnly
    disabled={at === dates.length - 1}
    onclick={() => (session.date = dates[at + 1])}
  />
</nav>

<style>
  nav {
    display: flex;
    gap: 2px;
  }

  select {
    font-weight: 600;
  }
</style>
