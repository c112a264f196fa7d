<script lang="ts">
  import type { Setup } from '../../shared/setup/setup';
  import HeldDialog from '../import/HeldDialog.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import EraseDialog from '../privacy/EraseDialog.svelte';
  import PatientDialog from '../records/PatientDialog.svelte';
  import PrescriptionDialog from '../records/PrescriptionDialog.svelte';
  import SeriesDialog from '../records/SeriesDialog.svelte';
  import HistoryDialog from '../savings/HistoryDialog.svelte';
  import { editors } from '../state/editors.svelte';

  let { setup }: { setup: Setup } = $props();
</script>

<ErrorNotice error={editors.task.error} />
{#each editors.stack as editor (editor)}
  {@const common = { setup, onclose: () => editors.close(editor) }}
  {#if editor.kind === 'patient'}
    <PatientDialog saved={editor.patient} onsaved={editor.onsaved} {...common} />
  {:else if editor.kind === 'prescription'}
    <PrescriptionDialog record={editor.record} date={editor.date} {...common} />
  {:else if editor.kind === 'series'}
    <SeriesDialog saved={editor.saved} changesFrom={editor.changesFrom} {...common} />
  {:else if editor.kind === 'history'}
    <HistoryDialog patient={editor.patient} onclose={common.onclose} />
  {:else if editor.kind === 'erase'}
    <EraseDialog patient={editor.patient} onclose={common.onclose} />
  {:else}
    <HeldDialog row={editor.row} {...common} />
  {/if}
{/each}
