<!-- A sortable table that draws only the rows in view, so that thousands cost no more than thirty. -->
<script lang="ts" generics="Row">
  import { ArrowDown, ArrowUp } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { sumOf } from '../../shared/basics/units';
  import { session } from '../state/session.svelte';
  import { sortRows, type TableColumn } from './table-column';

  interface Props {
    label: string;
    rows: readonly Row[];
    columns: TableColumn<Row>[];
    /** The row that is selected, and others that belong with it. */
    emphasis?: (row: Row) => 'selected' | 'related' | null;
    onselect?: (row: Row) => void;
    /** In place of selecting: a click or Enter opens the row. */
    onopen?: (row: Row) => void;
    /** A text for each column. */
    totals?: string[];
    /** The column to sort by at first. */
    sortedBy?: number;
    isDescending?: boolean;
  }

  const ROW_HEIGHT = 32;
  const LEAST_SHARED_WIDTH = 130;
  const ROWS_BEYOND_VIEW = 10;

  let {
    label,
    rows,
    columns,
    emphasis,
    onselect,
    onopen,
    totals,
    sortedBy = 0,
    isDescending,
  }: Props = $props();
  let order = $state(untrack(() => ({ column: sortedBy, sign: isDescending ? -1 : 1 })));
  let scroller: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);

  const leastWidth = $derived(sumOf(columns, ({ width }) => width ?? LEAST_SHARED_WIDTH));
  const sorted = $derived(sortRows(rows, columns[order.column], order.sign, session.words.locale));
  const selectedAt = $derived(sorted.findIndex((row) => emphasis?.(row) === 'selected'));
  const first = $derived(Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - ROWS_BEYOND_VIEW));
  const inView = $derived(sorted.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * ROWS_BEYOND_VIEW));

  function sortBy(column: number): void {
    order = { column, sign: order.column === column ? -order.sign : 1 };
    scroller.scrollTop = 0;
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || !onselect || !sorted[selectedAt + step]) return;
    event.preventDefault();
    onselect(sorted[selectedAt + step]);
  }

  function openOrMove(event: KeyboardEvent & { currentTarget: HTMLElement }, row: Row): void {
    const { previousElementSibling, nextElementSibling } = event.currentTarget;
    const neighbour = { ArrowUp: previousElementSibling, ArrowDown: nextElementSibling }[event.key];
    if (event.key === 'Enter') onopen?.(row);
    else if (neighbour instanceof HTMLElement) neighbour.focus();
    else return;
    event.preventDefault();
  }

  function reveal(index: number): void {
    if (index < 0) return;
    const lowest = (index + (totals ? 3 : 2)) * ROW_HEIGHT - scroller.clientHeight;
    scroller.scrollTop = Math.min(index * ROW_HEIGHT, Math.max(scroller.scrollTop, lowest));
  }

  const selected = $derived(sorted[selectedAt] && columns[0].text(sorted[selectedAt]));
  $effect(() => {
    if (selected) untrack(() => reveal(selectedAt));
  });
</script>

<div bind:this={scroller} bind:clientHeight={height} onscroll={() => (scrollTop = scroller.scrollTop)}>
  <table
    role="grid"
    tabindex="0"
    aria-label={label}
    aria-rowcount={rows.length + 1}
    style:min-width="{leastWidth}px"
    style:--row="{ROW_HEIGHT}px"
    {onkeydown}
  >
    <thead>
      <tr>
        {#each columns as column, index (index)}
          {@const sign = order.column === index ? order.sign : 0}
          <th
            class={{ figure: column.isFigure }}
            style:width={column.width && `${column.width}px`}
            aria-sort={sign > 0 ? 'ascending' : sign < 0 ? 'descending' : undefined}
          >
            <button type="button" onclick={() => sortBy(index)}>
              {column.label}
              {#if sign > 0}<ArrowUp size={12} />{:else if sign < 0}<ArrowDown size={12} />{/if}
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody class={{ selectable: onselect ?? onopen }}>
      <tr aria-hidden="true" style:height="{first * ROW_HEIGHT}px"></tr>
      {#each inView as row, offset (first + offset)}
        <tr
          class={emphasis?.(row)}
          aria-rowindex={first + offset + 2}
          aria-selected={onselect && first + offset === selectedAt}
          tabindex={onopen && (offset === 0 ? 0 : -1)}
          onclick={() => (onselect ?? onopen)?.(row)}
          onkeydown={(event) => onopen && openOrMove(event, row)}
        >
          {#each columns as column, index (index)}
            <td
              class={['clipped', { figure: column.isFigure }]}
              title={column.isFigure ? undefined : column.text(row)}
            >
              {#if column.cell}{@render column.cell(row)}{:else}{column.text(row)}{/if}
            </td>
          {/each}
        </tr>
      {/each}
      <tr
        aria-hidden="true"
        style:height="{Math.max(0, sorted.length - first - inView.length) * ROW_HEIGHT}px"
      ></tr>
    </tbody>
    {#if totals}
      <tfoot>
        <tr>
          {#each columns as column, index (index)}<td class={{ figure: column.isFigure }}>
              {totals[index]}
            </td>{/each}
        </tr>
      </tfoot>
    {/if}
  </table>
</div>

<style>
  div {
    flex: 1;
    overflow: auto;
    overflow-anchor: none;
    scroll-padding: 40px 0;
    background: var(--paper);
  }

  table {
    table-layout: fixed;
    outline-offset: -2px;
  }

  th,
  td {
    height: var(--row);
    padding: 0 6px;
    box-shadow: 0 -1px var(--line) inset;

    &:first-child {
      padding-left: 16px;
    }

    &:last-child {
      padding-right: 16px;
    }
  }

  .figure {
    text-align: right;
  }

  thead,
  tfoot {
    position: sticky;
    background: var(--wash);
  }

  thead {
    top: 0;
  }

  tfoot {
    bottom: 0;
    font-weight: 600;
  }

  button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    white-space: nowrap;
  }

  tr {
    outline-offset: -2px;
  }

  .selectable tr:hover {
    background: var(--hover);
    cursor: pointer;
  }

  .selectable tr:is(.related, .selected) {
    background: var(--accent-wash);
  }

  .selected {
    font-weight: 600;
  }
</style>
