<script lang="ts">
  import { CalendarPlus, Plus, Trash, X } from '@lucide/svelte';
  import type { CarrierVehicle } from '../../shared/setup/carrier';
  import Field from '../form/Field.svelte';
  import FieldFault from '../form/FieldFault.svelte';
  import { DATE, NUMBER, OPTIONAL_NUMBER } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';
  import ClassField from './ClassField.svelte';
  import { nextKind, UNSET } from './draft';
  import LayoutFields from './LayoutFields.svelte';
  import ShiftFields from './ShiftFields.svelte';

  let { kinds = $bindable(), field }: { kinds: CarrierVehicle[]; field: string } = $props();
</script>

{#each kinds as kind, index (kind)}
  {@const path = `${field}[${index}]`}
  <div class="item" role="group" aria-label={kind.id}>
    <div class="fields">
      <Field label={t('vehicle.id')} field="{path}.id" bind:value={kind.id} />
      <ClassField bind:vehicle={kinds[index]} />
      <ShiftFields field="{path}.shift" bind:shift={kind.shift} />
      <ParsedField
        label={t('carrier.atOnce')}
        field="{path}.atOnce"
        width={120}
        placeholder={t('carrier.atOnce.none')}
        as={OPTIONAL_NUMBER}
        bind:value={() => kind.atOnce ?? null, (count) => (kind.atOnce = count ?? undefined)}
      />
      <Button
        label={t('carrier.atOnceOn.add')}
        icon={CalendarPlus}
        onclick={() => kind.atOnceOn.push({ date: '', atOnce: UNSET })}
      />
      <Button
        label={t('action.remove')}
        icon={Trash}
        look="quiet"
        iconOnly
        onclick={() => kinds.splice(index, 1)}
      />
    </div>
    <FieldFault field="{path}.shift" />
    <LayoutFields field="{path}.layouts" bind:layouts={kind.layouts} />
    {#if kind.atOnceOn.length > 0}
      <div class="fields changes">
        {#each kind.atOnceOn as change, position (change)}
          <div class="fields">
            <ParsedField
              label={t('carrier.atOnceOn.date')}
              field="{path}.atOnceOn[{position}].date"
              width={112}
              as={DATE}
              bind:value={change.date}
            />
            <ParsedField
              label={t('carrier.atOnceOn.count')}
              field="{path}.atOnceOn[{position}].atOnce"
              width={112}
              as={NUMBER}
              bind:value={change.atOnce}
            />
            <Button
              label={t('carrier.atOnceOn.remove')}
              icon={X}
              look="quiet"
              iconOnly
              onclick={() => kind.atOnceOn.splice(position, 1)}
            />
          </div>
        {/each}
      </div>
    {/if}
  </div>
{/each}
<FieldFault {field} />
<div class="item">
  <p class="soft">{t('carrier.kinds.lead')}</p>
  <div><Button label={t('carrier.kinds.add')} icon={Plus} onclick={() => kinds.push(nextKind(kinds))} /></div>
</div>

<style>
  .changes {
    column-gap: 24px;
  }
</style>
