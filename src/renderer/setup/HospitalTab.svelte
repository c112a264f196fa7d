<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { Setup } from '../../shared/setup/setup';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { session, t } from '../state/session.svelte';
  import { blankBase, blankSite, firstBase, type ListFilter } from './draft';
  import PlaceFields from './PlaceFields.svelte';

  let { draft = $bindable(), isListed }: { draft: Setup; isListed: ListFilter } = $props();

  // On the first run the garage is at the first site, until it is given a place of its own.
  let last = untrack(() => ({ ...draft.sites[0] }));
  $effect(() => {
    const { lat, lon } = draft.sites[0];
    untrack(() => {
      const base = draft.bases.at(0);
      const isWithSite = base && Object.is(base.lat, last.lat) && Object.is(base.lon, last.lon);
      if (isWithSite && !session.facts?.setup) Object.assign(base, { lat, lon });
      last = { ...draft.sites[0] };
    });
  });

  function remover(list: unknown[], index: number, mayBeEmpty = false): (() => void) | undefined {
    return list.length > 1 || mayBeEmpty ? () => list.splice(index, 1) : undefined;
  }
</script>

<Card
  title={t('sites.title')}
  lead={t('sites.lead')}
  adding={{ label: t('sites.add'), add: () => draft.sites.push(blankSite(draft.sites)) }}
>
  {#each draft.sites as site, index (site)}
    {#if isListed(site)}<PlaceFields
        bind:place={draft.sites[index]}
        field="sites[{index}]"
        near={draft.sites[0]}
        onremove={remover(draft.sites, index)}
      />{/if}
  {/each}
</Card>
{#if draft.bases.length === 0}
  <div>
    <Button
      label={t('fleet.start')}
      icon={Plus}
      look="quiet"
      onclick={() => draft.bases.push(firstBase(t('setup.firstBase'), draft.sites))}
    />
  </div>
{:else}
  <Card
    title={t('bases.title')}
    lead={t('bases.lead')}
    adding={{ label: t('bases.add'), add: () => draft.bases.push(blankBase(draft.bases)) }}
  >
    {#each draft.bases as base, index (base)}
      {@const hasVehicles = draft.vehicles.some((vehicle) => vehicle.base === base.id)}
      {#if isListed(base)}
        <PlaceFields
          bind:place={draft.bases[index]}
          field="bases[{index}]"
          near={draft.sites[0]}
          onremove={hasVehicles ? undefined : remover(draft.bases, index, draft.carriers.length > 0)}
        />
      {/if}
    {/each}
  </Card>
{/if}
