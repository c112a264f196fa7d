<!-- Drawn once for every bar to refer to, since hundreds of icon components would slow the opening of a day. -->
<script lang="ts" module>
  import { Check, Lock, TriangleAlert, Truck, Users } from '@lucide/svelte';

  const ICONS = { shared: Users, overridden: TriangleAlert, locked: Lock, done: Check, underWay: Truck };
  export type BarIcon = keyof typeof ICONS;
</script>

<div hidden>
  {#each Object.entries(ICONS) as [name, Icon] (name)}
    <Icon id="bar-{name}" size={11} strokeWidth={name === 'shared' ? 2 : 2.5} />
  {/each}
</div>
