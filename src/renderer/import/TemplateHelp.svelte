<script lang="ts">
  import { choiceFor } from '../../shared/import/choices';
  import { HEADERS, TEMPLATE_COLUMNS } from '../../shared/import/columns';
  import type { Site } from '../../shared/setup/setup';
  import { t } from '../state/session.svelte';

  let { sites }: { sites: Site[] } = $props();
  const columnsByWords = $derived(
    Map.groupBy(TEMPLATE_COLUMNS, (column) => choiceFor(column, sites)?.words.join(' · ')),
  );
</script>

<details>
  <summary>{t('import.templateValues')}</summary>
  <p>{t('import.templateRows')}</p>
  <dl>
    {#each columnsByWords as [words, columns] (words)}
      {#if words}
        <dt class="soft">{columns.map((column) => HEADERS[column]).join(', ')}</dt>
        <dd>{words}</dd>
      {/if}
    {/each}
  </dl>
</details>

<style>
  summary {
    cursor: pointer;
  }

  p {
    margin: 8px 0;
  }

  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    gap: 4px 12px;
    overflow-wrap: anywhere;
  }
</style>
