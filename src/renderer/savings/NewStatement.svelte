<!-- A file's findings, before it is kept. -->
<script lang="ts">
  import { FileSpreadsheet } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { monthsBefore } from '../../shared/basics/calendar';
  import Field from '../form/Field.svelte';
  import SelectField from '../form/SelectField.svelte';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import type { CheckedFile, Invoice, OpenFile } from './invoice.svelte';
  import StatementBody from './StatementBody.svelte';

  /** Offered on each side of the statement's own. */
  const MONTHS_AROUND = 6;

  let { invoice, file, draft }: { invoice: Invoice; file: OpenFile; draft: CheckedFile } = $props();
  const task = new Task();
  const { words } = $derived(session);
  let name = $state(untrack(() => (draft.carrier === null ? draft.name : '')));
  const months = $derived(
    Array.from({ length: 2 * MONTHS_AROUND + 1 }, (_, index) =>
      monthsBefore(`${draft.month}-01`, MONTHS_AROUND - index).slice(0, 7),
    ),
  );
  const hasRival = $derived(!file.replaces && draft.rivals.length > 0);

  function refile(changes: Partial<OpenFile>): void {
    const { carrier, month } = draft;
    void task.run(() => invoice.check({ ...file, carrier, month, name, ...changes }));
  }

  function replace(id: number | null): void {
    const rival = draft.rivals.find((each) => each.id === id);
    refile({ replaces: rival && { id: rival.id, revision: rival.revision } });
  }
</script>

<ErrorNotice error={task.error} />
<Notice
  kind={hasRival ? 'warning' : 'info'}
  text={t(file.replaces ? 'invoice.willReplace' : hasRival ? 'invoice.hasRival' : 'invoice.notKept')}
/>
<div class="fields toolbar">
  {#if draft.carriers.length > 0}
    <SelectField
      label={t('invoice.sender')}
      width={320}
      options={[
        ...draft.carriers.toSorted(([, a], [, b]) => a.localeCompare(b, words.locale)),
        [null, t('invoice.otherSender')],
      ]}
      bind:value={() => draft.carrier, (carrier) => refile({ carrier })}
    />
  {/if}
  {#if draft.carrier === null}
    <Field label={t('invoice.senderName')} field="name" width={200} maxlength={120} bind:value={name} />
  {/if}
  <SelectField
    label={t('invoice.month')}
    width={172}
    options={months.map((month) => [month, words.month(month)] as const)}
    bind:value={() => draft.month, (month) => refile({ month })}
  />
  {#if draft.rivals.length > 0}
    <SelectField
      label={t('invoice.keepAs')}
      width={300}
      options={[
        [null, t('invoice.asNew')],
        ...draft.rivals.map(
          ({ id, fileName, savedAt }) =>
            [
              id,
              t('invoice.asCorrection', {
                file: fileName || '–',
                date: words.shortDate(savedAt.slice(0, 10)),
              }),
            ] as const,
        ),
      ]}
      bind:value={() => file.replaces?.id ?? null, replace}
    />
  {/if}
  <span class="spacer"></span>
  <Button label={t('action.cancel')} onclick={() => invoice.closeFile()} />
  <Button
    label={t(file.replaces ? 'invoice.keepCorrected' : 'invoice.keep')}
    look="primary"
    disabled={task.busy}
    onclick={() => task.change(() => invoice.keep({ ...file, name }, draft))}
  />
</div>
<StatementBody view={draft}>
  {#snippet actions()}
    <p class="soft clipped">{file.fileName}</p>
    <Button label={t('mapping.columns')} look="quiet" onclick={() => (invoice.draft = null)} />
    <Button
      label="Excel"
      icon={FileSpreadsheet}
      disabled={task.busy}
      onclick={() => task.run(() => invoice.saveFindings(file))}
    />
  {/snippet}
</StatementBody>

<style>
  p {
    max-width: 320px;
  }
</style>
