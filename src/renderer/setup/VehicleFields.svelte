<script lang="ts">
  import { Trash } from '@lucide/svelte';
  import type { Base, Vehicle } from '../../shared/setup/setup';
  import Field from '../form/Field.svelte';
  import FieldFault from '../form/FieldFault.svelte';
  import { NAMES } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import SelectField from '../form/SelectField.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';
  import ClassField from './ClassField.svelte';
  import DaysOffFields from './DaysOffFields.svelte';
  import LayoutFields from './LayoutFields.svelte';
  import ShiftFields from './ShiftFields.svelte';

  interface Props {
    vehicle: Vehicle;
    field: string;
    bases: Base[];
    onremove(): void;
  }

  let { vehicle = $bindable(), field, bases, onremove }: Props = $props();
</script>

<div class="item" role="group" aria-label={vehicle.id}>
  <div class="fields">
    <Field label={t('vehicle.id')} field="{field}.id" width={120} bind:value={vehicle.id} />
    <Field
      label={t('vehicle.plate')}
      field="{field}.plate"
      width={120}
      placeholder="AA-00-AA"
      bind:value={vehicle.plate}
    />
    <ClassField bind:vehicle />
    <SelectField
      label={t('vehicle.base')}
      field="{field}.base"
      options={bases.map(({ id, name }) => [id, name] as const)}
      bind:value={vehicle.base}
    />
    <ShiftFields field="{field}.shift" bind:shift={vehicle.shift} />
    <Button label={t('action.remove')} icon={Trash} look="quiet" iconOnly onclick={onremove} />
  </div>
  <FieldFault field="{field}.shift" />
  <div class="fields">
    <DaysOffFields {field} bind:owner={vehicle} />
    <ParsedField
      label={t('vehicle.drivers')}
      field="{field}.drivers"
      width={190}
      as={NAMES}
      bind:value={vehicle.drivers}
    />
    <Field
      label={t('vehicle.inemCertificate')}
      field="{field}.inemCertificate"
      width={120}
      bind:value={vehicle.inemCertificate}
    />
  </div>
  <LayoutFields field="{field}.layouts" bind:layouts={vehicle.layouts} />
</div>
