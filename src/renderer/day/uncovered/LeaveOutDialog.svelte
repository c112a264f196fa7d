<!-- Which ways of an uncovered trip need no ride. A family may bring the patient and not fetch them. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { directionsOf, journeyOf, type Request } from '../../../shared/model/request';
  import { JOURNEYS } from '../../../shared/records/prescription';
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import ErrorNotice from '../../kit/ErrorNotice.svelte';
  import { api } from '../../state/backend';
  import { t } from '../../state/session.svelte';
  import { Task } from '../../state/task.svelte';
  import { getEditor } from '../state/day-editor.svelte';

  let { request, name, onclose }: { request: Request; name: string; onclose(): void } = $props();
  const whole = untrack(() => journeyOf(request.legs));
  let journey = $state(whole);
  const editor = getEditor();
  const task = new Task();

  async function leaveOut(): Promise<void> {
    const ways = directionsOf({ journey }).map((direction) => ({
      requisition: request.requisition,
      direction,
    }));
    await editor.change(() => api.changes['leave-out'].$post({ json: { ...editor.seen, ways } }));
    onclose();
  }
</script>

<Dialog
  title={t('todo.action.leaveOut')}
  subtitle={name}
  size="narrow"
  {onclose}
  onsubmit={() => task.busy || task.run(leaveOut)}
>
  <p>{t('uncovered.leaveOut.lead')}</p>
  <div role="radiogroup" aria-label={t('column.journey')}>
    {#each whole === 'round' ? JOURNEYS : [whole] as choice (choice)}
      <label class="inline">
        <input type="radio" value={choice} bind:group={journey} />{t(`journey.${choice}`)}
      </label>
    {/each}
  </div>
  {#snippet footer()}
    <div class="spacer"><ErrorNotice error={task.error} /></div>
    <Button label={t('action.cancel')} onclick={onclose} />
    <Button label={t('todo.action.noRide')} look="primary" type="submit" />
  {/snippet}
</Dialog>

<style>
  label {
    padding-block: 3px;
  }
</style>
