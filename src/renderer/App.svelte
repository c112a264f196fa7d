<script lang="ts">
  import { onMount } from 'svelte';
  import BackupWarning from './backups/BackupWarning.svelte';
  import Opening from './backups/Opening.svelte';
  import Recovery from './backups/Recovery.svelte';
  import DayScreen from './day/DayScreen.svelte';
  import ImportScreen from './import/ImportScreen.svelte';
  import Placeholder from './kit/Placeholder.svelte';
  import PrintScreen from './printing/PrintScreen.svelte';
  import RecordsScreen from './records/RecordsScreen.svelte';
  import SavingsScreen from './savings/SavingsScreen.svelte';
  import SetupScreen from './setup/SetupScreen.svelte';
  import Editors from './shell/Editors.svelte';
  import QuestionDialog from './shell/QuestionDialog.svelte';
  import TopBar from './shell/TopBar.svelte';
  import { followChanges } from './state/follow-changes';
  import { planning } from './state/planning.svelte';
  import { roadLoading } from './state/road-loading.svelte';
  import { session } from './state/session.svelte';
  import { Task } from './state/task.svelte';
  import WeekScreen from './week/WeekScreen.svelte';
  import Welcome from './welcome/Welcome.svelte';

  const opening = new Task();

  async function open(): Promise<void> {
    await session.refresh();
    if (session.facts?.planning) void planning.follow(session.facts.planning);
    if (session.facts?.roads.loading) void roadLoading.resume();
  }

  /** A file dropped beside its target would otherwise replace the app in the window. */
  function ignore(event: DragEvent): void {
    event.preventDefault();
  }

  void opening.run(open);
  onMount(followChanges);
  $effect(() => {
    document.documentElement.lang = session.words.locale;
  });
</script>

<svelte:window ondragover={ignore} ondrop={ignore} />

<div class="app">
  {#if session.facts}
    {@const { setup } = session.facts}
    <TopBar />
    <BackupWarning />
    {#if setup}<Editors {setup} />{/if}
    <main>
      {#if session.screen === 'setup'}
        <SetupScreen saved={setup} />
      {:else if !setup}
        <Welcome />
      {:else if session.screen === 'records'}
        <RecordsScreen {setup} />
      {:else if session.screen === 'import' || !session.date}
        <ImportScreen {setup} />
      {:else if session.screen === 'week'}
        <WeekScreen date={session.date} />
      {:else if session.screen === 'savings'}
        <SavingsScreen date={session.date} {setup} />
      {:else if session.screen === 'print' || session.screen === 'reprint'}
        <PrintScreen date={session.date} isReprint={session.screen === 'reprint'} />
      {:else}
        <DayScreen date={session.date} {setup} />
      {/if}
    </main>
  {:else if opening.error}
    <TopBar />
    {#if opening.error.key === 'store.damaged'}
      <Recovery />
    {:else}
      <main><Placeholder error={opening.error} onretry={() => opening.run(open)} /></main>
    {/if}
  {:else}
    <Opening />
  {/if}
</div>
<QuestionDialog />

<style>
  .app,
  main {
    display: flex;
    flex-direction: column;
  }

  .app {
    height: 100vh;
  }

  main {
    flex: 1;
    min-height: 0;
  }

  /* Zoomed in, the whole window scrolls, so that its headings do not take all the room. */
  @media (height < 560px) or (width < 900px) {
    .app {
      height: auto;
      min-height: 100vh;
    }
  }
</style>
