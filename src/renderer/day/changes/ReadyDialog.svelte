<script lang="ts">
  import { untrack } from 'svelte';
  import { minutesInto } from '../../../shared/basics/calendar';
  import { nowByWallClock } from '../../../shared/basics/system-clock';
  import { type Minutes, MINUTES_PER_DAY } from '../../../shared/basics/units';
  import { Refusal } from '../../../shared/messages/refusal';
  import type { RequestId } from '../../../shared/model/request';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { provideFaults } from '../../form/faults';
  import { TIME } from '../../form/notations';
  import ParsedField from '../../form/ParsedField.svelte';
  import { api, json } from '../../state/backend';
  import { Loader } from '../../state/loader.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import OptionsDialog from './OptionsDialog.svelte';

  /** A day's last rides may end this long after its midnight. */
  const SMALL_HOURS: Minutes = 360;

  let { plan, request, onclose }: { plan: PlanView; request: RequestId; onclose(): void } = $props();
  let at = $state<Minutes | null>(
    untrack(() => {
      const now = minutesInto(plan.date, nowByWallClock());
      return now >= 0 && now < MINUTES_PER_DAY + SMALL_HOURS ? now : plan.patients[request].end;
    }),
  );
  const isLate = untrack(() => (at ?? 0) > MINUTES_PER_DAY - SMALL_HOURS);
  const { seen } = getEditor();
  const ways = new Loader(() => {
    // After midnight, 01:30 is the night that ends this day.
    const asked = at !== null && at < SMALL_HOURS && isLate ? at + MINUTES_PER_DAY : at;
    return async () => {
      if (asked === null || Number.isNaN(asked)) throw new Refusal('setup.fault.clock');
      return json(api.changes['ways-home'].$post({ json: { ...seen, request, at: asked } }));
    };
  });
  provideFaults(() => []);
</script>

<!-- Options for the time typed before must not be accepted for this one. -->
<OptionsDialog
  title={t('ready.title', { name: plan.patients[request].name })}
  proposal={ways.task.busy ? null : ways.value}
  error={ways.task.error}
  onrenew={ways.load}
  direction="return"
  {onclose}
>
  <ParsedField label={t('ready.at')} field="at" width={110} as={TIME} bind:value={at} />
</OptionsDialog>
