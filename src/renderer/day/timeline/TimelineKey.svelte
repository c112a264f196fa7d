<script lang="ts">
  import { t } from '../../state/session.svelte';
</script>

<ul class="inline soft small vdtd">
  <li class="inline"><span class="driving"></span>{t('timeline.driving')}</li>
  <li class="inline"><span class="waiting"></span>{t('timeline.waiting')}</li>
  <li class="inline"><span class="off"></span>{t('timeline.offShift')}</li>
</ul>

<style>
  ul {
    gap: 12px;
  }

  li {
    gap: 5px;
  }

  span {
    width: 14px;
    height: 10px;
    border: 1px solid var(--line-strong);
    border-radius: 2px;
  }

  .driving {
    background: var(--tone-fill);
  }

  .waiting {
    background: var(--tone-wash);
  }

  .off {
    background: repeating-linear-gradient(135deg, var(--line-strong) 0 1px, transparent 0 4px);
  }
</style>
