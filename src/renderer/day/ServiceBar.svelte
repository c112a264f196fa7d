<script lang="ts">
  import { Users } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { wallClock } from '../../shared/clock';
  import type { PlanView } from '../../shared/plan-view';
  import type { NumberedService } from '../../shared/rules/judge-plan';
  import type { Minutes } from '../../shared/units';
  import { t } from '../state/session.svelte';
  import { toneOf } from './selection';

  interface Props extends HTMLButtonAttributes {
    plan: PlanView;
    service: NumberedService;
    /** Percentages of the timeline. */
    left: number;
    width: number;
    isSelected: boolean;
  }

  let { plan, service, left, width, isSelected, ...rest }: Props = $props();
  let element: HTMLElement;

  const percentAt = (time: Minutes | undefined): string =>
    time === undefined ? '0%' : `${(100 * (time - service.start)) / (service.end - service.start)}%`;
  const [waitsFrom, waitsUntil] = $derived(
    service.outward && service.return
      ? [service.outward.stops.at(-1)?.departure, service.return.stops[0].arrival]
      : [],
  );
  const label = $derived(
    [
      t('service.name', { number: service.number }),
      `${wallClock(service.start)}–${wallClock(service.end)}`,
      service.requests.map((request) => plan.patients[request].name).join(', '),
    ].join(' · '),
  );

  $effect(() => {
    if (isSelected) element.scrollIntoView({ block: 'nearest' });
  });
</script>

<button
  bind:this={element}
  class={toneOf(plan, service)}
  style:left="{left}%"
  style:width="{width}%"
  style:--waits-from={percentAt(waitsFrom)}
  style:--waits-until={percentAt(waitsUntil)}
  aria-pressed={isSelected}
  aria-label={label}
  title={label}
  {...rest}
>
  <span class="number">{service.number}</span>
  {#if service.requests.length > 1}<span class="inline load">
      <Users size={11} />{service.requests.length}
    </span>{/if}
</button>

<style>
  button {
    position: absolute;
    top: 4px;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 7px;
    min-width: 6px;
    height: 22px;
    overflow: hidden;
    border: 1px solid color-mix(in srgb, var(--tone) 45%, white);
    border-radius: 4px;
    background: linear-gradient(
      90deg,
      var(--tone-fill) var(--waits-from),
      var(--tone-wash) 0 var(--waits-until),
      var(--tone-fill) 0
    );
    container-type: inline-size;
    font-size: 11px;
  }

  .hired {
    border-style: dashed;
  }

  button:hover {
    border-color: var(--tone);
  }

  [aria-pressed='true'] {
    z-index: 1;
    border-color: var(--ink);
    background: var(--tone);
    box-shadow: 0 0 0 1px var(--ink);
    color: var(--paper);
  }

  .number {
    font-weight: 600;
  }

  .load {
    gap: 2px;
  }

  @container (width < 46px) {
    .load {
      display: none;
    }
  }

  @container (width < 15px) {
    .number {
      display: none;
    }
  }
</style>
