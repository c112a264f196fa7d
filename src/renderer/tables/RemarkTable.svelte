<!-- Rows of an export, each with something said about it and perhaps something to do. -->
<script
  lang="ts"
  generics="Row extends { requisition: string; name: string; date?: IsoDate | null } & Partial<RowPlace>"
>
  import type { Snippet } from 'svelte';
  import type { IsoDate } from '../../shared/basics/units';
  import { placeName, type RowPlace } from '../../shared/import/held-row';
  import Button from '../kit/Button.svelte';
  import { session, t } from '../state/session.svelte';

  interface Props {
    label: string;
    rows: Row[];
    remark: Snippet<[Row]>;
    actions?: Snippet<[Row]>;
  }

  const PAGE = 200;

  let { label, rows, remark, actions }: Props = $props();
  let shown = $state(PAGE);
  const hasDates = $derived(rows.some((row) => row.date));
  const hasLines = $derived(rows.some((row) => row.line));
</script>

<div class="scroller">
  <table aria-label={label}>
    <thead>
      <tr>
        {#if hasLines}<th>{t('column.line')}</th>{/if}
        {#if hasDates}<th>{t('column.date')}</th>{/if}
        <th>{t('column.requisition')}</th>
        <th>{t('column.patient')}</th>
        <th colspan={actions ? 2 : 1}>{t('column.details')}</th>
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, shown) as row, index (index)}
        <tr>
          {#if hasLines}<td class="figure">
              {placeName({ line: row.line ?? 0, sheet: row.sheet ?? '' })}
            </td>{/if}
          {#if hasDates}<td class="figure">{row.date ? session.words.shortDate(row.date) : ''}</td>{/if}
          <td>{row.requisition}</td>
          <td class="name">{row.name}</td>
          <td class="remark">{@render remark(row)}</td>
          {#if actions}<td><div class="inline actions">{@render actions(row)}</div></td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if rows.length > shown}<p><Button label={t('action.showMore')} onclick={() => (shown += PAGE)} /></p>{/if}
</div>

<style>
  .scroller {
    --control-height: 26px;
    overflow: auto;
  }

  thead {
    background: var(--wash);
  }

  th,
  td,
  p {
    padding: 7px 4px 7px 16px;
    border-bottom: 1px solid var(--line);
  }

  .name {
    width: 22%;
    min-width: 110px;
  }

  .remark {
    width: 60%;
    overflow-wrap: anywhere;
  }

  .actions {
    justify-content: end;
    gap: 4px;
    padding-right: 12px;
    white-space: nowrap;
  }
</style>
