<!-- The patients whom nobody takes, above all else on the day, each with the cause and the smallest remedy. -->
<script lang="ts">
  import { OctagonAlert } from '@lucide/svelte';
  import { wallClock } from '../../../shared/basics/clock';
  import { requestOf, siteName } from '../../../shared/model/day';
  import type { VehicleId } from '../../../shared/model/provider';
  import { journeyOf, type Request } from '../../../shared/model/request';
  import { municipalityOf } from '../../../shared/records/prescription';
  import type { PlanView } from '../../../shared/views/plan-view';
  import Button from '../../kit/Button.svelte';
  import ErrorNotice from '../../kit/ErrorNotice.svelte';
  import { api, json } from '../../state/backend';
  import { Loader } from '../../state/loader.svelte';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import CoverDialog from './CoverDialog.svelte';
  import LeaveOutDialog from './LeaveOutDialog.svelte';

  let { plan }: { plan: PlanView } = $props();
  let covering = $state.raw<Request | null>(null);
  let leaving = $state.raw<Request | null>(null);
  let isExpanded = $state(false);
  const editor = getEditor();
  const { words } = $derived(session);
  const requests = $derived(
    plan.uncovered
      .filter((id) => !plan.patients[id].cancelled)
      .map((id) => requestOf(plan.day, id))
      .sort((a, b) => a.legs[0].time - b.legs[0].time),
  );
  const loader = new Loader(() => {
    const [seen, isAsked] = [editor.seen, editor.isOpen && requests.length > 0];
    return async () => (isAsked ? json(api.changes['why-uncovered'].$post({ json: seen })) : []);
  });

  function tripOf(request: Request): string {
    const times = request.legs.map(({ time }) => wallClock(time)).join('–');
    const route = [municipalityOf(plan.patients[request.id]), siteName(plan.day, request)].filter(Boolean);
    return [t(`journey.${journeyOf(request.legs)}`), times, ...route].join(' · ');
  }

  async function addVehicle(request: Request, vehicle: VehicleId): Promise<void> {
    await editor.run(async () => {
      await api.changes['one-more'].$post({ json: { ...editor.seen, vehicle } });
      await session.refresh();
    });
    if (!editor.task.error) covering = request;
  }
</script>

{#if requests.length > 0}
  <section aria-label={t('uncovered.title')} aria-live="assertive">
    <header class="inline">
      <OctagonAlert size={17} />
      <h2>{t('todo.uncovered', { count: requests.length })}</h2>
      <p class="spacer clipped small">
        {isExpanded || requests.length === 1
          ? ''
          : requests.map(({ id }) => plan.patients[id].name).join(', ')}
      </p>
      {#if requests.length > 1}
        <Button
          label={isExpanded ? t('todo.less') : t('todo.more', { count: requests.length - 1 })}
          aria-expanded={isExpanded}
          onclick={() => (isExpanded = !isExpanded)}
        />
      {/if}
    </header>
    <ul>
      {#each isExpanded ? requests : requests.slice(0, 1) as request (request.id)}
        {@const advice = loader.value?.find((each) => each.request === request.id)}
        {@const remedy = advice?.remedy}
        <li class="inline">
          <div class="spacer">
            <p>
              <strong>{plan.patients[request.id].name}</strong>
              <span class="soft small">{tripOf(request)}</span>
            </p>
            {#if advice}
              <p>
                {words.say(advice.cause)}
                {#if remedy}
                  <strong>{words.say(remedy.text)}</strong>
                  <span class="soft small">
                    {[words.money(remedy.cost), remedy.phone && t('uncovered.phone', { phone: remedy.phone })]
                      .filter(Boolean)
                      .join(' · ')}
                  </span>
                {/if}
                {#if advice.cause.key === 'uncovered.cause.busy' && plan.lowerBound === null}{t(
                    'uncovered.mayReplan',
                  )}{/if}
              </p>
            {/if}
          </div>
          {#if editor.isOpen}
            {#if remedy?.oneMore}
              {@const { oneMore } = remedy}
              <Button
                label={t('uncovered.action.oneMore')}
                title={t('uncovered.action.oneMore.detail')}
                disabled={editor.task.busy || loader.task.busy}
                onclick={() => addVehicle(request, oneMore)}
              />
            {/if}
            {#if advice?.hasOptions}
              <Button
                label={t('todo.action.otherRide')}
                disabled={editor.task.busy}
                onclick={() => (covering = request)}
              />
            {/if}
            <Button
              label={t('todo.action.leaveOut')}
              look="quiet"
              disabled={editor.task.busy}
              onclick={() => (leaving = request)}
            />
          {/if}
        </li>
      {/each}
    </ul>
    <ErrorNotice error={loader.task.error} />
  </section>
{/if}
{#if covering}
  <CoverDialog
    request={covering.id}
    name={plan.patients[covering.id]?.name ?? ''}
    onclose={() => (covering = null)}
  />
{/if}
{#if leaving}
  <LeaveOutDialog
    request={leaving}
    name={plan.patients[leaving.id]?.name ?? ''}
    onclose={() => (leaving = null)}
  />
{/if}

<style>
  section {
    --control-height: 26px;
    overflow: hidden;
    border: 2px solid var(--danger);
    border-radius: var(--radius);
    background: var(--danger-wash);
  }

  header {
    --control-height: 22px;
    padding: 3px 10px 5px;
    background: var(--danger);
    color: var(--paper);
  }

  h2 {
    flex: none;
    font-size: inherit;
  }

  ul {
    max-height: 40vh;
    overflow-y: auto;
  }

  li {
    flex-wrap: wrap;
    padding: 5px 10px;
  }

  li > div {
    flex-basis: 400px;
  }

  li + li {
    border-top: 1px solid color-mix(in srgb, var(--danger) 20%, transparent);
  }
</style>
