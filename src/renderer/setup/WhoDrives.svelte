<script lang="ts">
  import { Ambulance, ArrowLeft, Building2, Combine } from '@lucide/svelte';
  import Choices from '../form/Choices.svelte';
  import Button from '../kit/Button.svelte';
  import { t } from '../state/session.svelte';
  import type { Drivers } from './draft';

  const ANSWERS = [
    ['carriers', Building2],
    ['fleet', Ambulance],
    ['both', Combine],
  ] as const;

  let { onanswer, onback }: { onanswer(drivers: Drivers): void; onback(): void } = $props();
</script>

<Choices
  title={t('drivers.title')}
  lead={t('drivers.lead')}
  choices={ANSWERS.map(([id, icon]) => ({
    icon,
    label: t(`drivers.${id}`),
    detail: t(`drivers.${id}.detail`),
    act: () => onanswer(id),
  }))}
>
  <div><Button label={t('action.back')} icon={ArrowLeft} look="quiet" onclick={onback} /></div>
</Choices>
