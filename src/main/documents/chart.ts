import type { EChartsOption } from 'echarts';
import { BarChart, ScatterChart } from 'echarts/charts';
import { GridComponent, LegendComponent, TitleComponent, TooltipComponent } from 'echarts/components';
import { init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import drawSvg from 'svg-to-pdfkit';
import { REGULAR, type Row, Sheet } from './sheet';

use([BarChart, ScatterChart, GridComponent, LegendComponent, TitleComponent, TooltipComponent, SVGRenderer]);

/** Drawn larger and scaled down, since a chart's text is sized for a screen. */
const OVERSIZE = 1.35;

export function chartRow(sheet: Sheet, option: EChartsOption, height: number): Row {
  const chart = init(null, null, {
    renderer: 'svg',
    ssr: true,
    width: Sheet.WIDTH * OVERSIZE,
    height: height * OVERSIZE,
  });
  chart.setOption(option);
  const svg = chart.renderToSVGString();
  chart.dispose();
  return sheet.figure(height, (pdf) => {
    drawSvg(pdf.scale(1 / OVERSIZE), svg, 0, 0, { assumePt: true, fontCallback: () => REGULAR });
  });
}
