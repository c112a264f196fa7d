<script lang="ts">
  import { Trash } from '@lucide/svelte';
  import type { NamedWish } from '../../main/platform/store/wishes';
  import Button from '../kit/Button.svelte';
  import ErrorNotice from '../kit/ErrorNotice.svelte';
  import { api, json } from '../state/backend';
  import { Loader } from '../state/loader.svelte';
  import { t } from '../state/session.svelte';
  import { Task } from '../state/task.svelte';

  let { isListed, ifNone = '' }: { isListed(wish: NamedWish): boolean; ifNone?: string } = $props();
  const wishes = new Loader(() => () => json(api.wishes.$get()));
  const task = new Task();

  const remove = ({ kind, patient, other }: NamedWish): Promise<void> =>
    task.change(() => api.wishes.remove.$post({ json: { kind, patient, other } }));
</script>

<ErrorNotice error={task.error ?? wishes.task.error} />
<ul aria-label={t('wish.title')}>
  {#each wishes.value?.filter(isListed) ?? [] as wish, at (at)}
    <li class="inline">
      <p class="spacer">{t(`wish.${wish.kind}`, { name: wish.names[0], other: wish.names[1] })}</p>
      <Button label={t('action.remove')} icon={Trash} look="quiet" iconOnly onclick={() => remove(wish)} />
    </li>
  {:else}
    {#if wishes.value && ifNone}<li class="soft">{ifNone}</li>{/if}
  {/each}
</ul>

<style>
  li.inline {
    padding: 2px 0;
    border-bottom: 1px solid var(--line);
  }
</style>
