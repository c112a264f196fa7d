<script lang="ts">
  import { Trash } from '@lucide/svelte';
  import type { Point } from '../../shared/basics/units';
  import { TREATMENTS } from '../../shared/records/prescription';
  import type { Locality } from '../../shared/setup/localities';
  import type { Base, Site } from '../../shared/setup/setup';
  import { isAroundPortugal } from '../../shared/travel/portugal';
  import Field from '../form/Field.svelte';
  import { NUMBER, OPTIONAL_NUMBER } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import SelectField from '../form/SelectField.svelte';
  import Button from '../kit/Button.svelte';
  import Notice from '../kit/Notice.svelte';
  import { localities } from '../map/localities.svelte';
  import TownField from '../map/TownField.svelte';
  import { t } from '../state/session.svelte';

  interface Props {
    place: Site | Base;
    field: string;
    /** Where the pin starts while this place has no position. */
    near: Point;
    /** Absent for the last one, and for a base that has vehicles. */
    onremove?: () => void;
  }

  let { place = $bindable(), field, near, onremove }: Props = $props();
  // Only a warning: a setup may be anywhere, so long as its places are together.
  const isAbroad = $derived(Number.isFinite(place.lat + place.lon) && !isAroundPortugal(place));
  const isTownCentre = $derived(
    localities.all.some(({ lat, lon }) => lat === place.lat && lon === place.lon),
  );
  /** The municipality that the town gave. One that was typed is left alone. */
  let suggested = '';

  function onplace(point: Point, town?: Locality): void {
    Object.assign(place, point);
    if (town && 'municipality' in place && ['', suggested].includes(place.municipality))
      place.municipality = suggested = town.municipality;
  }
</script>

{#snippet coordinates()}
  <ParsedField label={t('column.lat')} field="{field}.lat" width={104} as={NUMBER} bind:value={place.lat} />
  <ParsedField label={t('column.lon')} field="{field}.lon" width={104} as={NUMBER} bind:value={place.lon} />
{/snippet}

<div class="item">
  <div class="fields">
    <Field label={t('place.name')} field="{field}.name" bind:value={place.name} />
    <TownField label={t('town.label')} {place} {field} {near} {onplace} />
    {#if !('municipality' in place)}{@render coordinates()}{/if}
    <Button
      label={t('action.remove')}
      icon={Trash}
      look="quiet"
      iconOnly
      disabled={!onremove}
      onclick={onremove}
    />
  </div>
  {#if isAbroad}<Notice kind="warning" text={t('setup.abroad')} />{/if}
  {#if 'municipality' in place}
    {@const site = place}
    <div class="fields">
      <Field
        label={t('column.municipality')}
        field="{field}.municipality"
        width={220}
        bind:value={site.municipality}
      />
      <ParsedField
        label={t('place.usualMinutes')}
        field="{field}.usualMinutes"
        width={170}
        as={OPTIONAL_NUMBER}
        bind:value={() => site.usualMinutes ?? null, (minutes) => (site.usualMinutes = minutes ?? undefined)}
      />
      <SelectField
        label={t('treatment.label')}
        width={220}
        options={TREATMENTS.map((treatment) => [treatment, t(`treatment.${treatment}`)] as const)}
        bind:value={() => site.treatment ?? 'single', (treatment) => (site.treatment = treatment)}
      />
      {@render coordinates()}
    </div>
    {#if isTownCentre}<p class="soft small">{t('town.isCentre')}</p>{/if}
  {/if}
</div>
