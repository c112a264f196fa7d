<script lang="ts">
  import { Square } from '@lucide/svelte';
  import { mondayOf } from '../../shared/basics/calendar';
  import type { IsoDate } from '../../shared/basics/units';
  import { type CurvePoint, waitingChart } from '../../shared/savings/charts';
  import type { Scenario, Trial } from '../../shared/savings/scenario';
  import type { Setup } from '../../shared/setup/setup';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { session, t } from '../state/session.svelte';
  import Chart from './Chart.svelte';
  import ScenarioForm from './ScenarioForm.svelte';
  import { AS_NOW, type Trials } from './trials.svelte';
  import TrialTable from './TrialTable.svelte';

  const ONE_MORE: Scenario[] = [{ vdtd: 1 }, { ambulance: 1 }];
  const WAITING_LIMITS = [20, 30, 45, 60, 90, 120];
  const SECONDS = [2, 5, 15, 60];

  let { date, setup, trials }: { date: IsoDate; setup: Setup; trials: Trials } = $props();
  const { words } = $derived(session);
  const dates = $derived(
    (session.facts?.days ?? [])
      .filter(
        (day) =>
          day.hasPrescriptions &&
          (trials.span === 'day' ? day.date === date : mondayOf(day.date) === mondayOf(date)),
      )
      .map((day) => day.date),
  );
  const isIdle = $derived(!trials.task.busy && dates.length > 0);
  const baseline = $derived(trials.resultOf(dates, AS_NOW));
  const waits = $derived(
    WAITING_LIMITS.filter(
      (limit) => limit >= Math.max(setup.rules.minEarlyMinutes, setup.rules.siteMinutes),
    ).map((limit): Scenario => ({ maxEarlyMinutes: limit, maxReturnWaitMinutes: limit })),
  );

  function rowsOf(scenarios: Scenario[]): { scenario: Scenario; trial: Trial }[] {
    return scenarios.flatMap((scenario) => {
      const trial = trials.resultOf(dates, scenario);
      return trial ? [{ scenario, trial }] : [];
    });
  }

  function pointOf(label: string, trial: Trial): CurvePoint {
    return {
      label,
      waiting: trial.minutesWaiting / Math.max(1, trial.rides),
      cost: trial.cost,
    };
  }

  async function compare(scenario: Scenario): Promise<void> {
    const scenarios = [
      ...trials.compared.filter((each) => JSON.stringify(each) !== JSON.stringify(scenario)),
      scenario,
    ];
    await trials.run(dates, scenarios);
    if (!trials.task.error) trials.compared = scenarios;
  }
</script>

{#snippet results(scenarios: Scenario[])}
  {@const rows = rowsOf(scenarios)}
  {#if baseline && rows.length > 0}<TrialTable {setup} {baseline} {rows} />{/if}
{/snippet}

{#snippet start(label: string, scenarios: Scenario[])}
  {#if rowsOf(scenarios).length < scenarios.length}
    <div><Button {label} disabled={!isIdle} onclick={() => trials.run(dates, scenarios)} /></div>
  {/if}
{/snippet}

<div class="inline toolbar">
  <select aria-label={t('whatIf.span')} disabled={trials.task.busy} bind:value={trials.span}>
    <option value="day">{words.longDate(date)}</option>
    <option value="week">{t('whatIf.week', { from: words.shortDate(mondayOf(date)) })}</option>
  </select>
  <select aria-label={t('whatIf.effort')} disabled={trials.task.busy} bind:value={trials.seconds}>
    {#each SECONDS as seconds (seconds)}<option value={seconds}>
        {t('whatIf.seconds', { seconds })}
      </option>{/each}
  </select>
  <p class="spacer soft" role="status">
    {trials.progress
      ? t('whatIf.progress', { at: trials.progress.done + 1, of: trials.progress.of })
      : t('whatIf.harmless')}
  </p>
  {#if trials.task.busy}<Button label={t('plan.stop')} icon={Square} onclick={() => trials.stop()} />{/if}
</div>
<ErrorNotice error={trials.task.error} />
<div class="ground">
  <div class="cards">
    <Card
      title={t(setup.carriers.length > 0 ? 'whatIf.own.carriers' : 'whatIf.own')}
      lead={t('whatIf.own.lead')}
    >
      <ScenarioForm {setup} {date} disabled={!isIdle} oncompare={compare} />
      {@render results(trials.compared)}
    </Card>
    {#if setup.bases.length > 0}
      <Card title={t('whatIf.oneMore')} lead={t('whatIf.oneMore.lead')}>
        {@render results(ONE_MORE)}
        {@render start(t('whatIf.oneMore.run'), ONE_MORE)}
      </Card>
    {/if}
    <Card title={t('whatIf.curve')} lead={t('whatIf.curve.lead')}>
      {@const curve = rowsOf(waits)
        .filter(({ trial }) => trial.uncovered <= (baseline?.uncovered ?? 0))
        .map(({ scenario, trial }) =>
          pointOf(t('report.minutes', { count: scenario.maxEarlyMinutes ?? 0 }), trial),
        )}
      {#if baseline && curve.length > 0}
        <Chart
          option={waitingChart(curve, pointOf(t('whatIf.asNow'), baseline), words)}
          label={t('whatIf.curve')}
          height={260}
        />
      {/if}
      {#if curve.length < rowsOf(waits).length}<p class="soft">{t('whatIf.curve.leftOut')}</p>{/if}
      {@render results(waits)}
      {@render start(t('whatIf.curve.run'), waits)}
    </Card>
  </div>
</div>

<style>
  .ground {
    flex: 1;
    overflow: auto;
    background: var(--wash);
  }

  .cards {
    width: min(100%, 1200px);
  }
</style>
