<script lang="ts">
  import { untrack } from 'svelte';
  import type { CarrierOrder } from '../../../main/features/follow-up/carrier-orders';
  import { wallClock } from '../../../shared/basics/clock';
  import type { FieldFault } from '../../../shared/messages/field-faults';
  import { acceptanceOf } from '../../../shared/model/orders';
  import type { PlanView } from '../../../shared/views/plan-view';
  import Field from '../../form/Field.svelte';
  import FormDialog from '../../form/FormDialog.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { api } from '../../state/backend';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { linesOf } from './order-standing';

  interface Props {
    plan: PlanView;
    order: CarrierOrder;
    services: number[];
    noticeHours: number;
    onclose(): void;
  }

  let props: Props = $props();
  const { plan, order, services, noticeHours, onclose } = untrack(() => ({ ...props }));
  const editor = getEditor();
  const { seen, view } = editor;
  const all = linesOf(view, order).map((line) => ({
    ...line,
    earlier: acceptanceOf(plan.day, view.log, line.service),
  }));
  const lines = all.filter(({ number }) => services.includes(number));
  const isNew = lines.some(({ state }) => state === 'proposed' || state === 'sent');
  const left = isNew && lines.length > 1 ? all.filter(({ state }) => state === 'proposed').length : 0;
  const short = lines.filter(({ isShortNotice }) => isShortNotice);
  const asksAgreement = short.some(({ earlier, isAccepted }) => !earlier?.agreedBy || !isAccepted);
  const crews = $state(
    lines.map(({ earlier }) => ({ plate: earlier?.plate ?? '', driver: earlier?.driver ?? '' })),
  );
  let agreedBy = $state(
    all.findLast(({ earlier }) => earlier?.agreedBy)?.earlier?.agreedBy ?? order.carrier.contact,
  );

  function findFaults(): FieldFault[] {
    return asksAgreement && !agreedBy.trim() ? [{ field: 'agreedBy', reason: { key: 'fault.missing' } }] : [];
  }

  function save(): Promise<void> {
    const answers = lines.map(({ number, isShortNotice, earlier }, index) => ({
      service: number,
      ...crews[index],
      agreedBy: isShortNotice && asksAgreement ? agreedBy : (earlier?.agreedBy ?? ''),
    }));
    return editor.change(() => api.orders.accept.$post({ json: { ...seen, answers } }));
  }
</script>

<FormDialog
  title={isNew
    ? t('order.accept.title', { count: lines.length, number: services[0] })
    : t('order.accept.crewTitle')}
  subtitle={order.carrier.name}
  {findFaults}
  {save}
  {onclose}
>
  {#if isNew}<p class="soft">{t('order.accept.lead')}</p>{/if}
  {#if left > 0}<Notice kind="warning" text={t('order.accept.left', { count: left })} />{/if}
  {#if asksAgreement}
    <div class="fields">
      <Field
        label={t('order.accept.agreedBy', { hours: noticeHours })}
        field="agreedBy"
        maxlength={120}
        bind:value={agreedBy}
      />
    </div>
  {/if}
  <div class="crews">
    <span class="soft small">{t('column.service')}</span>
    <span class="soft small">{t('vehicle.plate')}</span>
    <span class="soft small">{t('order.driver')}</span>
    {#each lines as { number, service }, index (number)}
      <p class="clipped">
        <strong>{number}</strong>
        <span class="soft figure">{wallClock(service.rides[0].pickup)}</span>
        {plan.patients[service.requests[0]].name}
      </p>
      <input
        aria-label={t('order.plateOf', { number })}
        autocomplete="off"
        maxlength="20"
        bind:value={crews[index].plate}
      />
      <input
        aria-label={t('order.driverOf', { number })}
        autocomplete="off"
        maxlength="120"
        bind:value={crews[index].driver}
      />
    {/each}
  </div>
</FormDialog>

<style>
  strong {
    display: inline-block;
    min-width: 28px;
  }

  .figure {
    margin-right: 6px;
  }

  .crews {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 120px minmax(0, 1fr);
    align-items: center;
    gap: 4px 10px;
  }
</style>
