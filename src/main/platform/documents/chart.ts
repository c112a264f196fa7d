import type { EChartsOption } from 'echarts';
import { BarChart, ScatterChart } from 'echarts/charts';
import { GridComponent, LegendComponent, TitleComponent, TooltipComponent } from 'echarts/components';
import { init, setPlatformAPI, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import drawSvg from 'svg-to-pdfkit';
import { type Row, Sheet } from './sheet';
import type { Line } from './text/typesetter';

use([BarChart, ScatterChart, GridComponent, LegendComponent, TitleComponent, TooltipComponent, SVGRenderer]);

/** Drawn larger and scaled down, since a chart's text is sized for a screen. */
const OVERSIZE = 1.35;

/** The part of ECharts' one-line text element that places it. `y` is the middle of the line. */
interface Label {
  transform: [number, number, number, number, number, number] | null;
  style: { text: string; font: string; fill: string; x: number; y: number; textAlign: string };
}

const INDENTS: Partial<Record<string, number>> = { center: 0.5, right: 1 };

/** ECharts draws the shapes. The text is ours to measure and draw, since a label may be a name in any script. */
export function chartRow(sheet: Sheet, option: EChartsOption, height: number): Row {
  const lineOf = (text: string, font = ''): Line =>
    sheet.typesetter.line(text, { size: Number(/([\d.]+)px/.exec(font)?.[1] ?? 12) });
  setPlatformAPI({ measureText: lineOf });
  const chart = init(null, null, {
    renderer: 'svg',
    ssr: true,
    width: Sheet.WIDTH * OVERSIZE,
    height: height * OVERSIZE,
  });
  chart.setOption(option);
  const shapes = chart.renderToSVGString().replace(/<text\b.*?<\/text>/gs, '');
  const labels = chart
    .getZr()
    .storage.getDisplayList()
    .filter(({ type }) => type === 'tspan') as unknown as Label[];
  chart.dispose();
  return sheet.figure(height, (pdf) => {
    drawSvg(pdf.scale(1 / OVERSIZE), shapes, 0, 0, { assumePt: true });
    for (const { transform, style } of labels) {
      const line = lineOf(style.text, style.font);
      pdf
        .save()
        .transform(...(transform ?? [1, 0, 0, 1, 0, 0]))
        .fillColor(style.fill);
      line.drawAt(style.x - (INDENTS[style.textAlign] ?? 0) * line.width, style.y - line.height / 2);
      pdf.restore();
    }
  });
}
