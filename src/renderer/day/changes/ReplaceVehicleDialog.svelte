<script lang="ts">
  import { untrack } from 'svelte';
  import { minutesInto } from '../../../shared/basics/calendar';
  import { wallClock } from '../../../shared/basics/clock';
  import { nowByWallClock } from '../../../shared/basics/system-clock';
  import { isRefused } from '../../../shared/model/orders';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { openRides } from '../../../shared/views/planned-rides';
  import { api, json } from '../../state/backend';
  import { Loader } from '../../state/loader.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import OptionsDialog from './OptionsDialog.svelte';

  /** Only a ride that should have ended this long ago is presumed made, and never a refused one: a wrong tick leaves someone waiting. */
  const SURELY_OVER = 60;

  let { plan, service, onclose }: { plan: PlanView; service: NumberedService; onclose(): void } = $props();
  const { seen, view } = getEditor();
  const rides = $state(
    untrack(() =>
      openRides(view.logInForce, service).map((ride) => ({
        ...ride,
        isDone:
          !isRefused(plan.day, view.logInForce, service) &&
          ride.dropoff + SURELY_OVER < minutesInto(plan.date, nowByWallClock()),
      })),
    ),
  );
  const ways = new Loader(() => {
    const done = rides.flatMap(({ leg, isDone }) => (isDone ? leg : []));
    return () =>
      json(api.changes['replace-vehicle'].$post({ json: { ...seen, service: service.number, done } }));
  });
</script>

<OptionsDialog
  title={t('rescue.title', { number: service.number })}
  proposal={ways.task.busy ? null : ways.value}
  error={ways.task.error}
  onrenew={ways.load}
  {onclose}
>
  <p>{t('rescue.lead')}</p>
  <div class="rides">
    {#each Map.groupBy(rides, ({ direction }) => direction) as [direction, own] (direction)}
      <div role="group" aria-label={t(`journey.${direction}`)}>
        <h3 class="soft small">{t(`journey.${direction}`)}</h3>
        {#each own as ride (ride)}
          <label class="inline">
            <input type="checkbox" bind:checked={ride.isDone} />
            <span class="clipped">{plan.patients[ride.request].name}</span>
            <span class="soft figure">{wallClock(ride.pickup)}–{wallClock(ride.dropoff)}</span>
          </label>
        {/each}
      </div>
    {/each}
  </div>
</OptionsDialog>

<style>
  .rides {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 330px));
    gap: 16px;
  }
</style>
