<script lang="ts">
  import { areaGaps } from '../../shared/setup/area-gaps';
  import type { Carrier } from '../../shared/setup/carrier';
  import { municipalityNamed } from '../../shared/setup/municipalities';
  import type { Setup } from '../../shared/setup/setup';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import Notice from '../kit/Notice.svelte';
  import Placeholder from '../kit/Placeholder.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';

  interface Props {
    setup: Setup;
    /** The carrier whose areas stand out on the map. */
    shown: Carrier | undefined;
    onchange(carrier: Carrier): void;
  }

  let { setup, shown, onchange }: Props = $props();
  const counts = new Loader(() => () => json(api.setup.municipalities.$get()));
  const outlines = new Loader(() => () => json(api.map.municipalities.$get()));
  // The map's library is most of the window's code, so it loads only where a map is shown.
  const areaMap = import('../map/AreaMap.svelte');
  const gaps = $derived(areaGaps(setup.carriers, counts.value ?? []));
  const withAreas = $derived(setup.carriers.filter(({ areas }) => areas));
  const takesAnyone = $derived(setup.carriers.find(({ areas }) => !areas));
  let giving = $state<Partial<Record<string, string>>>({});

  function give(municipality: string): void {
    const carrier = withAreas.find(({ id }) => id === giving[municipality]);
    giving[municipality] = undefined;
    if (carrier) onchange({ ...$state.snapshot(carrier), areas: [...(carrier.areas ?? []), municipality] });
  }
</script>

<Card
  title={t('areas.title')}
  lead={t(outlines.value?.isApproximate === false ? 'areas.lead' : 'areas.approximate')}
>
  {#if !counts.value}
    <Placeholder error={counts.task.error} onretry={counts.load} />
  {:else if gaps.length === 0}
    <p class="soft" role="status">{t(counts.value.length > 0 ? 'areas.noGaps' : 'areas.noPatients')}</p>
  {:else}
    <Notice
      kind={takesAnyone ? 'info' : 'warning'}
      text={takesAnyone
        ? t('areas.gaps.taken', { name: takesAnyone.name })
        : t(setup.vehicles.length > 0 ? 'areas.gaps.fleet' : 'areas.gaps')}
    />
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, and may hold nothing else that takes the focus) -->
    <ul tabindex="0" aria-label={t('areas.key.gap')}>
      {#each gaps as { municipality, patients } (municipality)}
        <li class="inline">
          <span class="spacer">
            {municipality || t('areas.unknown')}
            <span class="soft small figure">{t('areas.patients', { count: patients })}</span>
          </span>
          {#if !municipalityNamed(municipality)}
            <span class="soft small">{t('areas.correct')}</span>
          {:else if withAreas.length > 0}
            <select aria-label={t('areas.giveTo', { municipality })} bind:value={giving[municipality]}>
              <option value={undefined}>{t('areas.choose')}</option>
              {#each withAreas as { id, name } (id)}<option value={id}>{name}</option>{/each}
            </select>
            <Button
              label={t('areas.give')}
              disabled={!giving[municipality]}
              onclick={() => give(municipality)}
            />
          {/if}
        </li>
      {/each}
    </ul>
  {/if}
  {#await areaMap then { default: AreaMap }}
    {#if outlines.value}
      <AreaMap
        shapes={outlines.value.shapes}
        carriers={setup.carriers}
        gaps={gaps.map(({ municipality }) => municipality)}
        areGapsTaken={!!takesAnyone}
        site={setup.sites[0]}
        {shown}
      />
    {:else}
      <Placeholder error={outlines.task.error} onretry={outlines.load} />
    {/if}
  {/await}
</Card>

<style>
  ul {
    --control-height: 26px;
    display: grid;
    gap: 4px;
    max-height: 138px;
    margin: -3px;
    padding: 3px;
    overflow: auto;
  }

  select {
    width: 130px;
  }
</style>
