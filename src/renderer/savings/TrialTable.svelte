<script lang="ts">
  import { certaintyOf, type Scenario, type Trial } from '../../shared/savings/scenario';
  import { session, t } from '../state/session.svelte';
  import { scenarioText } from './scenario-text';

  let { baseline, rows }: { baseline: Trial; rows: { scenario: Scenario; trial: Trial }[] } = $props();
  const { words } = $derived(session);
  const HEADINGS = [
    'totals.cost',
    'whatIf.difference',
    'whatIf.hired',
    'measure.metres',
    'whatIf.aboard',
    'whatIf.waiting',
  ] as const;
  const perRide = (minutes: number, { rides }: Trial): string =>
    `${words.decimal(minutes / Math.max(1, rides))}\u00a0min`;
</script>

<table>
  <thead>
    <tr>
      <th>{t('whatIf.scenario')}</th>
      {#each HEADINGS as key (key)}<th class="figure">{t(key)}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each [{ scenario: {}, trial: baseline }, ...rows] as { scenario, trial }, index (index)}
      {@const certainty = index === 0 ? 'sure' : certaintyOf(trial, baseline)}
      <tr>
        <td>
          {scenarioText(scenario)}
          <p class="soft small">
            {words.proof({
              cost: trial.cost,
              lowerBound: trial.gap === null ? null : trial.cost - trial.gap,
            })}
          </p>
        </td>
        <td class="figure">{words.money(trial.cost)}</td>
        <td class={['figure', { isGood: certainty === 'sure' && trial.cost < baseline.cost }]}>
          {index === 0
            ? ''
            : trial.cost === baseline.cost
              ? words.money(0)
              : words.change(trial.cost - baseline.cost)}
          {#if certainty !== 'sure'}<p class="small doubt">{t(`whatIf.${certainty}`)}</p>{/if}
        </td>
        <td class="figure">{trial.hired}</td>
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

  .isGood {
    color: var(--good);
    font-weight: 600;
  }

  .doubt {
    color: var(--warning);
  }
</style>
