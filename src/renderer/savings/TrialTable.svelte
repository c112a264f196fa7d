<script lang="ts">
  import { type Scenario, type Trial, verdictOn } from '../../shared/savings/scenario';
  import type { Setup } from '../../shared/setup/setup';
  import { session, t } from '../state/session.svelte';
  import { scenarioText } from './scenario-text';

  interface Props {
    setup: Setup;
    baseline: Trial;
    rows: { scenario: Scenario; trial: Trial }[];
  }

  let { setup, baseline, rows }: Props = $props();
  const { words } = $derived(session);
  /** Where there are carriers nobody is hired, and otherwise nobody is uncovered. */
  const leftOver = $derived(setup.carriers.length > 0 ? 'uncovered' : 'hired');
  const headings = $derived([
    'totals.cost',
    'whatIf.difference',
    `whatIf.${leftOver}`,
    'measure.metres',
    'whatIf.aboard',
    'whatIf.waiting',
  ] as const);
  const perRide = (minutes: number, { rides }: Trial): string =>
    `${words.decimal(minutes / Math.max(1, rides))}\u00a0min`;
</script>

<table>
  <thead>
    <tr>
      <th>{t('whatIf.scenario')}</th>
      {#each headings as key (key)}<th class="figure">{t(key)}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each [{ scenario: {}, trial: baseline }, ...rows] as { scenario, trial }, index (index)}
      {@const verdict = index === 0 ? 'sure' : verdictOn(trial, baseline)}
      <tr>
        <td>
          {scenarioText(scenario, setup)}
          <p class="soft small">
            {words.proof({
              cost: trial.cost,
              lowerBound: trial.gap === null ? null : trial.cost - trial.gap,
            })}
          </p>
        </td>
        <td class="figure">{words.money(trial.cost)}</td>
        <td class={['figure', verdict]}>
          {#if verdict === 'moreUncovered' || verdict === 'fewerUncovered'}
            <p>{t(`whatIf.${verdict}`, { count: Math.abs(trial.uncovered - baseline.uncovered) })}</p>
          {/if}
          {#if index > 0 && verdict !== 'moreUncovered'}
            {trial.cost === baseline.cost ? words.money(0) : words.change(trial.cost - baseline.cost)}
          {/if}
          {#if verdict === 'withinGap' || verdict === 'unproven' || verdict === 'stillUncovered'}
            <p class="small doubt">{t(`whatIf.${verdict}`)}</p>
          {/if}
        </td>
        <td class={['figure', { hasUncovered: trial.uncovered > 0 }]}>{trial[leftOver]}</td>
        <td class="figure">{words.km(trial.metres)}</td>
        <td class="figure">{perRide(trial.minutesAboard, trial)}</td>
        <td class="figure">{perRide(trial.minutesWaiting, trial)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  th,
  td {
    padding: 6px 8px;
    border-bottom: 1px solid var(--line);
    vertical-align: top;
  }

  :is(th, td):first-child {
    padding-left: 0;
  }

  .figure {
    text-align: right;
  }

  th.figure {
    vertical-align: bottom;
    white-space: normal;
  }

  .moreUncovered,
  .hasUncovered {
    color: var(--danger);
    font-weight: 600;
  }

  .saves,
  .fewerUncovered p {
    color: var(--good);
    font-weight: 600;
  }

  .doubt {
    color: var(--warning);
  }
</style>
