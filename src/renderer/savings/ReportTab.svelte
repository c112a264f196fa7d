<script lang="ts">
  import { ChartColumn, FileSpreadsheet, FileText } from '@lucide/svelte';
  import type { IsoDate } from '../../shared/basics/units';
  import type { Period } from '../../shared/savings/report';
  import PeriodPicker, { isPeriod } from '../form/PeriodPicker.svelte';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, json } from '../state/backend';
  import { saveFile } from '../state/files';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import ReportBody from './ReportBody.svelte';

  let { date, period = $bindable() }: { date: IsoDate; period: Period } = $props();
  let publishedOnly = $state(false);
  let isAnonymous = $state(false);
  const task = new Task();
  const query = $derived({ ...period, publishedOnly, isAnonymous });
  const report = new Loader(() => {
    const asked = query;
    return async () => (isPeriod(asked) ? json(api.reports.$post({ json: asked })) : null);
  });
  const hasFigures = $derived(!report.task.error && !!report.value?.total.requests);

  async function save(format: 'pdf' | 'xlsx'): Promise<void> {
    const file = await api.reports.file.$post({
      json: { ...query, format, language: session.words.language },
    });
    const name = t(isAnonymous ? 'report.anonymousFile' : 'report.file');
    saveFile(await file.blob(), `${name}-${period.from}-${period.until}.${format}`);
  }
</script>

<div class="inline toolbar">
  <PeriodPicker bind:period {date} />
  <label class="inline">
    <input type="checkbox" bind:checked={publishedOnly} />{t('report.publishedOnly')}
  </label>
  <span class="spacer"></span>
  <label class="inline"><input type="checkbox" bind:checked={isAnonymous} />{t('report.anonymous')}</label>
  <Button
    label="PDF"
    icon={FileText}
    disabled={!hasFigures || task.busy}
    onclick={() => task.run(() => save('pdf'))}
  />
  <Button
    label="Excel"
    icon={FileSpreadsheet}
    disabled={!hasFigures || task.busy}
    onclick={() => task.run(() => save('xlsx'))}
  />
</div>
<ErrorNotice error={task.error} />
{#if !isPeriod(period)}
  <Placeholder icon={ChartColumn} text={t('report.badPeriod')} />
{:else if !report.value || report.task.error}
  <Placeholder error={report.task.error} onretry={report.load} />
{:else if hasFigures}
  <ReportBody report={report.value} />
{:else}
  <Placeholder icon={ChartColumn} text={t('report.empty')} />
{/if}
