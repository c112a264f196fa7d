<script lang="ts">
  import { ArrowRightLeft, Link, Pencil } from '@lucide/svelte';
  import { requestOf } from '../../../shared/model/day';
  import { DIRECTIONS, endsOf, liveLegs, type RequestId, wayKey } from '../../../shared/model/request';
  import { fullAddress } from '../../../shared/records/prescription';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import { metresBetween, minutesBetween, sourceBetween } from '../../../shared/travel/travel';
  import { ridesByWay } from '../../../shared/views/planned-rides';
  import Button from '../../kit/Button.svelte';
  import { editors } from '../../state/editors.svelte';
  import { session, t } from '../../state/session.svelte';
  import RideMarks from '../changes/RideMarks.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import type { SelectionProps } from '../state/selection';

  interface Props extends Omit<SelectionProps, 'selection'> {
    service: NumberedService;
    request: RequestId;
  }

  let { plan, service, request, onselect }: Props = $props();
  const editor = getEditor();
  const own = $derived(requestOf(plan.day, request));
  /** Their rides on other services. */
  const elsewhere = $derived.by(() => {
    const all = ridesByWay(plan.day, plan.services);
    return DIRECTIONS.flatMap((direction) => all.get(wayKey(own, direction)) ?? []).filter(
      (ride) => ride.request !== request,
    );
  });
  const { words } = $derived(session);
  const patient = $derived(plan.patients[request]);
  const { individualCost, share } = $derived(service.shares[service.requests.indexOf(request)]);
  const rides = $derived(
    liveLegs(own).flatMap(({ id, direction }) => {
      const ride = service.rides.find(({ leg }) => leg === id);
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
  const direct = $derived.by(() => {
    const { travel } = plan.day;
    const { home, site } = endsOf(own.legs[0]);
    const drive = [home, site] as const;
    const distance = words.km(metresBetween(travel, ...drive));
    return t(`travel.direct.${sourceBetween(travel, ...drive)}`, {
      distance,
      minutes: minutesBetween(travel, ...drive),
    });
  });
  const facts = $derived(
    [
      [t('column.requisition'), patient.requisition],
      [t('column.address'), fullAddress(patient)],
      [t('column.precision'), t(`precision.${patient.precision}`)],
      [t('travel.direct'), direct],
      [t('column.phone'), patient.phone],
      [t('column.needs'), words.needs(patient).join(', ')],
      [t('column.notes'), patient.notes],
      ...rides,
      [
        t(elsewhere.length > 0 && service.journey !== 'round' ? 'inspector.savingOneWay' : 'totals.saving'),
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
  <div class="inline">
    <h3 class="spacer">{patient.name}</h3>
    {#if editor.isOpen}
      <Button
        label={t('edit.move')}
        icon={ArrowRightLeft}
        look="quiet"
        onclick={() => editor.open({ kind: 'move', request })}
      />
      <Button
        label={t('ridingRule.open')}
        icon={Link}
        look="quiet"
        iconOnly
        onclick={() => editor.open({ kind: 'ridingRules', request })}
      />
    {/if}
    <Button
      label={t('action.edit')}
      icon={Pencil}
      look="quiet"
      iconOnly
      onclick={() => editors.editPrescription(patient)}
    />
  </div>
  {#if editor.view.publishedAt}<RideMarks {plan} {request} />{/if}
  <dl class="small">
    {#each facts as [label, value] (label)}
      <dt class="soft">{label}</dt>
      <dd>{value}</dd>
    {/each}
    <dt></dt>
    <dd><button onclick={() => editors.open({ kind: 'history', patient })}>{t('history.title')}</button></dd>
    {#each elsewhere as ride (ride.direction)}
      <dt class="soft">{t(`journey.${ride.direction}`)}</dt>
      <dd>
        <button onclick={() => onselect({ service: ride.service, request: ride.request })}>
          {t('service.name', { number: ride.service.number })}
        </button>
      </dd>
    {/each}
  </dl>
</section>

<style>
  section > .inline {
    gap: 0;
    margin-right: -6px;
  }

  section {
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--wash);
    overflow-wrap: anywhere;
  }

  dd button {
    color: var(--accent);
    text-decoration: underline;
  }

  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 2px 12px;
    margin-top: 4px;
  }
</style>
