<script lang="ts">
  import { wallClock } from '../../../shared/basics/clock';
  import type { LegId } from '../../../shared/model/request';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { openRides } from '../../../shared/views/planned-rides';
  import { api } from '../../state/backend';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import TickDialog from './TickDialog.svelte';

  let { plan, service, onclose }: { plan: PlanView; service: NumberedService; onclose(): void } = $props();
  const editor = getEditor();
  const { seen, view } = editor;
  const items = $derived(
    openRides(view.logInForce, service)
      .sort((a, b) => a.pickup - b.pickup)
      .map(({ leg, request, direction, pickup }) => ({
        id: leg,
        name: `${t(`journey.${direction}`)} · ${wallClock(pickup)}`,
        detail: plan.patients[request].name,
      })),
  );

  async function save(legs: LegId[]): Promise<void> {
    await editor.change(() => api.orders.miss.$post({ json: { ...seen, service: service.number, legs } }));
    editor.dialog = view.isOver ? null : { kind: 'proposal' };
  }
</script>

<TickDialog
  title={t('order.miss.title', { number: service.number })}
  lead={t(view.isOver ? 'order.miss.leadOver' : 'order.miss.lead')}
  action={t('order.miss.action')}
  {items}
  {save}
  {onclose}
/>
