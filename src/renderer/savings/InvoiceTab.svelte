<script lang="ts">
  import type { Invoice } from './invoice.svelte';
  import KeptStatement from './KeptStatement.svelte';
  import NewStatement from './NewStatement.svelte';
  import StatementList from './StatementList.svelte';

  let { invoice }: { invoice: Invoice } = $props();
</script>

{#if invoice.file && invoice.draft}
  <NewStatement {invoice} file={invoice.file} draft={invoice.draft} />
{:else if invoice.keptId !== null}
  <KeptStatement {invoice} id={invoice.keptId} />
{:else}
  <StatementList {invoice} />
{/if}
