<script lang="ts">
  import { Wrench } from '@lucide/svelte';
  import type { Cents } from '../../../shared/basics/units';
  import { isOff } from '../../../shared/model/provider';
  import type { Vehicle } from '../../../shared/setup/setup';
  import Button from '../../kit/Button.svelte';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import ToneIcon from '../state/ToneIcon.svelte';

  /** `cost` is what a drop on its row would change. */
  let { vehicle, cost }: { vehicle: Vehicle; cost: Cents | undefined } = $props();
  const editor = getEditor();
  const { id, plate } = $derived(vehicle);
  const current = $derived(session.facts?.setup?.vehicles.find((each) => each.id === id));
  const isOut = $derived(current?.datesOff.includes(editor.view.date) ?? false);
</script>

<span class={['inline', { isOut }]} title="{id} · {plate}">
  <ToneIcon tone={vehicle.class} /><span class="clipped spacer">{id}</span>
  {#if cost !== undefined}
    <span class="figure cost">{session.words.change(cost)}</span>
  {:else if current && editor.isOpen && (isOut || !isOff(current, editor.view.date))}
    <!-- A tab stop for every vehicle would bury the services. The keyboard has this under each service's vehicle and time. -->
    <Button
      label={t(isOut ? 'fleet.putBack' : 'fleet.takeOut', { vehicle: id })}
      icon={Wrench}
      look="quiet"
      iconOnly
      tabindex={isOut ? 0 : -1}
      onclick={() => editor.setOutOfService(id, !isOut)}
    />
  {/if}
</span>

<style>
  .inline {
    --control-height: 22px;
    gap: 5px;
    padding: 0 4px 0 16px;
    font-size: var(--text-small);
    font-weight: 500;
  }

  .inline:not(:hover, .isOut) :global(button) {
    position: absolute;
    opacity: 0;
    pointer-events: none;
  }

  .isOut {
    color: var(--danger);
  }

  .isOut .clipped {
    text-decoration: line-through;
  }

  .cost {
    color: var(--good);
    font-size: 10.5px;
    font-weight: 600;
  }
</style>
