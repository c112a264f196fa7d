<script lang="ts">
  import type { CarrierOrder } from '../../../main/features/follow-up/carrier-orders';
  import { wallClock } from '../../../shared/basics/clock';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { canRefuse, linesOf } from './order-standing';
  import TickDialog from './TickDialog.svelte';

  let { plan, order, onclose }: { plan: PlanView; order: CarrierOrder; onclose(): void } = $props();
  const editor = getEditor();
  const { seen, view } = editor;
  const items = $derived(
    linesOf(view, order)
      .filter(canRefuse)
      .map(({ number, service }) => ({
        id: number,
        name: `${t('service.name', { number })} · ${wallClock(service.rides[0].pickup)}`,
        detail: service.requests.map((request) => plan.patients[request].name).join(', '),
      })),
  );
</script>

<TickDialog
  title={t('order.refuse.title', { name: order.carrier.name })}
  lead={t('order.refuse.lead')}
  action={t('order.refuse.action')}
  {items}
  save={(services) => editor.refuse(services, seen)}
  {onclose}
/>
