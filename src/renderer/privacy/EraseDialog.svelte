<script lang="ts">
  import { Eraser } from '@lucide/svelte';
  import { fold } from '../../shared/basics/folding';
  import type { Patient } from '../../shared/records/prescription';
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import { api, json } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  let { patient, onclose }: { patient: Patient; onclose(): void } = $props();
  let typed = $state('');
  const task = new Task();
  const asked = $derived({ json: { patientNumber: patient.patientNumber } });
  const holdings = new Loader(() => () => json(api.privacy.patient.holdings.$post(asked)));
  const isReady = $derived(!!holdings.value && !task.busy && fold(typed) === fold(patient.patientNumber));

  async function erase(): Promise<void> {
    await api.privacy.patient.erase.$post(asked);
    editors.stack = [];
    await session.refresh();
  }
</script>

<Dialog
  title={t('erase.title')}
  subtitle={patient.name}
  size="narrow"
  {onclose}
  onsubmit={() => isReady && task.run(erase)}
>
  {#if holdings.value}
    <p>{t('erase.what', { count: holdings.value.prescriptions })}</p>
    {#if holdings.value.coming > 0}<Notice
        kind="warning"
        text={t('erase.coming', { count: holdings.value.coming })}
      />{/if}
  {/if}
  <p class="soft">{t('erase.backups')}</p>
  <label class="field">
    <span class="soft small">{t('erase.confirm', { number: patient.patientNumber })}</span>
    <input autocomplete="off" bind:value={typed} />
  </label>
  <ErrorNotice error={task.error ?? holdings.task.error} />
  {#snippet footer()}
    <p class="spacer soft" role="status">{task.busy ? t('erase.busy') : ''}</p>
    <Button label={t('action.cancel')} disabled={task.busy} onclick={onclose} />
    <Button label={t('erase.action')} icon={Eraser} look="danger" type="submit" disabled={!isReady} />
  {/snippet}
</Dialog>
