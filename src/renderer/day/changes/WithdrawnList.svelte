<script lang="ts">
  import Button from '../../kit/Button.svelte';
  import { t } from '../../state/session.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import { tripsOff } from './trips-off';

  const editor = getEditor();
</script>

<ul>
  <li class="soft">{t('status.withdrawn')}</li>
  {#each tripsOff(editor.view) as { name, requisition, journey } (requisition)}
    <li class="inline">
      <strong>{name}</strong>
      <span class="spacer soft">{requisition} · {t(`journey.${journey}`)}</span>
      <Button label={t('status.restore')} onclick={() => editor.putBack(requisition)} />
    </li>
  {/each}
</ul>

<style>
  ul {
    --control-height: 26px;
    overflow: auto;
  }

  li {
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
  }
</style>
