<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { minutesInto } from '../../../shared/basics/calendar';
  import { nowByWallClock } from '../../../shared/basics/system-clock';
  import type { Minutes } from '../../../shared/basics/units';
  import { vehicleOf } from '../../../shared/model/plan';
  import { fleetVehicleId, HIRED } from '../../../shared/model/provider';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import { afterPaint } from '../../kit/after-paint';
  import Button from '../../kit/Button.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { getDrag } from '../state/drag.svelte';
  import { placeKey } from '../state/drop-rules';
  import type { SelectionProps } from '../state/selection';
  import ToneIcon from '../state/ToneIcon.svelte';
  import BarIcons from './BarIcons.svelte';
  import DropStrip from './DropStrip.svelte';
  import { folds, isFolded } from './folds.svelte';
  import GroupHeading from './GroupHeading.svelte';
  import ServiceBar from './ServiceBar.svelte';
  import SupplyLabel from './SupplyLabel.svelte';
  import { neighbourOf, offShift, timelineGroups, timelineHours, type TimelineRow } from './timeline-rows';
  import VehicleLabel from './VehicleLabel.svelte';

  /** In pixels. */
  const [ROW_HEIGHT, LEAST_ABOVE] = [30, 180];

  let { plan, selection, onselect }: SelectionProps = $props();
  let element: HTMLElement;
  let now = $state(-Infinity);
  /** At first only those that the screen can hold, so that a large day opens as quickly as a small one. */
  let rowsShown = $state(Math.ceil((innerHeight - LEAST_ABOVE) / ROW_HEIGHT));
  const [editor, drag] = [getEditor(), getDrag()];

  const groups = $derived(timelineGroups(plan));
  const hasCarriers = $derived(groups.some(({ provider }) => provider.carrier));
  const lines = $derived(
    groups.flatMap((group) =>
      !hasCarriers ? group.rows : isFolded(group) ? [group] : [group, ...group.rows],
    ),
  );
  const rows = $derived(lines.filter((line) => 'vehicle' in line));
  const isAllFolded = $derived(rows.length === 0);
  const hours = $derived(timelineHours(plan));
  /** Tab stops at one service only; the arrow keys reach the others. */
  const tabStop = $derived.by(() => {
    const shown = rows.flatMap((row) => row.services);
    return shown.find((service) => service === selection?.service) ?? shown[0];
  });

  function percentAt(time: Minutes): number {
    return Math.max(0, Math.min(100, (100 * (time / 60 - hours[0])) / hours.length));
  }

  async function move(event: KeyboardEvent, from: NumberedService): Promise<void> {
    const service = neighbourOf(rows, from, event.key);
    if (!service) return;
    event.preventDefault();
    onselect({ service, request: null });
    await tick();
    element.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
  }

  function foldAll(): void {
    if (isAllFolded) folds.clear();
    else for (const { provider } of groups) folds.set(provider.id, true);
  }

  // A service chosen on the map or in a list is brought into view.
  const selected = $derived(selection && vehicleOf(plan.day, selection.service).provider);
  $effect(() => {
    if (selected && untrack(() => folds.get(selected))) folds.delete(selected);
  });
  $effect(() => afterPaint(() => (rowsShown = Infinity)));
  $effect(() => {
    const { date, publishedAt } = editor.view;
    const readClock = (): Minutes => (now = publishedAt ? minutesInto(date, nowByWallClock()) : -Infinity);
    const timer = setInterval(readClock, 20_000);
    readClock();
    return () => clearInterval(timer);
  });
</script>

<div
  class={['timeline', { isAiming: drag.costs && drag.edit?.kind !== 'shift' }]}
  data-scrolls
  bind:this={element}
  style:--hours={hours.length}
  style:--row-height="{ROW_HEIGHT}px"
