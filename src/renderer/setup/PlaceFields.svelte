<script lang="ts">
  import { MapPin, Trash } from '@lucide/svelte';
  import type { Locality } from '../../main/geo/gazetteer';
  import type { Base, Site } from '../../shared/setup';
  import type { Point } from '../../shared/units';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';
  import Field from './Field.svelte';
  import NumberField from './NumberField.svelte';
  import PlaceDialog from './PlaceDialog.svelte';

  interface Props {
    place: Site | Base;
    field: string;
    /** Where the map opens while this place has no position. */
    near: Point;
    /** Absent for the last one, and for a base that has vehicles. */
    onremove?: () => void;
  }

  let { place = $bindable(), field, near, onremove }: Props = $props();
  let isPicking = $state(false);

  function take(point: Point, nearest: Locality): void {
    Object.assign(place, point);
    if ('municipality' in place) place.municipality ||= nearest.municipality;
  }
</script>

<div class="fields">
  <Field label={t('place.name')} field="{field}.name" bind:value={place.name} />
  {#if 'municipality' in place}
    <Field
      label={t('place.municipality')}
      field="{field}.municipality"
      width={180}
      bind:value={place.municipality}
    />
  {/if}
  <NumberField label={t('place.lat')} field="{field}.lat" width={104} bind:value={place.lat} />
  <NumberField label={t('place.lon')} field="{field}.lon" width={104} bind:value={place.lon} />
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

{#if isPicking}
  <PlaceDialog
    start={place.lat && place.lon ? place : near}
    onpick={take}
    onclose={() => (isPicking = false)}
  />
{/if}
