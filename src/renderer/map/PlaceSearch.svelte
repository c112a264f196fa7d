<!-- Finds a street, a town or pasted coordinates as they are typed. -->
<script lang="ts">
  import type { Locality } from '../../main/platform/gazetteer/gazetteer';
  import { fold, matchesQuery } from '../../shared/basics/folding';
  import type { Point } from '../../shared/basics/units';
  import { pointIn } from '../../shared/travel/point-text';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';

  interface Props {
    localities: Locality[];
    /** The streets nearest to it come first. */
    near: Point | null;
    onfound(point: Point, isExact: boolean): void;
  }

  type Match = Point & { name: string; locality: string; isExact: boolean };

  const MOST_TOWNS = 4;
  const MOST_MATCHES = 8;

  let { localities, near, onfound }: Props = $props();
  let query = $state('');
  let isOpen = $state(false);
  let active = $state(0);
  const uid = $props.id();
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
    localities
      .filter(({ name, municipality }) => matchesQuery(query, name, municipality))
      .sort(
        (a, b) =>
          Number(fold(b.name).startsWith(fold(query))) - Number(fold(a.name).startsWith(fold(query))) ||
          a.name.length - b.name.length,
      )
      .map((town): Match => ({
        ...town,
        locality: town.name === town.municipality ? '' : town.municipality,
        isExact: false,
      })),
  );
  const matches = $derived(
    [
      ...towns.slice(0, hasStreets ? MOST_TOWNS : MOST_MATCHES),
      ...(streets.value ?? []).map((street) => ({ ...street, isExact: true })),
    ].slice(0, MOST_MATCHES),
  );

  function oninput(): void {
    const pasted = pointIn(query);
    isOpen = !pasted && query.trim().length > 1;
    active = 0;
    const town = towns.find(({ name }) => fold(name) === fold(query));
    if (pasted) onfound(pasted, true);
    else if (town) onfound(town, false);
  }

  function choose(match: Match): void {
    isOpen = false;
    query = match.name;
    onfound(match, match.isExact);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!isOpen || !(step || event.key === 'Enter' || event.key === 'Escape')) return;
    event.preventDefault();
    if (step) active = (active + step + matches.length) % matches.length || 0;
    else if (event.key === 'Escape') isOpen = false;
    else if (matches[active]) choose(matches[active]);
  }
</script>

<div class="search">
  <input
    role="combobox"
    aria-label={label}
    aria-controls={uid}
    aria-expanded={isOpen}
    aria-activedescendant={isOpen && matches[active] ? `${uid}-${active}` : undefined}
    placeholder={label}
    autocomplete="off"
    bind:value={query}
    {oninput}
    {onkeydown}
    onblur={() => (isOpen = false)}
  />
  <div class="matches" id={uid} role="listbox" aria-label={t('place.matches')} hidden={!isOpen}>
    {#each matches as match, index (index)}
      <div
        id="{uid}-{index}"
        class="inline"
        role="option"
        tabindex="-1"
        aria-selected={index === active}
        onmousedown={() => choose(match)}
      >
        <span class="clipped">{match.name}</span>
        <span class="soft small clipped">{match.locality}</span>
      </div>
    {:else}
      <p class="soft">{t(streets.task.busy ? 'state.loading' : 'place.noMatch')}</p>
    {/each}
  </div>
</div>
<ErrorNotice error={streets.task.error} />

<style>
  .search {
    position: relative;
    display: grid;
  }

  .matches {
    position: absolute;
    z-index: 4;
    inset: calc(100% + 2px) 0 auto;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--paper);
    box-shadow: var(--shadow);
  }

  .matches > * {
    padding: 5px 8px;
    border-radius: 4px;
  }

  [role='option']:hover {
    background: var(--hover);
    cursor: pointer;
  }

  [role='option'][aria-selected='true'] {
    background: var(--accent-wash);
  }
</style>
