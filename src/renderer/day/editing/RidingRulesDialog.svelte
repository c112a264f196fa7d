<script lang="ts">
  import { untrack } from 'svelte';
  import { fieldFaults } from '../../../shared/messages/field-faults';
  import { RIDING_RULE_KINDS, type RidingRule, ridingRuleSchema } from '../../../shared/model/riding-rules';
  import type { Patient } from '../../../shared/records/prescription';
  import type { Setup } from '../../../shared/setup/setup';
  import FieldFault from '../../form/FieldFault.svelte';
  import FormDialog from '../../form/FormDialog.svelte';
  import SelectField from '../../form/SelectField.svelte';
  import PatientPicker from '../../patients/PatientPicker.svelte';
  import RidingRuleList from '../../riding-rules/RidingRuleList.svelte';
  import { api } from '../../state/backend';
  import { t } from '../../state/session.svelte';

  let { patient, setup, onclose }: { patient: Patient; setup: Setup; onclose(): void } = $props();
  let kind = $state<RidingRule['kind']>('together');
  let partner = $state.raw<Patient | null>(null);
  let vehicle = $state(untrack(() => setup.vehicles.at(0)?.id ?? ''));
  const kinds = $derived(RIDING_RULE_KINDS.filter((each) => each !== 'vehicle' || setup.vehicles.length > 0));
  const ridingRule = $derived<RidingRule>({
    kind,
    patient: patient.patientNumber,
    other: kind === 'vehicle' ? vehicle : (partner?.patientNumber ?? ''),
  });
</script>

<FormDialog
  title={t('ridingRule.title')}
  subtitle={patient.name}
  findFaults={() => fieldFaults(ridingRuleSchema, ridingRule)}
  save={() => api['riding-rules'].$put({ json: ridingRule })}
  {onclose}
>
  <p class="soft">{t('ridingRule.lead')}</p>
  <RidingRuleList
    isListed={(each) =>
      each.patient === patient.patientNumber ||
      (each.kind !== 'vehicle' && each.other === patient.patientNumber)}
  />
  <div class="fields">
    <SelectField
      label={t('ridingRule.kind')}
      width={240}
      options={kinds.map((each) => [each, t(`ridingRule.kind.${each}`)] as const)}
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
