<!-- Gives a service another vehicle, or another time. Each is an edit of its own, so choosing one clears the other. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { fieldFaults } from '../../../shared/messages/field-faults';
  import { type Edit, editSchema } from '../../../shared/model/edits';
  import { vehicleOf } from '../../../shared/model/plan';
  import { FLEET } from '../../../shared/model/provider';
  import { directionsOf } from '../../../shared/model/request';
  import type { NumberedService } from '../../../shared/rules/judge-plan';
  import type { PlanView } from '../../../shared/views/plan-view';
  import { provideFaults } from '../../form/faults';
  import { OPTIONAL_NUMBER } from '../../form/notations';
  import ParsedField from '../../form/ParsedField.svelte';
  import SelectField from '../../form/SelectField.svelte';
  import Button from '../../kit/Button.svelte';
  import { Loader } from '../../state/loader.svelte';
  import { session, t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { vehicleName } from '../state/edit-text';
  import EditDialog from './EditDialog.svelte';

  const NO_SHIFT: Record<'outward' | 'return', number | null> = { outward: null, return: null };

  let { plan, service, onclose }: { plan: PlanView; service: NumberedService; onclose(): void } = $props();
  let vehicle = $state(untrack(() => service.vehicle));
  let shift = $state({ ...NO_SHIFT });
  const editor = getEditor();
  const targets = new Loader(() => () => editor.targets({ service: service.number }));
  const options = $derived(
    plan.day.vehicles.map(({ id: each }) => {
      const target = targets.value?.find(({ edit }) => edit.kind === 'reassign' && edit.vehicle === each);
      return [
        each,
        [vehicleName(plan, each), ...(target ? [`✓ ${session.words.change(target.costChange)}`] : [])].join(
          ' · ',
        ),
      ] as const;
    }),
  );
  const shifting = $derived<Edit>({
    kind: 'shift',
    service: service.number,
    outward: shift.outward ?? 0,
    return: shift.return ?? 0,
  });
  const faults = $derived(fieldFaults(editSchema, shifting));
  const edit = $derived.by((): Edit | null => {
    if (vehicle !== service.vehicle) return { kind: 'reassign', service: service.number, vehicle };
    return faults.length === 0 && (shift.outward || shift.return) ? shifting : null;
  });
  provideFaults(() => faults);

  function takeOut(id: string): void {
    void editor.setOutOfService(id, true);
    onclose();
  }
</script>

<EditDialog title={t('service.name', { number: service.number })} {plan} {edit} {onclose}>
  <div class="fields">
    <SelectField
      label={t('edit.vehicle')}
      {options}
      bind:value={vehicle}
      onchange={() => (shift = { ...NO_SHIFT })}
    />
    {#each directionsOf(service) as direction (direction)}
      <ParsedField
        label={t(`edit.shift.${direction}`)}
        field={direction}
        width={200}
        as={OPTIONAL_NUMBER}
        placeholder="0"
        bind:value={shift[direction]}
        oninput={() => (vehicle = service.vehicle)}
      />
    {/each}
  </div>
  <p class="soft small">{t('edit.shiftHint')}</p>
  {#snippet actions()}
    {@const { name: id, provider } = vehicleOf(plan.day, service)}
    {#if id && provider === FLEET}
      <Button label={t('fleet.takeOut', { vehicle: id })} look="quiet" onclick={() => takeOut(id)} />
    {/if}
  {/snippet}
</EditDialog>
