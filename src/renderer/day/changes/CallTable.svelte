<script lang="ts">
  import { wallClock } from '../../../shared/basics/clock';
  import { DIRECTIONS } from '../../../shared/model/request';
  import { pickupsIn, toldOf } from '../../../shared/views/patient-times';
  import DataTable from '../../kit/DataTable.svelte';
  import PatientName from '../../kit/PatientName.svelte';
  import { api } from '../../state/backend';
  import { t } from '../../state/session.svelte';
  import { timeColumn } from '../../tables/prescription-columns';
  import { getEditor } from '../state/day-editor.svelte';
  import type { SelectionProps } from '../state/selection';
  import type { CallRow } from './call-rows';

  /** Those whose times have changed come first, and the rest by pickup. */
  const STATUS_COLUMN = 5;

  let { rows, selection, onselect }: Omit<SelectionProps, 'plan'> & { rows: CallRow[] } = $props();
  const editor = getEditor();
  const { date, plan } = $derived(editor.view);

  function remarkOn({ due, rides }: CallRow): string {
    const held = pickupsIn(due?.holds ?? '').flatMap((time) => (time === null ? [] : [wallClock(time)]));
    const remarks = [
      !rides && t('calls.noRide'),
      held.length > 0 && t('calls.wasTold', { times: held.join(', ') }),
      due && rides && held.length === 0 && t('calls.new'),
    ];
    return remarks.filter(Boolean).join('. ');
  }

  function tick(
    { patient: { requisition, patientNumber }, rides }: CallRow,
    isTicked: boolean,
  ): Promise<void> {
    const times = isTicked ? toldOf(rides) : null;
    return editor.run(() => api.printing.told.$put({ json: { date, requisition, patientNumber, times } }));
  }

  function select({ rides }: CallRow): void {
    const way = rides?.outward ?? rides?.return;
    if (way) onselect({ service: way.service, request: way.request });
  }
</script>

{#snippet name({ patient, rides }: CallRow)}{#if rides}<PatientName
      patient={rides.patient}
    />{:else}{patient.name}{/if}{/snippet}
{#snippet remark(row: CallRow)}<span class={{ remark: row.due }} title={remarkOn(row)}>
    {remarkOn(row)}
  </span>{/snippet}
{#snippet box(row: CallRow)}
  <!-- The table reuses its rows as it scrolls and sorts. -->
  {#key row}
    <input
      type="checkbox"
      aria-label={t('calls.toldLabel', { name: row.patient.name })}
      checked={row.isTold}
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
      timeColumn<CallRow>(t(`journey.${direction}`), (row) => row.rides?.[direction]?.pickup),
    ),
    { label: t('calls.told'), width: 76, text: () => '', rank: (row) => Number(row.isTold), cell: box },
    {
      label: t('column.status'),
      width: 230,
      text: remarkOn,
      rank: (row) => -Number(remarkOn(row) !== ''),
      cell: remark,
    },
  ]}
  emphasis={(row) =>
    selection &&
    selection.request !== null &&
    plan?.patients[selection.request].requisition === row.patient.requisition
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
