<script lang="ts">
  import { untrack } from 'svelte';
  import type { IsoDate } from '../../shared/basics/units';
  import { type Scenario, scenarioSchema } from '../../shared/savings/scenario';
  import { VEHICLE_CLASSES } from '../../shared/setup/fields';
  import type { Setup } from '../../shared/setup/setup';
  import { NUMBER } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import SelectField from '../form/SelectField.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';
  import CarrierScenario from './CarrierScenario.svelte';
  import { LIMITS } from './scenario-text';

  interface Props {
    setup: Setup;
    date: IsoDate;
    disabled: boolean;
    oncompare(scenario: Scenario): void;
  }

  let { setup, date, disabled, oncompare }: Props = $props();
  let carrier = $state.raw<Scenario['carrier']>();
  const now = $derived({
    vdtd: setup.vehicles.filter((vehicle) => vehicle.class === 'vdtd').length,
    ambulance: setup.vehicles.filter((vehicle) => vehicle.class === 'ambulance').length,
    ...setup.rules,
  });
  const draft = $state(untrack(() => ({ ...now })));
  const isChanged = (field: keyof typeof now): boolean => draft[field] !== now[field];
  const scenario = $derived(
    scenarioSchema.safeParse(
      Object.fromEntries([
        ...VEHICLE_CLASSES.filter(isChanged).map((field) => [
          field,
          draft[field] < 0 ? NaN : draft[field] - now[field],
        ]),
        ...([...LIMITS, 'returns'] as const).filter(isChanged).map((field) => [field, draft[field]]),
        ...(carrier ? [['carrier', carrier]] : []),
      ]),
    ).data,
  );
</script>

{#if setup.carriers.length > 0}<CarrierScenario
    carriers={setup.carriers}
    {date}
    onchange={(change) => (carrier = change)}
  />{/if}
<div class="fields">
  {#each [...(setup.bases.length > 0 ? VEHICLE_CLASSES : []), ...LIMITS] as field (field)}
    <ParsedField
      label={t(`whatIf.field.${field}`)}
      {field}
      width={field === 'maxReturnWaitMinutes' ? 160 : 120}
      as={NUMBER}
      bind:value={draft[field]}
    />
  {/each}
  <SelectField
    label={t('whatIf.field.returns')}
    width={190}
    options={(['together', 'separate'] as const).map((way) => [way, t(`whatIf.${way}`)] as const)}
    bind:value={draft.returns}
  />
  <Button
    label={t('whatIf.compare')}
    look="primary"
    disabled={disabled || !scenario || Object.keys(scenario).length === 0}
    onclick={() => scenario && oncompare(scenario)}
  />
</div>
{#if !scenario}<p role="alert" class="small">{t('whatIf.badNumber')}</p>{/if}

<style>
  p {
    color: var(--danger);
  }
</style>
