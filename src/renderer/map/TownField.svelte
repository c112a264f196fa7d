<!-- Places something by its town, or more exactly on the map. It shows the town nearest to where the place is. -->
<script lang="ts">
  import { MapPin } from '@lucide/svelte';
  import { fold } from '../../shared/basics/folding';
  import type { Point } from '../../shared/basics/units';
  import { isSeat, type Locality, searchLocalities, whereabouts } from '../../shared/setup/localities';
  import Combobox from '../form/Combobox.svelte';
  import { getFaults } from '../form/faults';
  import Button from '../kit/Button.svelte';
  import { session, t } from '../state/session.svelte';
  import { localities } from './localities.svelte';
  import PlaceDialog from './PlaceDialog.svelte';

  interface Props {
    label: string;
    place: Point & { name: string };
    /** The path of the place, whose `lat` and `lon` may be at fault. */
    field: string;
    /** Where the pin starts while the place has no position. */
    near: Point;
    /** A town that is not known leaves the place without a position, and gives no `town`. */
    onplace(point: Point, town?: Locality): void;
  }

  const MOST_MATCHES = 8;

  let { label, place, field, near, onplace }: Props = $props();
  let typed = $state<string | null>(null);
  let isPicking = $state(false);
  const faults = getFaults();
  const town = $derived(localities.nearest(place));
  const fault = $derived(faults().find((each) => [`${field}.lat`, `${field}.lon`].includes(each.field)));
  const matches = $derived(
    (typed ? searchLocalities(localities.all, typed) : [])
      .slice(0, MOST_MATCHES)
      .map((each) => ({ ...each, detail: whereabouts(each) })),
  );
  const start = $derived(
    [place, near].find(({ lat, lon }) => Math.abs(lat) <= 90 && Math.abs(lon) <= 180) ?? null,
  );

  function take({ lat, lon }: Point, nearest: Locality): void {
    typed = null;
    onplace({ lat, lon }, nearest);
  }

  function onleave(): void {
    if (typed === null) return;
    const text = fold(typed);
    if (town && (text === '' || text === fold(town.name))) return void (typed = null);
    const named = matches.filter(({ name }) => fold(name) === text);
    const meant = [named, named.filter(isSeat), matches].find((found) => found.length === 1)?.[0];
    if (meant) take(meant, meant);
    else onplace({ lat: NaN, lon: NaN });
  }

  $effect(() => {
    if (town) typed = null;
  });
</script>

<div class="field spacer">
  <span class="soft small">{label}</span>
  <Combobox
    {label}
    {matches}
    placeholder={t('town.hint')}
    emptyText={t(localities.all.length > 0 ? 'town.noMatch' : 'state.loading')}
    aria-invalid={!!fault}
    bind:query={() => typed ?? town?.name ?? '', (text) => (typed = text)}
    onchoose={(match) => take(match, match)}
    {onleave}
  />
  {#if fault}
    <span class="small" data-fault>{town ? session.words.say(fault.reason) : t('town.missing')}</span>
  {/if}
</div>
<Button label={t('place.pick')} icon={MapPin} onclick={() => (isPicking = true)} />

{#if isPicking}
  <PlaceDialog subtitle={place.name} {start} near={null} onpick={take} onclose={() => (isPicking = false)} />
{/if}

<style>
  [data-fault] {
    color: var(--danger);
  }
</style>
