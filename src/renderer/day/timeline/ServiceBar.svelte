<script lang="ts">
  import { minutesInto } from '../../../shared/basics/calendar';
  import { wallClock } from '../../../shared/basics/clock';
  import { nowByWallClock } from '../../../shared/basics/system-clock';
  import type { Minutes } from '../../../shared/basics/units';
  import { isMadeOrMissed, statusesOf } from '../../../shared/model/day-log';
  import { directionsOf } from '../../../shared/model/request';
  import { departureFrom, visitsOf } from '../../../shared/model/stops';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { getDrag } from '../state/drag.svelte';
  import { placeKey } from '../state/drop-rules';
  import { toneOf } from '../state/selection';
  import type { BarIcon } from './BarIcons.svelte';

  interface Props {
    plan: PlanView;
    service: NumberedService;
    /** Percentages of the timeline. */
    left: number;
    width: number;
    isSelected: boolean;

    tabindex: number;
    onclick(): void;
    onkeydown(event: KeyboardEvent): void;
  }

  let { plan, service, left, width, isSelected, tabindex, onclick, onkeydown }: Props = $props();
  let element: HTMLElement;

  const percentAt = (time: Minutes | undefined): string =>
    time === undefined ? '0%' : `${(100 * (time - service.start)) / (service.end - service.start)}%`;
  const [waitsFrom, waitsUntil] = $derived.by(() => {
    const [last, next] = [visitsOf(service, 'outward').at(-1), visitsOf(service, 'return').at(0)];
    return last && next ? [departureFrom(plan.day, last), next.arrival] : [];
  });
  const [editor, drag] = [getEditor(), getDrag()];
  const cost = $derived(drag.costs?.[placeKey({ service: service.number })]);
  const marks = $derived.by(() => {
    const { log, publishedAt } = editor.view;
    const statuses = statusesOf(plan.day, log, service);
    const isDone = publishedAt && statuses.every(Boolean);
    return [
      service.overridden && { name: 'overridden' as const, text: t('edit.overridden') },
      service.isLocked && { name: 'locked' as const, text: t('edit.isLocked') },
      isDone
        ? {
            name: 'done' as const,
            text: t(statuses.some(isMadeOrMissed) ? 'status.done' : 'status.cancelled'),
          }
        : service.isUnderWay && {
            name: 'underWay' as const,
            text: t(
              service.end < minutesInto(plan.date, nowByWallClock()) ? 'status.ended' : 'status.underWay',
            ),
          },
    ].filter((mark) => !!mark);
  });
  const label = $derived(
    [
      t('service.name', { number: service.number }),
      `${wallClock(service.start)}–${wallClock(service.end)}`,
      service.requests.map((request) => plan.patients[request].name).join(', '),
      ...marks.map(({ text }) => text),
    ].join(' · '),
  );

  /** A round trip is held by the run on whichever side it is pressed. */
  function press(event: PointerEvent): void {
    const { left: from, width: pixels } = element.getBoundingClientRect();
    const ways = directionsOf(service);
    const direction = ways[event.clientX > from + pixels / 2 ? ways.length - 1 : 0];
    drag.press(event, { service, direction, stop: null }, (service.end - service.start) / pixels);
  }

  $effect(() => {
    if (isSelected) element.scrollIntoView({ block: 'nearest' });
  });
</script>

{#snippet icon(name: BarIcon)}<svg width="11" height="11" aria-hidden="true">
    <use href="#bar-{name}" />
  </svg>{/snippet}

<button
  bind:this={element}
  class={[toneOf(plan, service), { isTarget: cost !== undefined, isOverridden: service.overridden?.reason }]}
  data-service={service.number}
  onpointerdown={press}
  style:left="{left}%"
  style:width="{width}%"
  style:--waits-from={percentAt(waitsFrom)}
  style:--waits-until={percentAt(waitsUntil)}
  aria-pressed={isSelected}
  aria-label={label}
  title={label}
  {tabindex}
  {onclick}
  {onkeydown}
>
  {#if cost === undefined}
    <span class="number">{service.number}</span>
    {#if service.requests.length > 1}<span class="inline load" data-count={service.requests.length}>
        {@render icon('shared')}
      </span>{/if}
    {#each marks as { name } (name)}{@render icon(name)}{/each}
  {:else}
    <span class="figure cost">{session.words.change(cost)}</span>
  {/if}
</button>

<style>
  button {
    position: absolute;
    top: 4px;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 5px;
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
    touch-action: pan-y;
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

  .isOverridden {
    outline: 2px dotted var(--warning);
  }

  :global(.isAiming) button:not(.isTarget, [aria-pressed='true']) {
    opacity: 0.35;
  }

  .isTarget {
    z-index: 1;
    overflow: visible;
    border-color: var(--good);
    background: var(--good-wash);
    box-shadow: 0 0 0 1px var(--good);
    color: var(--good);
  }

  .cost {
    background: var(--good-wash);
    line-height: 1.3;
  }

  .number,
  .cost {
    font-weight: 600;
  }

  .load {
    gap: 2px;
  }

  /* Not as text, which a voice command would take for part of the service's name. */
  .load::after {
    content: attr(data-count);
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
