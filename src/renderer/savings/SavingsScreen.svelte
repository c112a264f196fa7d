<script lang="ts">
  import { untrack } from 'svelte';
  import { monthsAround } from '../../shared/basics/calendar';
  import type { IsoDate } from '../../shared/basics/units';
  import type { Setup } from '../../shared/setup/setup';
  import { provideFaults } from '../form/faults';
  import Page from '../kit/Page.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { session, t } from '../state/session.svelte';
  import { Invoice } from './invoice.svelte';
  import InvoiceTab from './InvoiceTab.svelte';
  import ReportTab from './ReportTab.svelte';
  import RepriceTab from './RepriceTab.svelte';
  import StatementMapping from './StatementMapping.svelte';
  import { Trials } from './trials.svelte';
  import WhatIfTab from './WhatIfTab.svelte';

  let { date, setup }: { date: IsoDate; setup: Setup } = $props();
  let tab = $state<'report' | 'whatIf' | 'invoice' | 'reprice'>('report');
  let period = $state(untrack(() => monthsAround(date, 1)));
  const invoice = new Invoice();
  const trials = new Trials();
  // Each form here says what is wrong with it as a whole.
  provideFaults(() => []);
  $effect(() => () => trials.stop());
</script>

{#if invoice.file && !invoice.draft}
  <StatementMapping {invoice} file={invoice.file} />
{:else}
  <Page title={t('savings.title')} isPlain onback={() => (session.screen = 'day')}>
    <Tabs
      tabs={(['report', 'whatIf', 'invoice', 'reprice'] as const).map((id) => ({
        id,
        label: t(`${id}.tab`),
      }))}
      bind:current={tab}
    >
      {#if tab === 'report'}
        <ReportTab {date} bind:period />
      {:else if tab === 'whatIf'}
        <WhatIfTab {date} {setup} {trials} />
      {:else if tab === 'invoice'}
        <InvoiceTab {invoice} />
      {:else}
        <RepriceTab {date} {setup} bind:period />
      {/if}
    </Tabs>
  </Page>
{/if}
