<script lang="ts">
  import { RETENTION_MONTHS } from '../../shared/setup/setup-defaults';
  import SelectField from '../form/SelectField.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { questions } from '../state/question.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  type Months = (typeof RETENTION_MONTHS)[number] | null;

  const task = new Task();
  const retention = new Loader(() => () => json(api.privacy.retention.$get()));
  const saved = $derived((retention.value?.months ?? null) as Months);
  let months = $derived(saved);

  async function apply(): Promise<void> {
    const { days } = months ? await json(api.privacy.retention.due.$post({ json: { months } })) : { days: 0 };
    const question = {
      title: t('retention.title'),
      text: t('retention.confirm', { days }),
      action: t('retention.anonymise'),
    };
    if (days > 0 && !(await questions.ask(question))) return;
    await api.privacy.retention.$put({ json: { months } });
    await session.refresh();
  }
</script>

<ErrorNotice error={task.error ?? retention.task.error} />
<Notice kind="info" text={t('privacy.encrypt')} />
{#if retention.value}
  <Card title={t('retention.title')} lead={t('retention.lead')}>
    <div class="fields">
      <SelectField
        label={t('retention.keep')}
        width={240}
        options={[null, ...RETENTION_MONTHS].map(
          (each) => [each, t('retention.months', { months: each ?? 0 })] as const,
        )}
        bind:value={months}
      />
      <Button
        label={t(task.busy ? 'retention.busy' : 'retention.apply')}
        disabled={task.busy || months === saved}
        onclick={() => task.run(apply)}
      />
    </div>
  </Card>
{/if}
<Card title={t('audit.title')} lead={t('audit.lead')}>
  <label class="inline">
    <input
      type="checkbox"
      checked={session.facts?.asksName}
      onchange={({ currentTarget }) => task.run(() => session.prefer({ asksName: currentTarget.checked }))}
    />{t('audit.askName')}
  </label>
</Card>
