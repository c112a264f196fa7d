<script lang="ts">
  import { X } from '@lucide/svelte';
  import { fold, matchesQuery } from '../../shared/basics/folding';
  import { listsArea } from '../../shared/setup/area-gaps';
  import type { Carrier } from '../../shared/setup/carrier';
  import { areasIn, municipalityNamed } from '../../shared/setup/municipalities';
  import { MUNICIPALITIES } from '../../shared/setup/municipality-names';
  import Combobox from '../form/Combobox.svelte';
  import FieldFault from '../form/FieldFault.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';

  const MOST_MATCHES = 8;

  let { carrier = $bindable(), field }: { carrier: Carrier; field: string } = $props();
  let query = $state('');
  let box: HTMLElement;
  const matches = $derived.by(() => {
    const starts = (name: string): number => Number(fold(name).startsWith(fold(query)));
    return MUNICIPALITIES.filter((name) => matchesQuery(query, name))
      .sort((a, b) => starts(b) - starts(a) || a.length - b.length)
      .slice(0, MOST_MATCHES)
      .map((name) => ({ name }));
  });

  function add(names: string[]): void {
    query = '';
    for (const name of names) if (!listsArea(carrier, name)) carrier.areas = [...(carrier.areas ?? []), name];
  }

  function remove(index: number): void {
    const left = carrier.areas?.toSpliced(index, 1) ?? [];
    carrier.areas = left.length > 0 ? left : undefined;
    box.querySelector('input')?.focus();
  }
</script>

<h3>{t('carrier.areas')}</h3>
<p class="soft">{t(carrier.areas ? 'carrier.areas.lead' : 'carrier.areas.none')}</p>
<div class="inline wrapping" bind:this={box}>
  <Combobox
    label={t('carrier.areas.add')}
    placeholder={t('carrier.areas.add')}
    size={32}
    matches={areasIn(query).length > 1 ? null : matches}
    emptyText={t('carrier.areas.noMatch')}
    bind:query
    onchoose={({ name }) => add([name])}
    onleave={() => add(areasIn(query))}
  />
  {#each carrier.areas ?? [] as name, index (index)}
    <span class={['pill', municipalityNamed(name) ? 'info' : 'warning']}>
      {name}
      <Button
        label={t('carrier.remove', { name })}
        icon={X}
        look="quiet"
        iconOnly
        onclick={() => remove(index)}
      />
    </span>
  {/each}
</div>
<FieldFault {field} orWithin />
{#if carrier.areas}
  <label class="inline">
    <input type="checkbox" bind:checked={carrier.ownAreaOnly} />{t('carrier.ownAreaOnly')}
  </label>
{/if}

<style>
  .pill {
    --control-height: 24px;
    gap: 0;
    padding: 2px 4px 2px 12px;
  }
</style>
