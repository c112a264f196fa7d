<script lang="ts">
  import { clockFromMinutes, wallClock } from '../../../shared/basics/clock';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import { latenessOf } from '../../../shared/text/violation-message';
  import type { PlanView } from '../../../shared/views/plan-view';
  import Notice from '../../kit/Notice.svelte';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { violationText } from '../state/edit-text';

  let { plan, service }: { plan: PlanView; service: NumberedService } = $props();
  const editor = getEditor();
  const actuals = $derived(editor.view.log.actuals[service.number]);
  const facts = $derived.by(() => {
    if (!actuals) return [];
    const { km, waitingMinutes } = actuals;
    const times = (['start', 'entry', 'finish', 'end'] as const).flatMap((field) =>
      actuals[field] === null ? [] : [`${t(`actuals.${field}`)} ${wallClock(actuals[field])}`],
    );
    return [
      ...times,
      ...(km === null ? [] : [session.words.km(1000 * km)]),
      ...(waitingMinutes === null ? [] : [`${t('billing.waiting')} ${clockFromMinutes(waitingMinutes)}`]),
    ];
  });
</script>

{#if service.overridden}
  {@const { reason, violations } = service.overridden}
  <Notice
    kind="warning"
    text={[
      ...new Set(
        reason
          ? violations.map((each) => violationText(plan, each))
          : latenessOf(plan, service).map((each) => session.words.say(each)),
      ),
      reason && t('edit.overriddenFor', { reason }),
    ].join(' ')}
  />
{/if}
{#if facts.length > 0}<p class="small"><strong>{t('actuals.summary')}:</strong> {facts.join(' · ')}</p>{/if}
