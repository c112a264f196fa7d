<script lang="ts">
  import { wallClock } from '../../../shared/basics/clock';
  import { hireOn } from '../../../shared/model/day';
  import type { Edit } from '../../../shared/model/edits';
  import { HIRED } from '../../../shared/model/provider';
  import type { RequestId } from '../../../shared/model/request';
  import type { PlanView } from '../../../shared/views/plan-view';
  import ErrorNotice from '../../kit/ErrorNotice.svelte';
  import { Loader } from '../../state/loader.svelte';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { placeKey } from '../state/drop-rules';
  import { editText } from '../state/edit-text';
  import EditDialog from './EditDialog.svelte';

  let { plan, request, onclose }: { plan: PlanView; request: RequestId; onclose(): void } = $props();
  const editor = getEditor();
  const targets = new Loader(() => () => editor.targets({ request }));
  const legal = $derived(new Map(targets.value?.map((target) => [placeKey(target.edit), target])));

  /** Everywhere that the patient could be dragged to. */
  const places = $derived.by(() => {
    const own = plan.services.find(({ requests }) => requests.includes(request));
    const joins = plan.services
      .filter((service) => service !== own && service.journey === own?.journey)
      .sort((a, b) => Math.abs(a.start - (own?.start ?? 0)) - Math.abs(b.start - (own?.start ?? 0)))
      .map((service) => {
        const edit: Edit = { kind: 'join', request, service: service.number };
        const names = service.requests.map((member) => plan.patients[member].name).join(', ');
        return { edit, text: `${editText(plan, edit)} · ${wallClock(service.start)} · ${names}` };
      });
    const vehicles = new Set([
      ...(hireOn(plan.day) ? [HIRED] : []),
      ...plan.day.vehicles.map(({ id }) => id),
    ]);
    const moves = [...vehicles].flatMap((vehicle): Edit[] =>
      own?.requests.length !== 1
        ? [{ kind: 'separate', request, vehicle }]
        : vehicle === own.vehicle
          ? []
          : [{ kind: 'reassign', service: own.number, vehicle }],
    );
    return new Map(
      [...joins, ...moves.map((edit) => ({ edit, text: editText(plan, edit) }))].map((place) => [
        placeKey(place.edit),
        place,
      ]),
    );
  });
  let chosen = $derived([...legal.keys()].at(0) ?? null);
</script>

<EditDialog
  title={t('edit.moveTitle', { name: plan.patients[request].name })}
  {plan}
  edit={places.get(chosen ?? '')?.edit ?? null}
  {onclose}
>
  <select size="12" aria-label={t('edit.to')} bind:value={chosen}>
    {#if targets.value}
      <optgroup label={t('edit.withinRules')}>
        {#each legal as [key, { costChange }] (key)}
          <option value={key}>{session.words.change(costChange)} · {places.get(key)?.text}</option>
        {/each}
      </optgroup>
      <optgroup label={t('edit.elsewhere')}>
        {#each places as [key, { text }] (key)}
          {#if !legal.has(key)}<option value={key}>{text}</option>{/if}
        {/each}
      </optgroup>
    {/if}
  </select>
  <ErrorNotice error={targets.task.error} />
</EditDialog>

<style>
  select {
    height: 300px;
    padding: 4px;
  }

  optgroup {
    margin-top: 4px;
    color: var(--ink-soft);
    font-size: var(--text-small);
    font-weight: 500;
  }

  option {
    padding: 4px 8px;
    overflow: hidden;
    border-radius: 4px;
    color: var(--ink);
    font-size: 13px;
    font-weight: 400;
    text-overflow: ellipsis;
  }
</style>
