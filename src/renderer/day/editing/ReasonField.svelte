<script lang="ts">
  import { t } from '../../state/session.svelte';

  let { reason = $bindable(), takesFocus = false }: { reason: string; takesFocus?: boolean } = $props();
</script>

<label class="field">
  <span class="soft small">{t('edit.reason')}</span>
  <input
    autocomplete="off"
    maxlength="500"
    bind:value={reason}
    {@attach (input) => void (takesFocus && input.focus())}
  />
</label>
