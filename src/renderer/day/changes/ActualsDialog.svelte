<script lang="ts">
  import { untrack } from 'svelte';
  import { clockFromMinutes } from '../../../shared/basics/clock';
  import type { Minutes } from '../../../shared/basics/units';
  import { fieldFaults } from '../../../shared/messages/field-faults';
  import { actualsSchema, NO_ACTUALS } from '../../../shared/model/day-log';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { plannedAtSite } from '../../../shared/views/planned-rides';
  import FormDialog from '../../form/FormDialog.svelte';
  import { type Notation, OPTIONAL_NUMBER, TIME } from '../../form/notations';
  import ParsedField from '../../form/ParsedField.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { api } from '../../state/backend';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';

  /** As a time of day, 45 would be an hour that does not exist. */
  const DURATION: Notation<Minutes | null> = {
    ...TIME,
    read: (text) => (/^\s*\d+\s*$/.test(text) ? Number(text) : TIME.read(text)),
  };

  let { plan, service, onclose }: { plan: PlanView; service: NumberedService; onclose(): void } = $props();
  const editor = getEditor();
  const { seen } = editor;
  const draft = $state(untrack(() => ({ ...(editor.view.log.actuals[service.number] ?? NO_ACTUALS) })));
  const planned = $derived({
    start: service.start,
    ...plannedAtSite(plan.day, service),
    end: service.end,
  });
  const isFarFromPlan = $derived(draft.km !== null && 1000 * draft.km > 2 * service.distance + 20_000);

  function save(): Promise<void> {
    const actuals = Object.values(draft).every((value) => value === null) ? null : draft;
    return editor.change(() =>
      api.changes.actuals.$post({ json: { ...seen, service: service.number, actuals } }),
    );
  }
</script>

<FormDialog
  title={t('actuals.title', { number: service.number })}
  findFaults={() => fieldFaults(actualsSchema, draft)}
  {save}
  {onclose}
>
  <div class="fields">
    {#each ['start', 'entry', 'finish', 'end'] as const as field (field)}
      {@const time = planned[field]}
      {#if time !== undefined}
        <ParsedField
          label={t(`actuals.${field}`)}
          {field}
          as={TIME}
          placeholder={clockFromMinutes(time)}
          bind:value={draft[field]}
        />
      {/if}
    {/each}
  </div>
  <div class="fields">
    <ParsedField
      label={t('actuals.km')}
      field="km"
      width={179}
      as={OPTIONAL_NUMBER}
      placeholder={OPTIONAL_NUMBER.write(Math.round(service.distance / 100) / 10)}
      bind:value={draft.km}
    />
    <ParsedField
      label={t('actuals.waitingMinutes')}
      field="waitingMinutes"
      width={179}
      as={DURATION}
      bind:value={draft.waitingMinutes}
    />
  </div>
  {#if isFarFromPlan}
    <Notice kind="warning" text={t('actuals.farFromPlan', { planned: session.words.km(service.distance) })} />
  {/if}
  <p class="soft small">{t('actuals.hint')}</p>
</FormDialog>
