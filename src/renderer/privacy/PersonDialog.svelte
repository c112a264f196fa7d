<!-- Asks who is working, where several people share one account of the system. -->
<script lang="ts">
  import Button from '../kit/Button.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  const MOST_OFFERED = 6;

  let { onclose }: { onclose(): void } = $props();
  let typed = $state('');
  const task = new Task();
  const people = new Loader(() => () => json(api.privacy.people.$get()));

  function workAs(person: string): void {
    void task.run(async () => {
      await api.privacy.person.$put({ json: { person } });
      await session.refresh();
      onclose();
    });
  }
</script>

<Dialog title={t('audit.who')} size="narrow" {onclose} onsubmit={() => typed.trim() && workAs(typed)}>
  <label class="field">
    <span class="soft small">{t('audit.who.name')}</span>
    <input autocomplete="off" maxlength="60" bind:value={typed} />
  </label>
  {#if people.value?.length}
    <div class="inline wrapping">
      {#each people.value.slice(0, MOST_OFFERED) as person (person)}
        <Button label={person} onclick={() => workAs(person)} />
      {/each}
    </div>
  {/if}
  <ErrorNotice error={task.error} />
  {#snippet footer()}
    <span class="spacer"></span>
    <Button label={t('mapping.continue')} look="primary" type="submit" disabled={!typed.trim()} />
  {/snippet}
</Dialog>
