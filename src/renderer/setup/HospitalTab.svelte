<script lang="ts">
  import type { Setup } from '../../shared/setup/setup';
  import Card from '../kit/Card.svelte';
  import { t } from '../state/session.svelte';
  import { blankBase, blankSite, type ListFilter } from './draft';
  import PlaceFields from './PlaceFields.svelte';

  let { draft = $bindable(), isListed }: { draft: Setup; isListed: ListFilter } = $props();

  function remover(list: unknown[], index: number): (() => void) | undefined {
    return list.length > 1 ? () => list.splice(index, 1) : undefined;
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
        onremove={hasVehicles ? undefined : remover(draft.bases, index)}
      />
    {/if}
  {/each}
</Card>
