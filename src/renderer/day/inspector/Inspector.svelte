<script lang="ts">
  import { MousePointerClick, X } from '@lucide/svelte';
  import { wallClock } from '../../../shared/basics/clock';
  import { carrierOf, vehicleOf } from '../../../shared/model/plan';
  import { classOf } from '../../../shared/rules/judge';
  import type { PlanView } from '../../../shared/views/plan-view';
  import Button from '../../kit/Button.svelte';
  import { session, t } from '../../state/session.svelte';
  import ServiceActions from '../editing/ServiceActions.svelte';
  import WhyAlone from '../editing/WhyAlone.svelte';
  import ServiceOrder from '../orders/ServiceOrder.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { type SelectionProps, toneOf } from '../state/selection';
  import ToneIcon from '../state/ToneIcon.svelte';
  import PatientCard from './PatientCard.svelte';
  import PriceLines from './PriceLines.svelte';
  import ServiceRemarks from './ServiceRemarks.svelte';
  import StopList from './StopList.svelte';

  let { plan, selection, onselect }: Omit<SelectionProps, 'plan'> & { plan: PlanView | null } = $props();
  const editor = getEditor();
  const shownNumber = $derived(selection?.service.number);
</script>

<aside aria-label={t('inspector.label')}>
  {#if plan && selection}
    {@const { service, request } = selection}
    {@const { name, plate } = vehicleOf(plan.day, service)}
    {@const carrier = carrierOf(plan.day, service)}
    {@const driver =
      name && !carrier
        ? `${name} · ${plate}`
        : `${carrier?.name ?? t('service.hired')} · ${t(`class.${classOf(plan.day, service)}`)}`}
    <header>
      <div class="inline">
        <h2>{t('service.name', { number: service.number })}</h2>
        <ToneIcon tone={toneOf(plan, service)} />
        <p class="spacer clipped" title={driver}>{driver}</p>
        <Button label={t('action.close')} icon={X} look="quiet" iconOnly onclick={() => onselect(null)} />
      </div>
      <p class="soft small">
        {t(`journey.${service.journey}`)} · {wallClock(service.start)}–{wallClock(service.end)} ·
        {session.words.distanceOf(plan.day, service)} ·
        {session.words.money(service.cost)}
      </p>
      {#if editor.isOpen}<ServiceActions {service} />{/if}
    </header>
    <div class="body" {@attach (body) => void (shownNumber && body.scrollTo(0, 0))}>
      <ServiceOrder {plan} {service} />
      <ServiceRemarks {plan} {service} />
      {#if request !== null}<PatientCard {plan} {service} {request} {onselect} />{/if}
      <StopList {plan} {selection} {onselect} />
      {#if service.requests.length === 1 && editor.isOpen}<WhyAlone
          {plan}
          request={service.requests[0]}
        />{/if}
      <PriceLines {plan} {service} />
    </div>
  {:else}
    <p class="inline soft hint">
      <MousePointerClick size={16} />{t(plan ? 'inspector.empty' : 'inspector.unplanned')}
    </p>
  {/if}
</aside>

<style>
  aside {
    --control-height: 26px;
    display: flex;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--line);
  }

  header {
    padding: 8px 10px 8px 16px;
    border-bottom: 1px solid var(--line);
  }

  h2 {
    white-space: nowrap;
  }

  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 10px 16px 16px;
    overflow: auto;
  }

  .hint {
    padding: 10px 16px;
  }

  @media (width >= 1700px) {
    aside {
      width: 390px;
      border-top: 0;
      border-left: 1px solid var(--line);
    }

    .hint {
      flex-direction: column;
      margin: auto 32px;
      text-align: center;
    }
  }
</style>
