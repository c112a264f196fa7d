<script lang="ts">
  import { type Cents, sumOf } from '../../shared/basics/units';
  import { carrierOf, vehicleOf } from '../../shared/model/plan';
  import type { RequestId } from '../../shared/model/request';
  import type { PatientSaving } from '../../shared/views/plan-view';
  import DataTable from '../kit/DataTable.svelte';
  import PatientName from '../kit/PatientName.svelte';
  import type { TableColumn } from '../kit/table-column';
  import { session, t } from '../state/session.svelte';
  import { timeColumn } from '../tables/prescription-columns';
  import type { SelectionProps } from './state/selection';

  let { rows, plan, selection, onselect }: SelectionProps & { rows: PatientSaving[] } = $props();

  const AMOUNTS = [
    ['column.individualCost', (row: PatientSaving): Cents => row.individualCost],
    ['column.share', (row: PatientSaving): Cents => row.share],
    ['totals.saving', (row: PatientSaving): Cents => row.individualCost - row.share],
  ] as const;

  const amountColumns = $derived(
    AMOUNTS.map(([key, rank]): TableColumn<PatientSaving> => ({
      label: t(key),
      width: 108,
      isFigure: true,
      rank,
      text: (row) => session.words.money(rank(row)),
    })),
  );

  const isOf = (row: PatientSaving, request: RequestId): boolean =>
    plan.patients[request].requisition === row.patient.requisition;

  function firstPickup(row: PatientSaving): number {
    const rides = row.services.flatMap((service) => service.rides);
    return Math.min(...rides.filter((ride) => isOf(row, ride.request)).map((ride) => ride.pickup));
  }

  function serviceNames({ services }: PatientSaving): string {
    const numbers = services.map((service) => service.number).join(', ');
    const driver = carrierOf(plan.day, services[0])?.name ?? vehicleOf(plan.day, services[0]).name;
    return services.length > 1 ? numbers : `${numbers} · ${driver ?? t('service.hired')}`;
  }

  function emphasis(row: PatientSaving): 'selected' | 'related' | null {
    if (!selection || !row.services.includes(selection.service)) return null;
    return isOf(row, selection.request ?? selection.service.requests[0]) ? 'selected' : 'related';
  }

  function select(row: PatientSaving): void {
    const [service] = row.services;
    onselect({ service, request: service.requests.find((request) => isOf(row, request)) ?? null });
  }
</script>

{#snippet name(row: PatientSaving)}<PatientName patient={row.patient} />{/snippet}

<DataTable
  label={t('tab.patients')}
  {rows}
  columns={[
    { label: t('column.patient'), text: (row) => row.patient.name, cell: name },
    { label: t('column.service'), width: 132, text: serviceNames },
    timeColumn(t('column.pickup'), firstPickup),
    ...amountColumns,
  ]}
  totals={[
    t('column.total'),
    '',
    '',
    ...AMOUNTS.map(([, amount]) => session.words.money(sumOf(rows, amount))),
  ]}
  {emphasis}
  onselect={select}
/>
