<script lang="ts">
  import { wallClock } from '../../shared/clock';
  import { type PatientTimes, pickupsIn, toldOf } from '../../shared/patient-times';
  import { DIRECTIONS } from '../../shared/plan';
  import { api } from '../backend';
  import { timeColumn } from '../day/prescription-columns';
  import type { SelectionProps } from '../day/selection';
  import { getEditor } from '../editing/day-editor.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import PatientName from '../kit/PatientName.svelte';
  import { t } from '../state/session.svelte';

  /** Those whose times have changed come first, and the rest by pickup. */
  const STATUS_COLUMN = 5;

  let { rows, plan, selection, onselect }: SelectionProps & { rows: PatientTimes[] } = $props();
  const editor = getEditor();
  const told = $derived(new Map(editor.view.paper.told));
  const changed = $derived(new Set(editor.view.paper.changedTimes));
  const isTold = (row: PatientTimes): boolean => told.get(row.patient.requisition) === toldOf(row);

  function remarkOn(row: PatientTimes): string {
    const earlier = isTold(row) ? '' : told.get(row.patient.requisition);
    if (!earlier) return changed.has(row.patient.requisition) ? t('calls.changed') : '';
    return t('calls.wasTold', {
      times: pickupsIn(earlier)
        .flatMap((time) => (time === null ? [] : [wallClock(time)]))
        .join(', '),
    });
  }

  function tick(row: PatientTimes, isTicked: boolean): Promise<void> {
    return editor.run(() =>
      api.paper.told.$put({
        json: { date: plan.date, requisition: row.patient.requisition, times: isTicked ? toldOf(row) : null },
      }),
    );
  }

  function select(row: PatientTimes): void {
    const leg = row.outward ?? row.return;
    if (leg) onselect({ service: leg.service, request: leg.ride.request });
  }
</script>

{#snippet name(row: PatientTimes)}<PatientName patient={row.patient} />{/snippet}
{#snippet remark(row: PatientTimes)}<span class="remark">{remarkOn(row)}</span>{/snippet}
{#snippet box(row: PatientTimes)}
  <!-- The table reuses its rows as it scrolls and sorts. -->
  {#key row}
    <input
      type="checkbox"
      aria-label={t('calls.toldLabel', { name: row.patient.name })}
      checked={isTold(row)}
      onchange={({ currentTarget }) => tick(row, currentTarget.checked)}
    />
  {/key}
{/snippet}

<DataTable
  label={t('calls.tab')}
  {rows}
  sortedBy={STATUS_COLUMN}
  columns={[
    { label: t('column.patient'), text: (row) => row.patient.name, cell: name },
    { label: t('column.phone'), width: 120, text: (row) => row.patient.phone },
    ...DIRECTIONS.map((direction) =>
      timeColumn<PatientTimes>(t(`journey.${direction}`), (row) => row[direction]?.ride.pickup),
    ),
    { label: t('calls.told'), width: 76, text: () => '', rank: (row) => Number(isTold(row)), cell: box },
    {
      label: t('column.status'),
      width: 160,
      text: remarkOn,
      rank: (row) => -Number(remarkOn(row) !== ''),
      cell: remark,
    },
  ]}
  emphasis={(row) =>
    selection &&
    selection.request !== null &&
    plan.patients[selection.request].requisition === row.patient.requisition
      ? 'selected'
      : null}
  onselect={select}
/>

<style>
  input {
    vertical-align: middle;
  }

  .remark {
    color: var(--warning);
    font-weight: 500;
  }
</style>
