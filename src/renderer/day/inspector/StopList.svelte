<script lang="ts">
  import { GripVertical } from '@lucide/svelte';
  import { wallClock } from '../../../shared/basics/clock';
  import { namedPlace } from '../../../shared/model/day';
  import { rideState } from '../../../shared/model/day-log';
  import { DIRECTIONS } from '../../../shared/model/request';
  import { actionAt, legsAt, visitsOf } from '../../../shared/model/stops';
  import { estimatedArrivals } from '../../../shared/views/estimates';
  import PatientName from '../../kit/PatientName.svelte';
  import StopNumber from '../../map/StopNumber.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { getDrag } from '../state/drag.svelte';
  import { type Held, patientAt, reordering } from '../state/drop-rules';
  import { type Selection, type SelectionProps, toneOf } from '../state/selection';

  let { plan, selection, onselect }: SelectionProps & { selection: Selection } = $props();
  const { service } = $derived(selection);
  const stops = $derived(visitsOf(service));
  const estimated = $derived(estimatedArrivals(plan.day, service));
  const [editor, drag] = [getEditor(), getDrag()];

  async function nudge(
    event: KeyboardEvent & { currentTarget: HTMLElement },
    held: Held,
    index: number,
  ): Promise<void> {
    const { currentTarget: button } = event;
    const step = event.altKey && { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const edit = step && editor.isOpen && reordering(held, index + step);
    if (!edit) return;
    event.preventDefault();
    await editor.attempt(edit);
    if (!editor.dialog) button.focus();
  }
</script>

{#each DIRECTIONS as direction (direction)}
  {@const run = visitsOf(service, direction)}
  {#if run.length > 0}
    <section class={toneOf(plan, service)}>
      <h3 class="soft small">{t(`journey.${direction}`)}</h3>
      <ol>
        <!-- Keyed by who or where, so that the keyboard's focus goes with a stop that is moved. -->
        {#each run as stop, index (patientAt(service, stop) ?? stop.place)}
          {@const held = { service, direction, stop }}
          {@const request = patientAt(service, stop)}
          {@const states = legsAt(stop).map((leg) => rideState(plan.day, editor.view.logInForce, leg))}
          {@const [status] = states}
          <li
            class={[
              'inline',
              { isTarget: drag.held?.direction === direction && reordering(drag.held, index) },
            ]}
            data-stop="{direction} {index}"
          >
            <StopNumber text={String(stops.indexOf(stop) + 1)} isSite={request === null} />
            <span class="figure">{wallClock(stop.arrival)}</span>
            {#if estimated.has(stop)}<span
                class="soft"
                role="img"
                title={t('travel.estimatedLeg')}
                aria-label={t('travel.estimatedLeg')}
              >
                ≈
              </span>{/if}
            <button
              class="inline spacer"
              aria-pressed={request === null ? undefined : request === selection.request}
              aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
              title={t(request === null ? 'edit.siteHint' : 'edit.dragHint')}
              onclick={() => onselect({ service, request })}
              onpointerdown={(event) => drag.press(event, held)}
              onkeydown={(event) => nudge(event, held, index)}
            >
              {#if request === null}
                <strong class="spacer clipped">{namedPlace(plan.day, stop.place).name}</strong>
                <span class="soft small">
                  {t(`stop.${actionAt(stop)}.count`, {
                    count: states.filter((state) => (state ?? 'done') === 'done').length,
                  })}
                </span>
              {:else}
                {@const patient = plan.patients[request]}
                <PatientName {patient} />
                <span class="spacer"></span>
                {#if status}
                  <strong class={['small', 'status', status]}>{t(`status.${status}`)}</strong>
                {:else}
                  <span class="soft small clipped">{patient.locality || patient.municipality}</span>
                {/if}
              {/if}
              <span class="inline grip"><GripVertical size={14} /></span>
            </button>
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
    touch-action: none;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-pressed='true'] {
    background: var(--accent-wash);
  }

  button .clipped.small {
    flex-shrink: 9;
  }

  .small {
    white-space: nowrap;
  }

  .grip {
    margin: 0 -4px;
    color: var(--line-strong);
    cursor: grab;
  }

  .isTarget:hover {
    box-shadow: 0 0 0 1px var(--accent);
  }

  .done {
    color: var(--good);
  }

  .noShow {
    color: var(--danger);
  }
</style>
