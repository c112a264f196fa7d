<script lang="ts">
  import type { RequestId } from '../../../shared/model/request';
  import type { PlanView } from '../../../shared/views/plan-view';
  import Button from '../../kit/Button.svelte';
  import ErrorNotice from '../../kit/ErrorNotice.svelte';
  import { api, json } from '../../state/backend';
  import { Loader } from '../../state/loader.svelte';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { violationText } from '../state/edit-text';

  let { plan, request }: { plan: PlanView; request: RequestId } = $props();
  const editor = getEditor();
  const loader = new Loader(() => {
    const [asked, shown] = [{ ...editor.seen, request }, plan];
    return async () => ({ shown, why: await json(api.edits['why-alone'].$post({ json: asked })) });
  });
  /** An answer holds only for the plan that it was asked about. */
  const why = $derived(loader.value?.shown === plan ? loader.value.why : null);
</script>

<section aria-label={t('alone.title')}>
  <h3 class="soft small">{t('alone.title')}</h3>
  {#if why}
    {#if why.hiredBecause}<p>{t(`alone.hired.${why.hiredBecause}`)}</p>{/if}
    {#if why.cause !== 'nobodyNear' || !why.hiredBecause || why.hiredBecause === 'free'}<p>
        {t(`alone.${why.cause}`, { partner: why.partner === null ? '' : plan.patients[why.partner].name })}
      </p>{/if}
    <ul class="small">
      {#each why.misses as miss (miss.service)}
        <li class="inline">
          <p class="spacer">
            <strong>{t('alone.with', { number: miss.service })}:</strong>
            {'edit' in miss
              ? t('alone.allowed', { change: session.words.change(miss.costChange) })
              : violationText(plan, miss.violations[0])}
            {#if 'violations' in miss && miss.violations.length > 1}<span class="soft">
                {t('edit.more', { count: miss.violations.length - 1 })}
              </span>{/if}
          </p>
          {#if 'edit' in miss}<Button
              label={t('alone.join')}
              onclick={() => editor.attempt(miss.edit)}
            />{/if}
        </li>
      {/each}
    </ul>
  {:else if loader.task.error}
    <ErrorNotice error={loader.task.error} />
  {:else}
    <p class="soft">{t('state.loading')}</p>
  {/if}
</section>

<style>
  li {
    margin-top: 4px;
  }
</style>
