<script lang="ts" generics="Row extends HeldRow & { fileName?: string; hasEarlierVersion?: boolean }">
  import type { HeldRow } from '../../shared/prescription';
  import Button from '../kit/Button.svelte';
  import { session, t } from '../state/session.svelte';

  const PAGE = 200;

  let { rows, ondismiss }: { rows: Row[]; ondismiss?: (row: Row) => void } = $props();
  let shown = $state(PAGE);
</script>

<div>
  <table aria-label={t('held.tab')}>
    <thead>
      <tr>
        <th>{t('column.line')}</th>
        <th>{t('column.requisition')}</th>
        <th>{t('column.patient')}</th>
        <th colspan={ondismiss ? 2 : 1}>{t('column.reason')}</th>
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, shown) as row (row)}
        <tr>
          <td class="figure" title={row.fileName}>{row.line}</td>
          <td>{row.requisition}</td>
          <td>{row.name}</td>
          <td class="reason">
            {session.words.say(row.reason)}
            {#if row.hasEarlierVersion}<strong>{t('held.earlier')}</strong>{/if}
          </td>
          {#if ondismiss}<td><Button label={t('held.dismiss')} onclick={() => ondismiss(row)} /></td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if rows.length > shown}<p><Button label={t('action.showMore')} onclick={() => (shown += PAGE)} /></p>{/if}
</div>

<style>
  div {
    --control-height: 26px;
    overflow: auto;
  }

  thead {
    background: var(--wash);
  }

  th,
  td,
  p {
    padding: 7px 8px 7px 16px;
    border-bottom: 1px solid var(--line);
  }

  .reason {
    width: 45%;
    overflow-wrap: anywhere;
  }
</style>
