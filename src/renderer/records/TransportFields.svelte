<script lang="ts">
  import { overnight } from '../../shared/records/overnight';
  import { FLAGS, JOURNEYS, MOBILITIES, type Transport, TREATMENTS } from '../../shared/records/prescription';
  import type { Setup } from '../../shared/setup/setup';
  import Field from '../form/Field.svelte';
  import { WALL_TIME } from '../form/notations';
  import ParsedField from '../form/ParsedField.svelte';
  import SelectField from '../form/SelectField.svelte';
  import Notice from '../kit/Notice.svelte';
  import { t } from '../state/session.svelte';
  import LatestNeeds from './LatestNeeds.svelte';

  const PAUSE_MS = 400;

  interface Props {
    transport: Transport;
    setup: Setup;
    /** On a new prescription, the number of the patient whose needs it starts from: empty until one is chosen. */
    needsFrom: string | null;
  }

  let { transport = $bindable(), setup, needsFrom }: Props = $props();
  /** Half-typed, "14:00" is one in the morning, so the hint waits for a pause. */
  let nextDay = $state.raw<ReturnType<typeof overnight>>(null);
  const site = $derived(setup.sites.find(({ id }) => id === transport.siteId));

  $effect(() => {
    const found = overnight(transport);
    const timer = setTimeout(() => (nextDay = found), found ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  });

  /** An assumed end moves with its appointment; typing one makes it real. */
  function setAppointment(appointment: number | null): void {
    const { endAssumed, appointment: before, end } = transport;
    if (endAssumed && appointment && before && end) transport.end = end + appointment - before;
    else if (endAssumed) Object.assign(transport, { end: null, endAssumed: false });
    transport.appointment = appointment;
  }
</script>

<div class="fields">
  <SelectField
    label={t('column.site')}
    options={setup.sites.map(({ id, name }) => [id, name] as const)}
    bind:value={transport.siteId}
  />
  <SelectField
    label={t('column.journey')}
    width={130}
    options={JOURNEYS.map((journey) => [journey, t(`journey.${journey}`)] as const)}
    bind:value={transport.journey}
  />
  <ParsedField
    label={t('column.appointment')}
    field="transport.appointment"
    width={110}
    placeholder="HH:MM"
    as={WALL_TIME}
    bind:value={() => transport.appointment, setAppointment}
  />
  <ParsedField
    label={t(transport.endAssumed ? 'transport.endAssumed' : 'column.end')}
    field="transport.end"
    width={130}
    placeholder={site?.usualMinutes && transport.journey === 'round' ? `+ ${site.usualMinutes} min` : 'HH:MM'}
    as={WALL_TIME}
    bind:value={() => transport.end, (end) => Object.assign(transport, { end, endAssumed: false })}
  />
</div>
{#if nextDay}
  {@const { stay } = nextDay}
  <Notice
    kind="warning"
    text={stay === null
      ? t('transport.nextDay')
      : t('transport.overnight', { hours: Math.floor(stay / 60), minutes: stay % 60 })}
  />
{/if}
{#if needsFrom !== null}<LatestNeeds bind:transport patientNumber={needsFrom} />{/if}
<div class="fields">
  <SelectField
    label={t('column.mobility')}
    options={MOBILITIES.map((mobility) => [mobility, t(`need.${mobility}`)] as const)}
    bind:value={transport.mobility}
  />
  <SelectField
    label={t('column.transport')}
    options={[
      [false, t('class.vdtd')],
      [true, t('class.ambulance')],
    ]}
    bind:value={transport.ambulance}
  />
  <SelectField
    label={t('column.companions')}
    width={110}
    options={[0, 1, 2, 3, 4].map((count) => [count, String(count)] as const)}
    bind:value={transport.companions}
  />
  <SelectField
    label={t('treatment.label')}
    width={210}
    options={[
      [null, t('treatment.ofSite')],
      ...TREATMENTS.map((treatment) => [treatment, t(`treatment.${treatment}`)] as const),
    ]}
    bind:value={transport.treatment}
  />
</div>
<div class="inline flags">
  {#each FLAGS as flag (flag)}
    <label class="inline"><input type="checkbox" bind:checked={transport[flag]} />{t(`need.${flag}`)}</label>
  {/each}
</div>
<div class="fields">
  <Field label={t('column.notes')} field="transport.notes" bind:value={transport.notes} />
</div>

<style>
  .flags {
    flex-wrap: wrap;
    gap: 20px;
  }
</style>
