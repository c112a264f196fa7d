<!-- A stop's number, the same in the inspector, on the map and on the manifest. Sites are square, homes round. -->
<script lang="ts">
  let { text, isSite }: { text: string; isSite: boolean } = $props();
</script>

<span class={{ isSite }}>{text}</span>

<style>
  span {
    display: block;
    flex: none;
    min-width: 23px;
    padding: 0 3px;
    border: 1.5px solid var(--tone);
    border-radius: 10px;
    background: var(--paper);
    color: var(--tone);
    font: 600 11px/17px Inter;
    text-align: center;
    white-space: nowrap;
  }

  .isSite {
    border-radius: 4px;
    background: var(--tone);
    color: var(--paper);
  }
</style>
