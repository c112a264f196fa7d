<!-- The dates that saving a standing prescription would change, kept up to date as its form is filled in. -->
<script lang="ts">
  import { weekday } from '../../shared/basics/calendar';
  import type { IsoDate } from '../../shared/basics/units';
  import type { SeriesEntry } from '../../shared/records/series-terms';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';

  interface Props {
    /** Null while the form has faults. */
    entry: (SeriesEntry & { seen: string | null }) | null;
  }

  const KINDS = ['stopped', 'keepTimes', 'changed', 'added', 'keepOwn'] as const;
  const MOST_LISTED = 8;

  let { entry }: Props = $props();
  const preview = new Loader(() => {
    const asked = $state.snapshot(entry);
    return async () => asked && json(api.series.preview.$post({ json: asked }));
  });
  const effects = $derived(
    KINDS.map((kind) => ({ kind, dates: preview.value?.[kind] ?? [] })).filter(
      ({ dates }) => dates.length > 0,
    ),
  );

  let isWhole = $state(false);

  function listOf(dates: IsoDate[]): string {
    const { words } = session;
    const texts = dates.map(
      (date) => `${words.shortWeekday(weekday(date))} ${words.shortDate(date).slice(0, 5)}`,
    );
    if (isWhole || texts.length <= MOST_LISTED) return texts.join(', ');
    return `${texts.slice(0, MOST_LISTED - 1).join(', ')} … ${words.shortDate(dates[dates.length - 1])}`;
  }
</script>

{#if preview.task.error}
  <ErrorNotice error={preview.task.error} />
{:else if preview.value}
  <section class="small" aria-label={t('series.effect')} aria-live="polite">
    <h3 class="small">{t('series.effect')}</h3>
    {#each effects as { kind, dates } (kind)}
      <p class={kind}>
        <strong>{t(`series.effect.${kind}`, { count: dates.length })}:</strong>
        {listOf(dates)}
        {#if !isWhole && dates.length > MOST_LISTED}<button type="button" onclick={() => (isWhole = true)}>
            {t('series.effect.all')}
          </button>{/if}
      </p>
    {:else}
      <p>{t('series.effect.none')}</p>
    {/each}
  </section>
{/if}

<style>
  section {
    max-height: 20vh;
    overflow-y: auto;
    padding: 7px 12px;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }

  button {
    color: var(--accent-strong);
    text-decoration: underline;
  }

  .stopped,
  .keepTimes {
    color: var(--danger);
  }
</style>
