<script lang="ts">
  import { MapPin, Trash } from '@lucide/svelte';
  import type { Locality } from '../../main/platform/gazetteer/gazetteer';
  import type { Point } from '../../shared/basics/units';
  import { TREATMENTS } from '../../shared/records/prescription';
  import type { Base, Site } from '../../shared/setup/setup';
  import { isAroundPortugal } from '../../shared/travel/portugal';
  import Field from '../form/Field.svelte';
  import { NUMBER, OPTIONAL_NUMBER } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import SelectField from '../form/SelectField.svelte';
  import Button from '../kit/Button.svelte';
  import Notice from '../kit/Notice.svelte';
  import PlaceDialog from '../map/PlaceDialog.svelte';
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
  let isPicking = $state(false);
  const start = $derived(
    [place, near].find(({ lat, lon }) => Math.abs(lat) <= 90 && Math.abs(lon) <= 180) ?? null,
  );
  // Only a warning: a setup may be anywhere, so long as its places are together.
  const isAbroad = $derived(Number.isFinite(place.lat + place.lon) && !isAroundPortugal(place));

  function take(point: Point, nearest: Locality): void {
    Object.assign(place, point);
    if ('municipality' in place) place.municipality ||= nearest.municipality;
  }
</script>

<div class="item">
  <div class="fields">
    <Field label={t('place.name')} field="{field}.name" bind:value={place.name} />
    <ParsedField label={t('column.lat')} field="{field}.lat" width={104} as={NUMBER} bind:value={place.lat} />
    <ParsedField label={t('column.lon')} field="{field}.lon" width={104} as={NUMBER} bind:value={place.lon} />
    <Button label={t('place.pick')} icon={MapPin} onclick={() => (isPicking = true)} />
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
    </div>
  {/if}
</div>

{#if isPicking}
  <PlaceDialog subtitle={place.name} {start} near={null} onpick={take} onclose={() => (isPicking = false)} />
{/if}
