<script lang="ts">
  import { VEHICLE_CLASSES } from '../../shared/setup/fields';
  import type { Vehicle } from '../../shared/setup/setup';
  import { USUAL_LAYOUTS } from '../../shared/setup/setup-defaults';
  import SelectField from '../form/SelectField.svelte';
  import { t } from '../state/session.svelte';

  let { vehicle = $bindable() }: { vehicle: Pick<Vehicle, 'class' | 'layouts'> } = $props();

  /** Layouts that the user has not touched follow the class. */
  function followClass(): void {
    const isUsual = Object.values(USUAL_LAYOUTS).some(
      (usual) => JSON.stringify(usual) === JSON.stringify(vehicle.layouts),
    );
    if (isUsual) vehicle.layouts = structuredClone(USUAL_LAYOUTS[vehicle.class]);
  }
</script>

<SelectField
  label={t('vehicle.class')}
  width={130}
  options={VEHICLE_CLASSES.map((each) => [each, t(`class.${each}`)] as const)}
  onchange={followClass}
  bind:value={vehicle.class}
/>
