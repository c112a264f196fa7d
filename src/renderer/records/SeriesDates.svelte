<script lang="ts">
  import { weekday } from '../../shared/basics/calendar';
  import { today } from '../../shared/basics/system-clock';
  import { keyOf } from '../../shared/records/prescription';
  import { api, json } from '../state/backend';
  import { editors } from '../state/editors.svelte';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { stateOf } from './record-state';

  let { id }: { id: number } = $props();
  const loader = new Loader(() => () => json(api.series[':id'].$get({ param: { id: String(id) } })));
  const coming = $derived(loader.value?.dates.filter(({ date }) => date >= today()) ?? []);
</script>

{#if coming.length > 0}
  <section class="field" aria-label={t('series.dates')}>
    <span class="soft small">{t('series.dates')}</span>
    <ul class="small">
      {#each coming as record (keyOf(record))}
        {@const state = record.cancelled || record.ownFields.length > 0 ? stateOf(record) : ''}
        <li>
          <button
            type="button"
            class={{ isOff: record.cancelled }}
            onclick={() => editors.editPrescription(record)}
          >
            <span>
              {session.words.shortWeekday(weekday(record.date))}
              {session.words.shortDate(record.date).slice(0, 5)}
            </span>
            {state}
          </button>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    max-height: 88px;
    overflow: auto;
  }

  button {
    padding: 3px 8px;
    border: 1px solid var(--line);
    border-radius: 99px;
    outline-offset: -2px;
  }

  button:hover {
    border-color: var(--accent);
  }

  .isOff {
    background: var(--warning-wash);
    color: var(--warning);
  }

  .isOff span {
    text-decoration: line-through;
  }
</style>
