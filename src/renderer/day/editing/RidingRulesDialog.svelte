<script lang="ts">
  import { untrack } from 'svelte';
  import { fieldFaults } from '../../../shared/messages/field-faults';
  import { type Wish, WISH_KINDS, wishSchema } from '../../../shared/model/riding-rules';
  import type { Patient } from '../../../shared/records/prescription';
  import type { Setup } from '../../../shared/setup/setup';
  import FieldFault from '../../form/FieldFault.svelte';
  import FormDialog from '../../form/FormDialog.svelte';
  import SelectField from '../../form/SelectField.svelte';
  import PatientPicker from '../../patients/PatientPicker.svelte';
  import WishList from '../../riding-rules/RidingRuleList.svelte';
  import { api } from '../../state/backend';
  import { t } from '../../state/session.svelte';

  let { patient, setup, onclose }: { patient: Patient; setup: Setup; onclose(): void } = $props();
  let kind = $state<Wish['kind']>('together');
  let partner = $state.raw<Patient | null>(null);
  let vehicle = $state(untrack(() => setup.vehicles.at(0)?.id ?? ''));
  const wish = $derived<Wish>({
    kind,
    patient: patient.patientNumber,
    other: kind === 'vehicle' ? vehicle : (partner?.patientNumber ?? ''),
  });
</script>

<FormDialog
  title={t('wish.title')}
  subtitle={patient.name}
  findFaults={() => fieldFaults(wishSchema, wish)}
  save={() => api.wishes.$put({ json: wish })}
  {onclose}
>
  <p class="soft">{t('wish.lead')}</p>
  <WishList
    isListed={(each) =>
      each.patient === patient.patientNumber ||
      (each.kind !== 'vehicle' && each.other === patient.patientNumber)}
  />
  <div class="fields">
    <SelectField
      label={t('wish.kind')}
      width={240}
      options={WISH_KINDS.map((each) => [each, t(`wish.kind.${each}`)] as const)}
      bind:value={kind}
    />
    {#if kind === 'vehicle'}
      <SelectField
        label={t('edit.vehicle')}
        options={setup.vehicles.map(({ id, plate }) => [id, `${id} · ${plate}`] as const)}
        bind:value={vehicle}
      />
    {/if}
  </div>
  {#if kind !== 'vehicle'}<PatientPicker bind:patient={partner} isFixed={false} />{/if}
  <FieldFault field="other" />
</FormDialog>
