<script lang="ts">
  import type { RequestIndex } from '../../shared/day';
  import { DIRECTIONS } from '../../shared/plan';
  import type { PlanView } from '../../shared/plan-view';
  import { fullAddress } from '../../shared/prescription';
  import type { NumberedService } from '../../shared/rules/judge-plan';
  import { session, t } from '../state/session.svelte';

  let { plan, service, request }: { plan: PlanView; service: NumberedService; request: RequestIndex } =
    $props();
  const { words } = $derived(session);
  const patient = $derived(plan.patients[request]);
  const { individualCost, share } = $derived(service.shares[service.requests.indexOf(request)]);
  const rides = $derived(
    DIRECTIONS.flatMap((direction) => {
      const ride = service[direction]?.rides.find((each) => each.request === request);
      if (!ride) return [];
      const time = words.siteTime(patient, direction === 'outward' ? 'dropoff' : 'pickup');
      return [
        [
          t(`journey.${direction}`),
          t('inspector.ride', { time, aboard: ride.minutesAboard, waiting: ride.minutesWaiting }),
        ],
      ];
    }),
  );
  const facts = $derived(
    [
      [t('column.requisition'), patient.requisition],
      [t('inspector.address'), fullAddress(patient)],
      [t('inspector.phone'), patient.phone],
      [t('column.needs'), words.needs(patient).join(', ')],
      [t('inspector.notes'), patient.notes],
      ...rides,
      [
        t('totals.saving'),
        t('inspector.saving', {
          saving: words.money(individualCost - share),
          share: words.money(share),
          alone: words.money(individualCost),
        }),
      ],
    ].filter(([, value]) => value),
  );
</script>

<section>
  <h3>{patient.name}</h3>
  <dl class="small">
    {#each facts as [label, value] (label)}
      <dt class="soft">{label}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
</section>

<style>
  section {
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--wash);
    overflow-wrap: anywhere;
  }

  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 2px 12px;
    margin-top: 4px;
  }
</style>
