<!-- Says how an address is placed as it is typed, and lets it be pinned. -->
<script lang="ts">
  import { MapPin } from '@lucide/svelte';
  import type { Point } from '../../shared/basics/units';
  import { fullAddress, type Home, homeOf, isRough } from '../../shared/records/prescription';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import Notice from '../kit/Notice.svelte';
  import PlaceDialog from '../map/PlaceDialog.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { session, t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';
  import { savePin } from './pins';

  let { home, near }: { home: Home; near: Point } = $props();
  let isPinning = $state(false);
  const task = new Task();
  const finder = new Loader(() => {
    const asked = $state.snapshot(homeOf(home));
    return async () => (asked.address.trim() ? json(api.map.locate.$post({ json: asked })) : null);
  });
  const location = $derived(finder.value && 'precision' in finder.value ? finder.value : null);
</script>

{#if finder.value}
  <Notice
    kind={!location ? 'error' : isRough(location.precision) ? 'warning' : 'info'}
    text={'reason' in finder.value
      ? session.words.say(finder.value.reason)
      : t(isRough(finder.value.precision) ? 'location.placedRoughly' : 'location.placed', {
          precision: { key: `precision.${finder.value.precision}` },
        })}
  >
    {#if location?.precision === 'pin'}<Button
        label={t('pin.remove')}
        onclick={() => task.run(() => savePin(home, null))}
      />{/if}
    <Button label={t('pin.set')} icon={MapPin} onclick={() => (isPinning = true)} />
  </Notice>
{/if}
<ErrorNotice error={task.error} />
{#if isPinning}
  <PlaceDialog
    subtitle={fullAddress(home)}
    start={location}
    {near}
    onpick={(point) => task.run(() => savePin(home, point))}
    onclose={() => (isPinning = false)}
  />
{/if}
