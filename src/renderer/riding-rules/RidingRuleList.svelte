<script lang="ts">
  import { Trash } from '@lucide/svelte';
  import type { NamedRidingRule } from '../../main/platform/store/riding-rules';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  let { isListed, ifNone = '' }: { isListed(ridingRule: NamedRidingRule): boolean; ifNone?: string } =
    $props();
  const ridingRules = new Loader(() => () => json(api['riding-rules'].$get()));
  const task = new Task();

  const remove = ({ kind, patient, other }: NamedRidingRule): Promise<void> =>
    task.change(() => api['riding-rules'].remove.$post({ json: { kind, patient, other } }));
</script>

<ErrorNotice error={task.error ?? ridingRules.task.error} />
<ul aria-label={t('ridingRule.title')}>
  {#each ridingRules.value?.filter(isListed) ?? [] as ridingRule, index (index)}
    <li class="inline">
      <p class="spacer">
        {t(`ridingRule.${ridingRule.kind}`, { name: ridingRule.names[0], other: ridingRule.names[1] })}
      </p>
      <Button
        label={t('action.remove')}
        icon={Trash}
        look="quiet"
        iconOnly
        onclick={() => remove(ridingRule)}
      />
    </li>
  {:else}
    {#if ridingRules.value && ifNone}<li class="soft">{ifNone}</li>{/if}
  {/each}
</ul>

<style>
  li.inline {
    padding: 2px 0;
    border-bottom: 1px solid var(--line);
  }
</style>
