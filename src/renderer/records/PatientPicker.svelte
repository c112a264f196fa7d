<script lang="ts">
  import { Pencil, Plus } from '@lucide/svelte';
  import { fullAddress, type Patient } from '../../shared/prescription';
  import { api, json } from '../backend';
  import Field from '../form/Field.svelte';
  import Button from '../kit/Button.svelte';
  import { editors } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';

  const MOST_OFFERED = 5;

  let { patient = $bindable(), isFixed }: { patient: Patient | null; isFixed: boolean } = $props();
  let query = $state('');
  const matches = new Loader(() => {
    const asked = query.trim();
    return async () =>
      asked ? (await json(api.patients.$get({ query: { query: asked } }))).rows.slice(0, MOST_OFFERED) : null;
  });
</script>

{#snippet summary(shown: Patient)}
  <strong>{shown.name}</strong>
  <span class="soft clipped spacer">{shown.patientNumber} · {fullAddress(shown)}</span>
{/snippet}

{#if patient}
  {@const { patientNumber } = patient}
  <div class="inline chosen">
    {@render summary(patient)}
    {#if !isFixed}<Button label={t('patient.change')} look="quiet" onclick={() => (patient = null)} />{/if}
    <Button
      label={t('patient.edit')}
      icon={Pencil}
      look="quiet"
      onclick={() => editors.editPatient(patientNumber)}
    />
  </div>
{:else}
  <div class="fields">
    <Field
      label={t('column.patient')}
      field="patientNumber"
      placeholder={t('patient.search')}
      bind:value={query}
    />
    <Button
      label={t('patient.new')}
      icon={Plus}
      onclick={() => editors.open({ kind: 'patient', patient: null, onsaved: (saved) => (patient = saved) })}
    />
  </div>
  {#if matches.value}
    <ul>
      {#each matches.value as match (match.patientNumber)}
        <li>
          <button type="button" class="inline" onclick={() => (patient = match)}>
            {@render summary(match)}
          </button>
        </li>
      {:else}
        <li class="soft">{t('day.noMatch', { query })}</li>
      {/each}
    </ul>
  {/if}
{/if}

<style>
  .chosen,
  li button {
    width: 100%;
    padding: 6px 6px 6px 12px;
    border-radius: var(--radius);
    white-space: nowrap;
  }

  .chosen,
  li button:hover {
    background: var(--wash);
  }
</style>