>
  <div class="row axis">
    <span>
      {#if hasCarriers}
        <Button
          label={t(isAllFolded ? 'timeline.unfoldAll' : 'timeline.foldAll')}
          look="quiet"
          onclick={foldAll}
        />
      {/if}
    </span>
    <div class="hours soft small figure" aria-hidden="true">
      {#each hours as hour (hour)}<span>
          {hours.length > 22 && hour % 2 ? '' : String((hour + 48) % 24).padStart(2, '0')}
        </span>{/each}
    </div>
  </div>
  {#each lines.slice(0, rowsShown) as line, index (index)}
    {#if 'provider' in line}<GroupHeading group={line} />{:else}{@render row(line)}{/if}
  {/each}
</div>

{#snippet row({ vehicle, services, isFirst }: TimelineRow)}
  {@const cost = vehicle.id === HIRED ? undefined : drag.costs?.[placeKey({ vehicle: vehicle.id })]}
  {@const own = plan.setup.vehicles.find(({ id }) => fleetVehicleId(id) === vehicle.id)}
  <div
    class={['row', { divided: isFirst && vehicle.id === HIRED, isTarget: cost !== undefined }]}
    data-vehicle={vehicle.id}
  >
    {#if own}
      <VehicleLabel vehicle={own} {cost} />
    {:else if isFirst && vehicle.id !== HIRED}
      <SupplyLabel {vehicle} {cost} />
    {:else}
      <span class="inline label">
        {#if isFirst}<ToneIcon tone="hired" />{t('tab.hired')}{/if}
      </span>
    {/if}
    <div class="track">
      {#each offShift(vehicle) as [from, until] (from)}
        <span
          class="off"
          title={t('timeline.offShift')}
          style:left="{percentAt(from)}%"
          style:width="{percentAt(until) - percentAt(from)}%"
        ></span>
      {/each}
      {#each services as service, place (place)}
        <ServiceBar
          {plan}
          {service}
          left={percentAt(service.start)}
          width={percentAt(service.end) - percentAt(service.start)}
          isSelected={service === selection?.service}
          tabindex={service === tabStop ? 0 : -1}
          onclick={() => onselect({ service, request: null })}
          onkeydown={(event) => move(event, service)}
        />
      {/each}
      {#if drag.held && drag.edit?.kind === 'shift' && drag.verdict?.span && services.includes(drag.held.service)}
        {@const [from, until] = drag.verdict.span}
        <span
          class="ghost"
          style:left="{percentAt(from)}%"
          style:width="{percentAt(until) - percentAt(from)}%"
        ></span>
      {/if}
      {#if percentAt(now) % 100 > 0}<span class="now" style:left="{percentAt(now)}%"></span>{/if}
    </div>
  </div>
{/snippet}

<BarIcons />
<DropStrip {plan} />

<style>
  .timeline {
    flex: 1;
    padding-bottom: 12px;
    overflow: auto;
    scroll-padding: 60px 0 30px;
  }

  .row {
    display: grid;
    grid-template-columns: 140px 1fr;
    min-width: 600px;
    height: var(--row-height);
    padding-right: 8px;
    content-visibility: auto;
  }

  .axis {
    --control-height: 22px;
    position: sticky;
    top: 0;
    z-index: 2;
    align-items: center;
    height: 28px;
    border-bottom: 1px solid var(--line);
    background: var(--wash);
  }

  .axis :global(button) {
    font-size: var(--text-small);
  }

  .hours {
    display: grid;
    grid-template-columns: repeat(var(--hours), minmax(0, 1fr));
    margin: 0 7px 0 -7px;
  }

  .divided {
    border-top: 1px solid var(--line-strong);
  }

  .label {
    gap: 6px;
    padding: 0 6px 0 16px;
    font-size: var(--text-small);
    font-weight: 500;
  }

  .track {
    position: relative;
    background: linear-gradient(90deg, var(--hover) 1px, transparent 0) 0 0 / calc(100% / var(--hours));
  }

  .isTarget {
    background: color-mix(in srgb, var(--good-wash) 55%, transparent);
  }

  .ghost,
  .now {
    position: absolute;
    z-index: 1;
    height: 100%;
    pointer-events: none;
  }

  .ghost {
    top: 2px;
    height: 26px;
    border: 2px dashed var(--ink);
    border-radius: 5px;
  }

  .now {
    border-left: 1.5px solid var(--danger);
  }

  .off {
    position: absolute;
    height: 100%;
    background: repeating-linear-gradient(135deg, var(--line) 0 1px, transparent 0 5px);
  }
</style>
