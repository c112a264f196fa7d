<script lang="ts">
  import { DIRECTIONS } from '../../shared/model/request';
  import type { Prescription } from '../../shared/records/prescription';
  import { classOf } from '../../shared/rules/judge';
  import type { NumberedService } from '../../shared/rules/judge-plan';
  import { ridesOf } from '../../shared/rules/rides';
  import DataTable from '../kit/DataTable.svelte';
  import PatientName from '../kit/PatientName.svelte';
  import { session, t } from '../state/session.svelte';
  import { columnsOf, prescriptionColumns, timeColumn } from '../tables/prescription-columns';
  import type { SelectionProps } from './state/selection';

  let { services, plan, selection, onselect }: SelectionProps & { services: NumberedService[] } = $props();
  const patientOf = (service: NumberedService): Prescription => plan.patients[service.requests[0]];
  const [patient, locality] = $derived.by(() => {
    const columns = prescriptionColumns(plan.setup);
    return columnsOf(patientOf, [columns.patient, columns.locality]);
  });
</script>

{#snippet name(service: NumberedService)}<PatientName patient={patientOf(service)} />{/snippet}

<DataTable
  label={t('tab.hired')}
  rows={services}
  columns={[
    { label: t('column.service'), width: 84, text: (service) => String(service.number) },
    { ...patient, cell: name },
    { ...locality, width: 130 },
    {
      label: t('vehicle.class'),
      width: 96,
      text: (service) => t(`class.${classOf(plan.day, service)}`),
    },
    ...DIRECTIONS.map((direction) =>
      timeColumn<NumberedService>(
        t(`journey.${direction}`),
        (service) => ridesOf(service, direction).at(0)?.pickup,
      ),
    ),
    {
      label: t('totals.cost'),
      width: 96,
      isFigure: true,
      text: ({ cost }) => session.words.money(cost),
      rank: ({ cost }) => cost,
    },
  ]}
  emphasis={(service) => (service === selection?.service ? 'selected' : null)}
  onselect={(service) => onselect({ service, request: null })}
/>
