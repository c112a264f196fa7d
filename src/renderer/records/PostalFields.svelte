<!-- A postcode, and the locality and municipality that it fills in where they are empty. -->
<script lang="ts">
  import type { Home } from '../../shared/records/prescription';
  import Field from '../form/Field.svelte';
  import { api, json } from '../state/backend';
  import { t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  const NAMES = ['locality', 'municipality'] as const;

  let { home = $bindable() }: { home: Home } = $props();
  /** What the postcode gave, which another postcode may replace. */
  const filled = $state({ locality: '', municipality: '' });
  // Its error is not shown: the names can still be typed.
  const task = new Task();

  /** Only on typing: merely opening a patient must not change the address that their pin belongs to. */
  async function setPostcode(postcode: string): Promise<void> {
    home.postcode = postcode;
    const names = await json(api.map.names.$post({ json: { postcode } }));
    if (home.postcode !== postcode) return;
    for (const name of NAMES)
      if (home[name] === '' || home[name] === filled[name]) home[name] = filled[name] = names[name];
  }
</script>

<div class="fields">
  <Field
    label={t('column.postcode')}
    field="postcode"
    width={120}
    placeholder="0000-000"
    bind:value={() => home.postcode, (postcode) => task.run(() => setPostcode(postcode))}
  />
  {#each NAMES as name (name)}
    <Field label={t(`column.${name}`)} field={name} bind:value={home[name]} />
  {/each}
</div>
{#if NAMES.some((name) => filled[name] && home[name] === filled[name])}
  <p class="soft small" role="status">{t('patient.fromPostcode')}</p>
{/if}
