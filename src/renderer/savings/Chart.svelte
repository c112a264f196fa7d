<script lang="ts">
  import type { EChartsOption } from 'echarts';

  /** The same figures always stand in a table beside it. */
  let { option, label, height }: { option: EChartsOption; label: string; height: number } = $props();
  const library = import('./chart-library');

  function drawnWith({ init }: Awaited<typeof library>) {
    return (element: HTMLElement): (() => void) => {
      const chart = init(element);
      const observer = new ResizeObserver(() => chart.resize());
      observer.observe(element);
      $effect(() => chart.setOption({ ...option, textStyle: { fontFamily: 'Inter' } }, true));
      return () => {
        observer.disconnect();
        chart.dispose();
      };
    };
  }
</script>

<div role="img" aria-label={label} style:height="{height}px">
  {#await library then loaded}<div class="canvas" {@attach drawnWith(loaded)}></div>{/await}
</div>

<style>
  div {
    overflow: hidden;
  }

  .canvas {
    height: 100%;
  }
</style>
