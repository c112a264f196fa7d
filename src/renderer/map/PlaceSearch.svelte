<!-- Finds a street, a town or pasted coordinates as they are typed. -->
<script lang="ts">
  import { fold } from '../../shared/basics/folding';
  import type { Point } from '../../shared/basics/units';
  import { searchLocalities, whereabouts } from '../../shared/setup/localities';
  import { pointIn } from '../../shared/travel/point-text';
  import Combobox from '../form/Combobox.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { localities } from './localities.svelte';

  interface Props {
    /** The streets nearest to it come first. */
    near: Point | null;
    onfound(point: Point, isExact: boolean): void;
  }

  type Match = Point & { name: string; detail: string; isExact: boolean };

  const MOST_TOWNS = 4;
  const MOST_MATCHES = 8;

  let { near, onfound }: Props = $props();
  let query = $state('');
  const centre = $derived(near ?? session.facts?.setup?.sites[0]);
  const hasStreets = $derived(!!session.facts?.roads.map);
  const label = $derived(t(hasStreets ? 'place.searchStreets' : 'place.search'));

  const streets = new Loader(() => {
    const asked = hasStreets &&
      centre &&
      query.trim() && { query, near: { lat: centre.lat, lon: centre.lon } };
    return async () => (asked ? json(api.roads.streets.$post({ json: asked })) : []);
  });
  const towns = $derived(
    searchLocalities(localities.all, query).map((town): Match => ({
      ...town,
      detail: whereabouts(town),
      isExact: false,
    })),
  );
  const matches = $derived(
    [
      ...towns.slice(0, hasStreets ? MOST_TOWNS : MOST_MATCHES),
      ...(streets.value ?? []).map((street) => ({ ...street, detail: street.locality, isExact: true })),
    ].slice(0, MOST_MATCHES),
  );

  function ontype(): void {
    const pasted = pointIn(query);
    const town = towns.find(({ name }) => fold(name) === fold(query));
    if (pasted) onfound(pasted, true);
    else if (town) onfound(town, false);
  }

  function onchoose(match: Match): void {
    query = match.name;
    onfound(match, match.isExact);
  }
</script>

<Combobox
  {label}
  placeholder={label}
  matches={pointIn(query) ? null : matches}
  emptyText={t(streets.task.busy ? 'state.loading' : 'place.noMatch')}
  bind:query
  {ontype}
  {onchoose}
/>
<ErrorNotice error={streets.task.error} />
