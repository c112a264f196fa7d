<script lang="ts">
  import { Plus, Trash, X } from '@lucide/svelte';
  import { VEHICLE_CLASSES } from '../../shared/setup/fields';
  import type { Base, Vehicle } from '../../shared/setup/setup';
  import { USUAL_LAYOUTS } from '../../shared/setup/setup-defaults';
  import Field from '../form/Field.svelte';
  import FieldFault from '../form/FieldFault.svelte';
  import { CLOCK, DATES, NAMES, NUMBER } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import SelectField from '../form/SelectField.svelte';
  import WeekdaysField from '../form/WeekdaysField.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';

  interface Props {
    vehicle: Vehicle;
    field: string;
    bases: Base[];
    onremove(): void;
  }

  const PLACES = ['seats', 'wheelchairs', 'stretchers'] as const;

  let { vehicle = $bindable(), field, bases, onremove }: Props = $props();

  /** Layouts that the user has not touched follow the class. */
  function followClass(): void {
    const isUsual = Object.values(USUAL_LAYOUTS).some(
      (usual) => JSON.stringify(usual) === JSON.stringify(vehicle.layouts),
    );
    if (isUsual) vehicle.layouts = structuredClone(USUAL_LAYOUTS[vehicle.class]);
  }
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
    <SelectField
      label={t('vehicle.class')}
      width={130}
      options={VEHICLE_CLASSES.map((each) => [each, t(`class.${each}`)] as const)}
      onchange={followClass}
      bind:value={vehicle.class}
    />
    <SelectField
      label={t('vehicle.base')}
      field="{field}.base"
      options={bases.map(({ id, name }) => [id, name] as const)}
      bind:value={vehicle.base}
    />
    <ParsedField
      label={t('vehicle.shiftFrom')}
      field="{field}.shift[0]"
      width={104}
      as={CLOCK}
      bind:value={vehicle.shift[0]}
    />
    <ParsedField
      label={t('vehicle.shiftUntil')}
      field="{field}.shift[1]"
      width={104}
      as={CLOCK}
      bind:value={vehicle.shift[1]}
    />
    <Button label={t('action.remove')} icon={Trash} look="quiet" iconOnly onclick={onremove} />
  </div>
  <FieldFault field="{field}.shift" />
  <div class="fields">
    <WeekdaysField
      label={t('vehicle.weekdaysOff')}
      field="{field}.weekdaysOff"
      bind:value={vehicle.weekdaysOff}
    />
    <ParsedField
      label={t('vehicle.datesOff')}
      field="{field}.datesOff"
      placeholder={t('vehicle.datesOff.example')}
      as={DATES}
      bind:value={vehicle.datesOff}
    />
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
  <div class="inline layouts">
    {#each vehicle.layouts as layout, index (layout)}
      <div class="inline layout">
        {#each PLACES as place (place)}
          <ParsedField
            label={t(`layout.${place}`)}
            labelHidden
            field="{field}.layouts[{index}].{place}"
            width={30}
            as={NUMBER}
            bind:value={layout[place]}
          />
          <span class="soft small" aria-hidden="true">{t(`layout.${place}.short`)}</span>
        {/each}
        {#if vehicle.layouts.length > 1}
          <Button
            label={t('layout.remove')}
            icon={X}
            look="quiet"
            iconOnly
            onclick={() => vehicle.layouts.splice(index, 1)}
          />
        {/if}
        <FieldFault field="{field}.layouts[{index}]" />
      </div>
    {/each}
    <Button
      label={t('layout.add')}
      icon={Plus}
      look="quiet"
      onclick={() => vehicle.layouts.push({ seats: 4, wheelchairs: 0, stretchers: 0 })}
    />
  </div>
</div>

<style>
  .layouts {
    --control-height: 26px;
    flex-wrap: wrap;
  }

  .layout {
    gap: 5px;
    padding: 4px 6px;
    border-radius: var(--radius);
    background: var(--wash);
  }

  .layout :global(label:has([aria-invalid='true'])) {
    min-width: 130px;
  }
</style>
