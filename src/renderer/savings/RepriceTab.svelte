<script lang="ts">
  import { Calculator, CircleCheck } from '@lucide/svelte';
  import type { RepricingPreview } from '../../main/features/invoices/repricer';
  import { type IsoDate, sumOf } from '../../shared/basics/units';
  import { differenceText } from '../../shared/savings/findings';
  import type { Period } from '../../shared/savings/report';
  import type { Setup } from '../../shared/setup/setup';
  import PeriodPicker, { isPeriod } from '../form/PeriodPicker.svelte';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, json } from '../state/backend';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import RepriceBody from './RepriceBody.svelte';

  const PROGRESS_MILLISECONDS = 400;

  let { date, setup, period = $bindable() }: { date: IsoDate; setup: Setup; period: Period } = $props();
  let carrier = $state<string | null>(null);
  let answer = $state.raw<{ asked: string; preview: RepricingPreview; isApplied?: true } | null>(null);
  let progress = $state.raw<{ done: number; days: number } | null>(null);
  const [previewing, applying] = [new Task(), new Task()];
  const query = $derived({ ...period, carrier });
  /** A preview of another period or carrier must not be applied by mistake. */
  const shown = $derived(answer?.asked === JSON.stringify(query) ? answer : null);
  const isBusy = $derived(previewing.busy || applying.busy);

  const stop = (): void => void api.savings.repricing.$delete().catch(() => null);
  $effect(() => stop);
  $effect(() => {
    if (!previewing.busy) return;
    const follow = async (): Promise<unknown> =>
      (progress = await json(api.savings.repricing.$get()).catch(() => null));
    const timer = setInterval(() => void follow(), PROGRESS_MILLISECONDS);
    return () => clearInterval(timer);
  });

  async function load(): Promise<void> {
    [answer, progress, applying.error] = [null, null, null];
    const asked = JSON.stringify(query);
    answer = { asked, preview: await json(api.savings.repricing.$post({ json: query })) };
  }

  async function apply({ asked, preview }: NonNullable<typeof answer>): Promise<void> {
    await api.savings.repricing.apply.$post({ json: { id: preview.id } });
    answer = { asked, preview, isApplied: true };
  }

  function doneText({ changedDays, rows }: RepricingPreview): string {
    const difference = differenceText(
      sumOf(rows, ({ before, after }) => after - before),
      session.words,
    );
    return t('reprice.done', { days: changedDays, difference });
  }
</script>

<div class="inline toolbar">
  <PeriodPicker bind:period {date} />
  {#if setup.carriers.length > 0}
    <select aria-label={t('reprice.who')} bind:value={carrier}>
      <option value={null}>{t('reprice.everyone')}</option>
      {#each setup.carriers as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  {/if}
  <Button
    label={t('reprice.preview')}
    look={shown && !applying.error ? 'plain' : 'primary'}
    disabled={isBusy || !isPeriod(period)}
    onclick={() => previewing.run(load)}
  />
  {#if previewing.busy}<Button label={t('action.cancel')} onclick={stop} />{/if}
</div>
<ErrorNotice error={previewing.error ?? applying.error} />
{#if !isPeriod(period)}
  <Placeholder icon={Calculator} text={t('report.badPeriod')} />
{:else if isBusy}
  <Placeholder title={previewing.busy && progress?.days ? t('reprice.progress', progress) : undefined} />
{:else if !shown}
  <Placeholder icon={Calculator} title={t('reprice.prompt')} text={t('reprice.lead')} />
{:else if shown.isApplied}
  <Placeholder icon={CircleCheck} text={doneText(shown.preview)} />
{:else}
  <RepriceBody preview={shown.preview} onapply={() => applying.change(() => apply(shown))} />
{/if}

<style>
  select {
    max-width: 280px;
  }
</style>
