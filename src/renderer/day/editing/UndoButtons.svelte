<script lang="ts">
  import { Redo2, Undo2 } from '@lucide/svelte';
  import Button from '../../kit/Button.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';

  const SIDES = [
    ['undo', Undo2],
    ['redo', Redo2],
  ] as const;

  const editor = getEditor();
</script>

{#each SIDES as [side, icon] (side)}
  {@const step = editor.view.steps[side]}
  <Button
    label={step ? t(`step.${side}`, { step: t(`step.${step}`) }) : t(`step.${side}.none`)}
    {icon}
    look="quiet"
    iconOnly
    disabled={!step || !editor.isOpen}
    onclick={() => editor.undoOrRedo(side)}
  />
{/each}
