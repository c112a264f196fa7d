<script lang="ts">
  import { Pencil, Plus } from '@lucide/svelte';
  import { tick } from 'svelte';
  import { fullAddress, type Patient } from '../../shared/records/prescription';
  import Field from '../form/Field.svelte';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api, json } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';

  const MOST_OFFERED = 5;

  let { patient = $bindable(), isFixed }: { patient: Patient | null; isFixed: boolean } = $props();
  let query = $state('');
  let list = $state<HTMLElement>();
  let box = $state<HTMLElement>();
  const matches = new Loader(() => {
    const asked = query.trim();
    return async () => (asked ? (await json(api.patients.$get({ query: { query: asked } }))).rows : null);
  });

  /** The focus would be lost with the search box, so it moves to the choice. */
  async function choose(chosen: Patient): Promise<void> {
    patient = chosen;
    await tick();
    box?.focus();
  }

  /** Enter chooses only where there is no doubt: among several, it goes to the list. */
  async function onSearchKey(event: KeyboardEvent): Promise<void> {
    if (!query.trim() || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    // What is listed may still be for fewer letters.
    await matches.load();
    await tick();
    if (matches.task.error) return;
    if (event.key === 'Enter' && matches.value?.length === 1) await choose(matches.value[0]);
    else list?.querySelector('button')?.focus();
  }

  function onMatchKey(event: KeyboardEvent, index: number): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !list) return;
    event.preventDefault();
    const buttons = [...list.querySelectorAll('button')];
    buttons.at((index + step) % buttons.length)?.focus();
  }
</script>

{#snippet summary(shown: Patient)}
  <strong>{shown.name}</strong>
  <span class="soft clipped spacer">{shown.patientNumber} · {fullAddress(shown)}</span>
{/snippet}

{#if patient}
  {@const { patientNumber } = patient}
  <div class="inline chosen" role="group" aria-label={patient.name} tabindex="-1" bind:this={box}>
    {@render summary(patient)}
    {#if !isFixed}<Button label={t('patient.change')} look="quiet" onclick={() => (patient = null)} />{/if}
    <Button
      label={t('patient.edit')}
      icon={Pencil}
      look="quiet"
      onclick={() => editors.editPatient(patientNumber, choose)}
    />
  </div>
{:else}
  <div class="fields">
    <Field
      label={t('column.patient')}
      field="patientNumber"
      placeholder={t('patient.search')}
      bind:value={query}
      onkeydown={onSearchKey}
    />
    <Button
      label={t('patient.new')}
      icon={Plus}
      onclick={() => editors.open({ kind: 'patient', patient: null, onsaved: choose })}
    />
  </div>
  <ErrorNotice error={matches.task.error} />
  {#if matches.value}
    <ul bind:this={list}>
      {#each matches.value.slice(0, MOST_OFFERED) as match, index (match.patientNumber)}
        <li>
          <button
            type="button"
            class="inline"
            onclick={() => choose(match)}
            onkeydown={(event) => onMatchKey(event, index)}
          >
            {@render summary(match)}
            <span class="action">{t('patient.choose')}</span>
          </button>
        </li>
      {:else}
        <li class="soft">{t('day.noMatch', { query })}</li>
      {/each}
    </ul>
    {#if matches.value.length > MOST_OFFERED}<p class="soft small">
        {t('records.more', { count: MOST_OFFERED })}
      </p>{/if}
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

  .chosen {
    background: var(--wash);
  }

  strong {
    white-space: normal;
    overflow-wrap: anywhere;
  }

  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }

  li button {
    padding-right: 12px;
    border: 1px solid var(--line-strong);
    text-align: left;
  }

  li button:is(:hover, :focus) {
    background: var(--accent-wash);
  }

  .action {
    color: var(--accent-strong);
    font-weight: 500;
  }
</style>
