<!-- What follows the pointer during a drag, and what came of the last edit. -->
<script lang="ts">
  import { X } from '@lucide/svelte';
  import { namedPlace } from '../../../shared/model/day';
  import type { PlanView } from '../../../shared/views/plan-view';
  import Button from '../../kit/Button.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { getDrag } from '../state/drag.svelte';
  import { type Held, patientAt } from '../state/drop-rules';
  import { editText } from '../state/edit-text';
  import VerdictNote from './VerdictNote.svelte';

  const SAVED_SHOWN_MS = 4000;

  let { plan }: { plan: PlanView } = $props();
  const [editor, drag] = [getEditor(), getDrag()];

  function nameOf({ service, stop }: Held): string {
    if (!stop) return t('service.name', { number: service.number });
    const request = patientAt(service, stop);
    return request ? plan.patients[request].name : namedPlace(plan.day, stop.place).name;
  }

  $effect(() => {
    if (!editor.outcome || 'refused' in editor.outcome) return undefined;
    const timer = setTimeout(() => (editor.outcome = null), SAVED_SHOWN_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if drag.held}
  {@const { x, y } = drag.pointer}
  {@const destination = drag.edit && editText(plan, drag.edit)}
  <div
    class="card follows"
    role="tooltip"
    style:translate="calc({x}px + {x > innerWidth * 0.7 ? '-100% - 14px' : '14px'}) calc({y}px + {y >
    innerHeight * 0.7
      ? '-100% - 16px'
      : '16px'})"
  >
    <p>
      <strong>{nameOf(drag.held)}</strong>{#if destination}&nbsp;→ {destination}{/if}
    </p>
    {#if drag.verdict}<VerdictNote {plan} verdict={drag.verdict} most={2} />{/if}
  </div>
{:else if editor.outcome}
  <div class="card inline toast" role={'refused' in editor.outcome ? 'alert' : 'status'}>
    {#if 'refused' in editor.outcome}
      <VerdictNote {plan} verdict={editor.outcome.refused} most={3} />
    {:else}
      <p>{editor.outcome.saved}</p>
    {/if}
    <Button
      label={t('action.close')}
      icon={X}
      look="quiet"
      iconOnly
      onclick={() => (editor.outcome = null)}
    />
  </div>
{/if}

<style>
  .card {
    position: fixed;
    z-index: 10;
    padding: 8px 12px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--paper);
    box-shadow: 0 4px 16px rgb(23 27 35 / 18%);
  }

  .follows {
    top: 0;
    left: 0;
    display: grid;
    gap: 4px;
    max-width: 380px;
    pointer-events: none;
  }

  .toast {
    --control-height: 24px;
    bottom: 16px;
    left: 16px;
    max-width: 560px;
  }
</style>
