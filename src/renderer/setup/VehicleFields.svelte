<script lang="ts">
  import { Plus, Trash, X } from '@lucide/svelte';
  import { type Base, type Vehicle, VEHICLE_CLASSES } from '../../shared/setup';
  import { USUAL_LAYOUTS } from '../../shared/setup-defaults';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { t } from '../state/session.svelte';
  import { getFaults } from './draft';
  import Field from './Field.svelte';
  import NumberField from './NumberField.svelte';

  interface Props {
    vehicle: Vehicle;
    field: string;
    bases: Base[];
    onremove(): void;
  }

  const PLACES = ['seats', 'wheelchairs', 'stretchers'] as const;

  let { vehicle = $bindable(), field, bases, onremove }: Props = $props();
  const faults = getFaults();
  /** A fault that belongs to no single input. */
  const jointFault = $derived(
    faults().find(
      (fault) => fault.field.startsWith(`${field}.`) && /\.(shift|layouts\[\d+\])$/.test(fault.field),
    ),
  );

  /** 7, 7h, 7h30 and 7.30 become HH:MM. */
  function tidyShift(): void {
    vehicle.shift.forEach((time, at) => {
      const [, hours, minutes = '00'] = /^(\d{1,2})(?:[h.:](\d\d)?)?$/i.exec(time.trim()) ?? [];
      if (hours) vehicle.shift[at] = `${hours.padStart(2, '0')}:${minutes}`;
    });
  }

  /** Layouts that the user has not touched follow the class. */
  function followClass(): void {
    const isUsual = Object.values(USUAL_LAYOUTS).some(
      (usual) => JSON.stringify(usual) === JSON.stringify(vehicle.layouts),
    );
    if (isUsual) vehicle.layouts = structuredClone(USUAL_LAYOUTS[vehicle.class]);
  }
</script>

<div class="vehicle" role="group" aria-label={vehicle.id}>
  <div class="fields">
    <Field label={t('vehicle.id')} field="{field}.id" width={120} bind:value={vehicle.id} />
    <Field
      label={t('vehicle.plate')}
      field="{field}.plate"
      width={120}
      placeholder="AA-00-AA"
      bind:value={vehicle.plate}
    />
    <label>
      <span class="soft small">{t('vehicle.class')}</span>
      <select bind:value={vehicle.class} onchange={followClass}>
        {#each VEHICLE_CLASSES as option (option)}<option value={option}>
            {t(`class.${option}`)}
          </option>{/each}
      </select>
    </label>
    <label class="spacer">
      <span class="soft small">{t('vehicle.base')}</span>
      <select bind:value={vehicle.base}>
        {#each bases as base (base.id)}<option value={base.id}>{base.name}</option>{/each}
      </select>
    </label>
    <Field
      label={t('vehicle.shiftFrom')}
      field="{field}.shift[0]"
      width={104}
      onblur={tidyShift}
      bind:value={vehicle.shift[0]}
    />
    <Field
      label={t('vehicle.shiftUntil')}
      field="{field}.shift[1]"
      width={104}
      onblur={tidyShift}
      bind:value={vehicle.shift[1]}
    />
    <Button label={t('action.remove')} icon={Trash} look="quiet" iconOnly onclick={onremove} />
  </div>
  <div class="inline layouts">
    {#each vehicle.layouts as layout, at (layout)}
      <div class="inline layout">
        {#each PLACES as place (place)}
          <NumberField
            label={t(`layout.${place}`)}
            labelHidden
            field="{field}.layouts[{at}].{place}"
            width={30}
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
            onclick={() => vehicle.layouts.splice(at, 1)}
          />
        {/if}
      </div>
    {/each}
    <Button
      label={t('layout.add')}
      icon={Plus}
      look="quiet"
      onclick={() => vehicle.layouts.push({ seats: 4, wheelchairs: 0, stretchers: 0 })}
    />
  </div>
  <ErrorNotice error={jointFault?.reason ?? null} />
</div>

<style>
  .vehicle {
    display: grid;
    gap: 8px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }

  label {
    display: grid;
    gap: 2px;
  }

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
