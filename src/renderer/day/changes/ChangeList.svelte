<!-- The services that an option changes, each as it is and as it would be. -->
<script lang="ts">
  import type { Change } from '../../../main/planning/repair/compare';
  import type { ServiceOutline } from '../../../main/planning/repair/service-outline';
  import { wallClock } from '../../../shared/basics/clock';
  import type { VehicleId } from '../../../shared/model/provider';
  import { type Direction, DIRECTIONS } from '../../../shared/model/request';
  import { session, t } from '../../state/session.svelte';

  interface Props {
    changes: Change[];
    /** The requisitions that would have no transport. */
    uncovered: string[];
    names: Map<string, string>;
    vehicleNames: Map<VehicleId, string>;
  }

  let { changes, uncovered, names, vehicleNames }: Props = $props();

  const patientsOf = (outline: ServiceOutline | null): string[] => [
    ...new Set(outline?.rides.map((ride) => ride.requisition)),
  ];
  const pickupOf = (
    outline: ServiceOutline | null,
    direction: Direction,
    requisition: string,
  ): number | undefined =>
    outline?.rides.find((ride) => ride.direction === direction && ride.requisition === requisition)?.pickup;
</script>

{#snippet side(outline: ServiceOutline | null, other: ServiceOutline | null, isAfter: boolean)}
  <td class={{ isAfter }}>
    {#if outline}
      <p class="inline">
        <span class={['spacer', { differs: other && other.vehicle !== outline.vehicle }]}>
          {vehicleNames.get(outline.vehicle) ?? t('edit.toHired')}
        </span>
        <span class="soft figure">{session.words.money(outline.cost ?? 0)}</span>
      </p>
      {#if outline.start !== undefined && other && other.start !== outline.start}<p class="small differs">
          {t('proposal.leaves', { time: wallClock(outline.start) })}
        </p>{/if}
      {#each patientsOf(outline) as requisition (requisition)}
        {@const isOnlyHere = !patientsOf(other).includes(requisition)}
        <p class={['inline', 'small', { differs: isOnlyHere }]}>
          <span class="spacer clipped">
            {isOnlyHere ? (isAfter ? '+ ' : '− ') : ''}{names.get(requisition) ?? requisition}
          </span>
          {#each DIRECTIONS as direction (direction)}
            {@const time = pickupOf(outline, direction, requisition)}
            {#if time !== undefined}
              <span
                class={['figure', { differs: time !== pickupOf(other, direction, requisition) }]}
                title={t(`calls.${direction}`)}
              >
                {wallClock(time)}
              </span>
            {/if}
          {/each}
        </p>
      {/each}
    {:else if isAfter && patientsOf(other).some((requisition) => uncovered.includes(requisition))}
      <p class="lost">{t('uncovered.title')}</p>
    {:else}
      <p class="soft">{t(isAfter ? 'proposal.gone' : 'proposal.new')}</p>
    {/if}
  </td>
{/snippet}

<table>
  <thead>
    <tr>
      <th class="number">{t('column.service')}</th><th>{t('proposal.before')}</th><th>
        {t('proposal.after')}
      </th>
    </tr>
  </thead>
  <tbody>
    {#each changes as { number, before, after } (number)}
      <tr>
        <td>
          <strong>{number}</strong>
          {#if before?.isLocked}<p class="soft small">{t('proposal.wasLocked')}</p>{/if}
        </td>
        {@render side(before, after, false)}
        {@render side(after, before, true)}
      </tr>
    {:else}
      <tr><td colspan="3" class="soft">{t('proposal.count', { count: 0 })}</td></tr>
    {/each}
  </tbody>
</table>
{#if changes.length > 0}<p class="soft small">{t('proposal.times')}</p>{/if}

<style>
  table {
    table-layout: fixed;
  }

  th,
  td {
    padding: 6px 10px;
    border-bottom: 1px solid var(--line);
    vertical-align: top;
  }

  .number {
    width: 72px;
  }

  .differs,
  .lost {
    color: var(--danger);
    font-weight: 600;
  }

  .isAfter .differs {
    color: var(--accent-strong);
  }
</style>
