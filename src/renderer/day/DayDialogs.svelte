<script lang="ts">
  import { untrack } from 'svelte';
  import type { Setup } from '../../shared/setup/setup';
  import type { PlanView } from '../../shared/views/plan-view';
  import { t } from '../state/session.svelte';
  import ActualsDialog from './changes/ActualsDialog.svelte';
  import OtherRideDialog from './changes/OtherRideDialog.svelte';
  import ProposalDialog from './changes/ProposalDialog.svelte';
  import ReadyDialog from './changes/ReadyDialog.svelte';
  import ReplaceVehicleDialog from './changes/ReplaceVehicleDialog.svelte';
  import ChangeDialog from './editing/ChangeDialog.svelte';
  import EditDialog from './editing/EditDialog.svelte';
  import MoveDialog from './editing/MoveDialog.svelte';
  import RidingRulesDialog from './editing/RidingRulesDialog.svelte';
  import AcceptDialog from './orders/AcceptDialog.svelte';
  import MissDialog from './orders/MissDialog.svelte';
  import RefuseDialog from './orders/RefuseDialog.svelte';
  import { type DayDialog, getEditor } from './state/day-editor.svelte';

  let props: { dialog: DayDialog; plan: PlanView; setup: Setup } = $props();
  // A dialog keeps the plan that it was opened on, to which its services and patients belong.
  const { dialog, plan, setup } = untrack(() => ({ ...props }));
  const editor = getEditor();
  const onclose = (): void => void (editor.dialog = null);
</script>

{#if dialog.kind === 'move'}
  <MoveDialog {plan} request={dialog.request} {onclose} />
{:else if dialog.kind === 'change'}
  <ChangeDialog {plan} service={dialog.service} {onclose} />
{:else if dialog.kind === 'override'}
  <EditDialog title={t('edit.overrideTitle')} {plan} edit={dialog.edit} {onclose} />
{:else if dialog.kind === 'ridingRules'}
  <RidingRulesDialog patient={plan.patients[dialog.request]} {setup} {onclose} />
{:else if dialog.kind === 'actuals'}
  <ActualsDialog {plan} service={dialog.service} {onclose} />
{:else if dialog.kind === 'rescue'}
  <ReplaceVehicleDialog {plan} service={dialog.service} {onclose} />
{:else if dialog.kind === 'otherRide'}
  <OtherRideDialog requisition={dialog.requisition} name={dialog.name} {onclose} />
{:else if dialog.kind === 'ready'}
  <ReadyDialog {plan} request={dialog.request} {onclose} />
{:else if dialog.kind === 'accept'}
  <AcceptDialog
    {plan}
    order={dialog.order}
    services={dialog.services}
    noticeHours={setup.requisitions.noticeHours}
    {onclose}
  />
{:else if dialog.kind === 'refuse'}
  <RefuseDialog {plan} order={dialog.order} {onclose} />
{:else if dialog.kind === 'miss'}
  <MissDialog {plan} service={dialog.service} {onclose} />
{:else}
  <ProposalDialog {onclose} />
{/if}
