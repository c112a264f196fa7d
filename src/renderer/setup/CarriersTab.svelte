<script lang="ts">
  import { Plus, Sheet } from '@lucide/svelte';
  import { matchesQuery } from '../../shared/basics/folding';
  import type { Carrier } from '../../shared/setup/carrier';
  import type { Setup } from '../../shared/setup/setup';
  import FieldFault from '../form/FieldFault.svelte';
  import { CLOCK } from '../form/notations';
  import Field from '../form/Field.svelte';
  import ParsedField from '../form/ParsedField.svelte';
  import Button from '../kit/Button.svelte';
  import Card from '../kit/Card.svelte';
  import { questions } from '../state/question.svelte';
  import { t } from '../state/session.svelte';
  import AreasCard from './AreasCard.svelte';
  import CarrierDialog from './CarrierDialog.svelte';
  import CarrierImportDialog from './CarrierImportDialog.svelte';
  import CarrierRow from './CarrierRow.svelte';
  import NewCarrierDialog from './NewCarrierDialog.svelte';

  let {
    draft = $bindable(),
    query,
    savedCarriers,
  }: { draft: Setup; query: string; savedCarriers: Carrier[] } = $props();
  let dialog = $state<'add' | 'import' | { editing: Carrier } | null>(null);
  let pointedAt = $state<string>();
  let addButtons: HTMLElement;
  const hasCarriers = $derived(draft.carriers.length > 0);
  const listed = $derived(
    draft.carriers.filter(({ name, areas, contact }) => matchesQuery(query, name, contact, ...(areas ?? []))),
  );

  function move(from: number, to: number): void {
    draft.carriers.splice(to, 0, ...draft.carriers.splice(from, 1));
  }

  async function remove({ id, name }: Carrier): Promise<void> {
    const hasHistory = savedCarriers.some((saved) => saved.id === id);
    const text = t(hasHistory ? 'carrier.remove.text' : 'carrier.remove.unsaved', { name });
    if (!(await questions.ask({ title: t('carrier.remove.title'), text, action: t('action.remove') })))
      return;
    draft.carriers = draft.carriers.filter((each) => each.id !== id);
    // The button that had the focus has gone with its row.
    setTimeout(() => addButtons.querySelector('button')?.focus({ preventScroll: true }));
  }

  function replace(edited: Carrier): void {
    draft.carriers = draft.carriers.map((each) => (each.id === edited.id ? edited : each));
  }
</script>

<div class={['columns', { hasCarriers }]}>
  <div class="column">
    <Card title={t('carriers.title')} lead={t(hasCarriers ? 'carriers.lead' : 'carriers.none')}>
      <div class="inline wrapping" bind:this={addButtons}>
        <Button label={t('carrier.add')} icon={Plus} onclick={() => (dialog = 'add')} />
        <Button label={t('carrierImport.open')} icon={Sheet} onclick={() => (dialog = 'import')} />
      </div>
      <FieldFault field="bases" />
      {#if listed.length > 0}
        <ol>
          {#each listed as carrier (carrier.id)}
            {@const index = draft.carriers.indexOf(carrier)}
            <CarrierRow
              {carrier}
              {index}
              isLast={index === draft.carriers.length - 1}
              onpoint={(isOn) => (pointedAt = isOn ? carrier.id : undefined)}
              onedit={() => (dialog = { editing: carrier })}
              onmove={(step) => move(index, index + step)}
              onremove={() => remove(carrier)}
            />
          {/each}
        </ol>
      {:else if hasCarriers}
        <p class="soft" role="status">{t('carriers.noMatch')}</p>
      {/if}
    </Card>
    {#if hasCarriers}
      <Card title={t('answerBy.title')} lead={t('answerBy.lead')}>
        <div class="fields">
          <Field
            label={t('sender.label')}
            field="sender"
            placeholder={draft.sites[0]?.name}
            bind:value={draft.sender}
          />
          <ParsedField
            label={t('answerBy.label')}
            field="answerBy"
            width={200}
            as={CLOCK}
            bind:value={draft.answerBy}
          />
        </div>
      </Card>
    {/if}
  </div>
  {#if hasCarriers}
    <div class="aside">
      <AreasCard setup={draft} shown={draft.carriers.find(({ id }) => id === pointedAt)} onchange={replace} />
    </div>
  {/if}
</div>

{#if dialog === 'add'}
  <NewCarrierDialog
    setup={draft}
    onadd={(carrier) => draft.carriers.push(carrier)}
    onclose={() => (dialog = null)}
  />
{:else if dialog === 'import'}
  <CarrierImportDialog
    setup={draft}
    onimport={(carriers) => (draft.carriers = carriers)}
    onclose={() => (dialog = null)}
  />
{:else if dialog}
  <CarrierDialog setup={draft} original={dialog.editing} ondone={replace} onclose={() => (dialog = null)} />
{/if}

<style>
  .columns,
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 16px;
  }

  @media (width >= 1100px) {
    .hasCarriers {
      grid-template-columns: minmax(0, 1fr) 460px;
    }

    .aside {
      position: sticky;
      top: 12px;
    }
  }
</style>
