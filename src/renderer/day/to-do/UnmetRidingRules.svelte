<script lang="ts">
  import type { DayRidingRule } from '../../../shared/model/riding-rules';
  import Button from '../../kit/Button.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { api, json } from '../../state/backend';
  import { Loader } from '../../state/loader.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { ridingRuleText, violationText } from '../state/edit-text';

  let { ridingRules }: { ridingRules: DayRidingRule[] } = $props();
  const editor = getEditor();
  const { plan } = $derived(editor.view);
  const causes = new Loader(() => {
    const [shown, seen] = [editor.isOpen ? plan : null, editor.seen];
    return async () => ({ shown, found: shown ? await json(api.edits.unmet.$post({ json: seen })) : [] });
  });
  const text = $derived.by(() => {
    if (!plan) return '';
    const found = causes.value?.shown === plan ? causes.value.found : [];
    const cause = found.find(
      ({ ridingRule }) => JSON.stringify(ridingRule) === JSON.stringify(ridingRules[0]),
    );
    const why = !cause
      ? ''
      : cause.violations.length > 0
        ? violationText(plan, cause.violations[0])
        : t('ridingRule.planAgain');
    const more = ridingRules.length > 1 ? t('ridingRule.moreUnmet', { count: ridingRules.length - 1 }) : '';
    return `${t('ridingRule.unmet', { ridingRule: ridingRuleText(plan, ridingRules[0]), why })} ${more}`.trim();
  });
</script>

<Notice kind="warning" {text}>
  {#if editor.isOpen}
    <Button
      label={t('warning.accept')}
      onclick={() => editor.run(() => api.changes['accept-unmet'].$post({ json: editor.seen }))}
    />
  {/if}
</Notice>
