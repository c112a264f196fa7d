<script lang="ts">
  import { CalendarRange, ChartColumn, FlaskConical, NotebookTabs, Settings, Upload } from '@lucide/svelte';
  import icon from '../../../resources/icon.svg';
  import { type Language, LANGUAGES } from '../../shared/messages';
  import Help from '../help/Help.svelte';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Person from '../privacy/Person.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import DayPicker from './DayPicker.svelte';

  const LANGUAGE_NAMES: Record<Language, string> = { pt: 'Português', en: 'English' };

  const task = new Task();
  const canNavigate = $derived(
    session.facts?.setup && (session.screen === 'day' || (session.screen === 'import' && !session.date)),
  );
  const isCrowded = $derived(canNavigate && session.facts?.usingSample);
</script>

<header class={['inline', 'wrapping', { isCrowded }]}>
  <img src={icon} alt="" width="24" height="24" />
  <strong>Boleia</strong>
  {#if canNavigate && session.date}
    <DayPicker date={session.date} />
    <Button
      label={t('week.title')}
      icon={CalendarRange}
      look="quiet"
      onclick={() => (session.screen = 'week')}
    />
    <Button
      label={t('savings.title')}
      icon={ChartColumn}
      look="quiet"
      onclick={() => (session.screen = 'savings')}
    />
  {/if}
  <span class="spacer"></span>
  {#if session.facts?.usingSample}
    <p class="pill warning"><FlaskConical size={14} />{t('sample.badge')}</p>
    {#if canNavigate}
      <Button
        label={t('sample.leave')}
        look="quiet"
        onclick={() => task.run(() => session.useSample(false))}
      />
    {/if}
  {:else if canNavigate && session.date}
    <Button
      label={t('import.action')}
      icon={Upload}
      look="quiet"
      onclick={() => (session.screen = 'import')}
    />
  {/if}
  {#if canNavigate}
    <Button
      label={t('records.title')}
      icon={NotebookTabs}
      look="quiet"
      onclick={() => (session.screen = 'records')}
    />
    <Button
      label={t('setup.title')}
      icon={Settings}
      look="quiet"
      onclick={() => (session.screen = 'setup')}
    />
  {/if}
  {#if session.facts?.asksName}<Person />{/if}
  <Help />
  <select
    hidden={!session.facts}
    aria-label={t('language.label')}
    value={session.words.language}
    onchange={({ currentTarget }) =>
      task.run(() => session.prefer({ language: currentTarget.value as Language }))}
  >
    {#each LANGUAGES as language (language)}<option value={language} lang={language}>
        {LANGUAGE_NAMES[language]}
      </option>{/each}
  </select>
</header>
<ErrorNotice error={task.error} />

<style>
  header {
    min-height: 48px;
    padding: 4px 16px;
    border-bottom: 1px solid var(--line);
  }

  strong {
    margin-right: 16px;
    font-size: 15px;
  }

  select {
    border-color: transparent;
    color: var(--ink-soft);
  }

  @media (width < 1500px) {
    header {
      column-gap: 2px;
    }

    img {
      margin-right: 8px;
    }

    .isCrowded strong {
      display: none;
    }

    .isCrowded :global(button:not(.iconOnly)) {
      padding: 0 8px;
    }
  }
</style>
