<script lang="ts">
  import { Plus, X } from '@lucide/svelte';
  import type { Layout } from '../../shared/setup/setup';
  import FieldFault from '../form/FieldFault.svelte';
  import { NUMBER } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';

  const PLACES = ['seats', 'wheelchairs', 'stretchers'] as const;

  let { layouts = $bindable(), field }: { layouts: Layout[]; field: string } = $props();
</script>

<div class="inline layouts">
  {#each layouts as layout, index (layout)}
    <div class="inline layout">
      {#each PLACES as place (place)}
        <ParsedField
          label={t(`layout.${place}`)}
          labelHidden
          field="{field}[{index}].{place}"
          width={30}
          as={NUMBER}
          bind:value={layout[place]}
        />
        <span class="soft small" aria-hidden="true">{t(`layout.${place}.short`)}</span>
      {/each}
      {#if layouts.length > 1}
        <Button
          label={t('layout.remove')}
          icon={X}
          look="quiet"
          iconOnly
          onclick={() => layouts.splice(index, 1)}
        />
      {/if}
      <FieldFault field="{field}[{index}]" />
    </div>
  {/each}
  <Button
    label={t('layout.add')}
    icon={Plus}
    look="quiet"
    onclick={() => layouts.push({ seats: 4, wheelchairs: 0, stretchers: 0 })}
  />
</div>

<style>
  .layouts {
    --control-height: 26px;
    flex-wrap: wrap;
  }

  .layout {
    gap: 5px;
    padding: 4px 6px;
    border-radius: var(--radius);
    background: var(--wash);
  }

  .layout :global(label:has([aria-invalid='true'])) {
    min-width: 130px;
  }
</style>
