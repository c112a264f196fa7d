<script lang="ts">
  import { ChevronLeft, FileSpreadsheet, FileText, Trash2, Upload } from '@lucide/svelte';
  import type { StatementView } from '../../main/features/invoices/view-statements';
  import { fold } from '../../shared/basics/folding';
  import { type Finding, findingsForLetter, type FindingState } from '../../shared/savings/findings';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, json } from '../state/backend';
  import { saveFile } from '../state/files';
  import { Loader } from '../state/loader.svelte';
  import { questions } from '../state/question.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import FindingDialog from './FindingDialog.svelte';
  import type { Invoice } from './invoice.svelte';
  import StatementBody from './StatementBody.svelte';

  let { invoice, id }: { invoice: Invoice; id: number } = $props();
  const task = new Task();
  const statement = new Loader(() => {
    const param = { id: String(id) };
    return () => json(api.invoices.statements[':id'].$get({ param }));
  });
  let opened = $state.raw<Finding | null>(null);
  const view = $derived(statement.task.error ? null : statement.value);
  const forLetter = $derived(findingsForLetter(view?.findings ?? []));
  const open = $derived(forLetter.filter(({ state }) => state === 'open'));

  const titleOf = ({ name, month }: StatementView): string =>
    [name, session.words.month(month)].filter(Boolean).join(' · ');

  async function answer(
    { revision }: StatementView,
    chosen: Finding[],
    state: FindingState,
    note?: string,
  ): Promise<void> {
    const findings = chosen.map(({ line, subject, version }) => ({ line, subject, version }));
    await api.invoices.answer.$post({ json: { id, revision, findings, state, note } });
  }

  async function save({ name, month }: StatementView, format: 'pdf' | 'xlsx'): Promise<void> {
    const file = await api.invoices.file.$post({ json: { id, format, language: session.words.language } });
    const parts = [
      t(format === 'pdf' ? 'invoice.letterFile' : 'invoice.file'),
      ...name.split(/\s+/).map(fold),
      month,
    ];
    saveFile(await file.blob(), `${parts.filter(Boolean).join('-')}.${format}`);
  }

  async function remove(shown: StatementView): Promise<void> {
    const text = t('invoice.delete.text', { title: titleOf(shown) });
    if (!(await questions.ask({ title: t('invoice.delete.title'), text, action: t('invoice.delete') })))
      return;
    await task.change(async () => {
      await api.invoices.delete.$post({ json: { id, revision: shown.revision } });
      invoice.keptId = null;
    });
  }
</script>

<ErrorNotice error={task.error} />
<div class="inline toolbar">
  <Button
    label={t('invoice.statements')}
    icon={ChevronLeft}
    look="quiet"
    onclick={() => (invoice.keptId = null)}
  />
  {#if view}
    <h2 class="clipped">{titleOf(view)}</h2>
    <p class="spacer soft clipped">
      {[view.fileName, session.words.dateAndTime(view.savedAt)].filter(Boolean).join(' · ')}
    </p>
    <Button
      label={t('invoice.replace')}
      icon={Upload}
      look="quiet"
      disabled={task.busy}
      onclick={() => task.run(() => invoice.choose({ id, revision: view.revision }))}
    />
    <Button label={t('invoice.delete')} icon={Trash2} look="quiet" onclick={() => remove(view)} />
  {/if}
</div>
{#if view}
  <StatementBody {view} onopen={(finding) => (opened = finding)}>
    {#snippet actions()}
      <Button
        label="Excel"
        icon={FileSpreadsheet}
        disabled={task.busy}
        onclick={() => task.run(() => save(view, 'xlsx'))}
      />
      {#if open.length > 0}
        <Button
          label={t('invoice.disputeOpen', { count: open.length })}
          look="primary"
          disabled={task.busy}
          onclick={() => task.change(() => answer(view, open, 'disputed'))}
        />
      {/if}
      <Button
        label={t('invoice.letter')}
        icon={FileText}
        look={open.length === 0 && forLetter.length > 0 ? 'primary' : 'plain'}
        disabled={task.busy || forLetter.length === 0}
        onclick={() => task.run(() => save(view, 'pdf'))}
      />
    {/snippet}
  </StatementBody>
  {#if opened}
    {@const finding = opened}
    <FindingDialog
      {finding}
      save={(state, note) => answer(view, [finding], state, note)}
      onclose={() => (opened = null)}
    />
  {/if}
{:else}
  <Placeholder error={statement.task.error} onretry={statement.load} />
{/if}

<style>
  h2 {
    max-width: 560px;
  }
</style>
