<script lang="ts">
  import type { DayWarning } from '../../main/features/overview/day-warnings';
  import type { IsoDate } from '../../shared/basics/units';
  import Field from '../form/Field.svelte';
  import FormDialog from '../form/FormDialog.svelte';
  import Button from '../kit/Button.svelte';
  import { api } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { session, t } from '../state/session.svelte';
  import RemarkTable from '../tables/RemarkTable.svelte';
  import { getEditor } from './state/day-editor.svelte';

  let { date, warnings }: { date: IsoDate; warnings: DayWarning[] } = $props();
  let accepting = $state.raw<DayWarning | null>(null);
  let reason = $state('');
  const editor = getEditor();
</script>

<RemarkTable label={t('warning.tab')} rows={warnings}>
  {#snippet remark({ message, acceptedFor })}
    <span class={{ soft: acceptedFor }}>{session.words.say(message)}</span>
    {#if acceptedFor}<p>{t('warning.accepted', { reason: acceptedFor })}</p>{/if}
  {/snippet}
  {#snippet actions(warning)}
    {#if !warning.acceptedFor}<Button
        label={t('warning.accept')}
        onclick={() => (accepting = warning)}
      />{/if}
    <Button
      label={t('action.edit')}
      look="quiet"
      onclick={() => editors.editPrescription({ date, requisition: warning.requisition })}
    />
  {/snippet}
</RemarkTable>

{#if accepting}
  {@const { requisition, kind, name, message } = accepting}
  <FormDialog
    title={t('warning.acceptTitle')}
    subtitle={name}
    findFaults={() => (reason.trim() ? [] : [{ field: 'reason', reason: { key: 'fault.missing' } }])}
    save={() =>
      api.prescriptions.accepted.$put({
        json: { date, requisition, kind, reason, revision: editor.view.revision },
      })}
    onclose={() => (accepting = null)}
  >
    <p>{session.words.say(message)}</p>
    <Field label={t('column.reason')} field="reason" maxlength={500} bind:value={reason} />
  </FormDialog>
{/if}
