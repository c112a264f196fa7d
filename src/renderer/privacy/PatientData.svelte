<!-- What can be done with all that is held on one patient. -->
<script lang="ts">
  import { Eraser, FileSpreadsheet, History } from '@lucide/svelte';
  import type { Patient } from '../../shared/records/prescription';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { saveFile } from '../state/files';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  let { patient }: { patient: Patient } = $props();
  const task = new Task();

  /** The file's name does not say whose it is, since browsers and systems keep lists of recent files. */
  async function exportData(): Promise<void> {
    const { patientNumber } = patient;
    const file = await api.privacy.patient.file.$post({
      json: { patientNumber, language: session.words.language },
    });
    saveFile(await file.blob(), `${t('privacy.patientFile')}.xlsx`);
  }
</script>

<div class="inline wrapping">
  <Button
    label={t('history.title')}
    icon={History}
    onclick={() => editors.open({ kind: 'history', patient })}
  />
  <Button label={t('privacy.export')} icon={FileSpreadsheet} onclick={() => task.run(exportData)} />
  <Button label={t('erase.open')} icon={Eraser} onclick={() => editors.open({ kind: 'erase', patient })} />
</div>
<ErrorNotice error={task.error} />
