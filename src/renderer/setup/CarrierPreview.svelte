<!-- What each row of a table of carriers would do, with those that fail first. -->
<script lang="ts">
  import type { RowOutcome } from '../../shared/import/carrier-import';
  import { localities } from '../map/localities.svelte';
  import { session, t } from '../state/session.svelte';
  import { areasText, vehiclesText } from './carrier-text';

  const HEADINGS = [
    'carrierImport.line',
    'place.name',
    'carrierImport.outcome',
    'carrier.town',
    'carrier.areas',
    'carrier.tab.vehicles',
    'carrier.contacts',
  ] as const;
  const TONES = { new: 'good', changed: 'info', same: '', refused: 'warning' };

  let { outcomes }: { outcomes: RowOutcome[] } = $props();
  const rows = $derived(
    outcomes.toSorted((a, b) => Number(b.outcome === 'refused') - Number(a.outcome === 'refused')),
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, and holds nothing else that takes the focus) -->
<table tabindex="0">
  <thead>
    <tr>
      {#each HEADINGS as key (key)}<th>{t(key)}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row (row)}
      <tr>
        <td class="soft figure">{row.line}</td>
        <td>{row.name}</td>
        <td><span class={['pill', TONES[row.outcome]]}>{t(`carrierImport.${row.outcome}`)}</span></td>
        {#if row.outcome === 'refused'}
          <td colspan="4" class="reason">{session.words.say(row.reason)}</td>
        {:else}
          {@const { carrier, changes } = row}
          {@const shifts = [...new Set(carrier.vehicles.map(({ shift }) => shift.join('–')))]}
          {#each [['base', localities.nearest(carrier)?.name, ''], ['areas', areasText(carrier), ''], ['vehicles', vehiclesText(carrier), shifts.join(', ')], ['contacts', [carrier.contact, carrier.phone]
                .filter(Boolean)
                .join(', '), carrier.email]] as const as [part, text, detail] (part)}
            <td>
              {#if changes.includes(part)}<mark>{text} <span class="small">{detail}</span></mark>
              {:else}{text} <span class="soft small">{detail}</span>{/if}
            </td>
          {/each}
        {/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  th,
  td {
    padding: 5px 12px 5px 0;
    border-bottom: 1px solid var(--line);
    overflow-wrap: break-word;
  }

  td {
    max-width: 260px;
  }

  .pill {
    width: fit-content;
    white-space: nowrap;
  }

  .small {
    display: block;
  }

  .reason {
    color: var(--danger);
  }

  mark {
    background: none;
    color: var(--accent-strong);
    font-weight: 600;
  }
</style>
