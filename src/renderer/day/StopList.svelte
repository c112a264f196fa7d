<script lang="ts">
  import { wallClock } from '../../shared/clock';
  import { namedPlace } from '../../shared/day';
  import { estimatedArrivals } from '../../shared/estimates';
  import { DIRECTIONS } from '../../shared/plan';
  import { stopsInOrder } from '../../shared/rules/judge';
  import PatientName from '../kit/PatientName.svelte';
  import StopNumber from '../map/StopNumber.svelte';
  import { session, t } from '../state/session.svelte';
  import { type Selection, type SelectionProps, toneOf } from './selection';

  let { plan, selection, onselect }: SelectionProps & { selection: Selection } = $props();
  const { service } = $derived(selection);
  const stops = $derived(stopsInOrder(service));
  const estimated = $derived(estimatedArrivals(plan.day, service));
</script>

{#each DIRECTIONS as direction (direction)}
  {@const run = service[direction]}
  {#if run}
    <section class={toneOf(plan, service)}>
      <h3 class="soft small">{t(`journey.${direction}`)}</h3>
      <ol>
        {#each run.stops as stop (stop)}
          <li class="inline">
            <StopNumber text={String(stops.indexOf(stop) + 1)} isSite={stop.at === 'site'} />
            <span class="figure">{wallClock(stop.arrival)}</span>
            {#if estimated.has(stop)}<span
                class="soft"
                role="img"
                title={t('travel.estimatedLeg')}
                aria-label={t('travel.estimatedLeg')}
              >
                ≈
              </span>{/if}
            {#if stop.at === 'site'}
              <strong class="spacer clipped">{namedPlace(plan.setup, stop.place).name}</strong>
              <span class="soft small">
                {t(`stop.${stop.action}.count`, { count: stop.requests.length })}
              </span>
            {:else}
              {@const [request] = stop.requests}
              {@const patient = plan.patients[request]}
              <button
                class="inline spacer"
                aria-pressed={request === selection.request}
                onclick={() => onselect({ service, request })}
              >
                <PatientName {patient} />
                <span class="spacer"></span>
                <span
                  class="soft small clipped"
                  title={session.words.siteTime(patient, direction === 'outward' ? 'dropoff' : 'pickup')}
                >
                  {patient.locality || patient.municipality}
                </span>
              </button>
            {/if}
          </li>
        {/each}
      </ol>
    </section>
  {/if}
{/each}

<style>
  li,
  button {
    min-width: 0;
    height: 26px;
  }

  button {
    margin: 0 -6px;
    padding: 0 6px;
    border-radius: 4px;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-pressed='true'] {
    background: var(--accent-wash);
  }

  button .small {
    flex-shrink: 9;
  }
</style>
