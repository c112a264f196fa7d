// Chart definitions, which the window draws on a canvas and the PDF as vectors.
import type { BarSeriesOption, EChartsOption, XAXisComponentOption, YAXisComponentOption } from 'echarts';
import type { Cents } from '../basics/units';
import type { Wording } from '../text/wording';
import { rowName } from './measures';
import type { Breakdown, Report, ReportRow } from './report';

const [SPENT, SAVED, LOST] = ['#1f5fd1', '#9fd4b4', '#b3261e'];
const [ACTUAL, SOFT, LINE] = ['#171b23', '#566071', '#e2e5eb'];
export const MOST_BARS = 8;
const LONGEST_NAME = 42;

const labels = { color: SOFT, fontSize: 11 };

function frame(words: Wording): EChartsOption {
  return {
    animation: false,
    grid: { left: 8, right: 24, top: 34, bottom: 6, outerBoundsMode: 'same' },
    legend: { top: 0, left: 0, selectedMode: false, itemHeight: 10, itemWidth: 14, textStyle: labels },
    // As HTML, a tooltip would need inline styles, which the window's security policy forbids.
    tooltip: {
      trigger: 'axis',
      renderMode: 'richText',
      confine: true,
      valueFormatter: (value) => words.money(Number(value)),
    },
  };
}

function eurosAxis(words: Wording): Extract<XAXisComponentOption & YAXisComponentOption, { type?: 'value' }> {
  return {
    type: 'value',
    splitNumber: 4,
    splitLine: { lineStyle: { color: LINE } },
    axisLabel: { ...labels, hideOverlap: true, formatter: (cents: Cents): string => words.wholeEuros(cents) },
  };
}

/** Stacked, the two reach what individual transport would cost. A negative saving goes below the axis, in its own colour. */
function spendBars(rows: readonly ReportRow[], { t }: Wording): BarSeriesOption[] {
  const bar = { type: 'bar' as const, stack: 'individual', barMaxWidth: 44 };
  const savings = rows.map((row) => row.individual - row.planned);
  const lost = {
    ...bar,
    name: t('report.lost'),
    color: LOST,
    data: savings.map((each) => Math.min(0, each)),
  };
  return [
    { ...bar, name: t('measure.planned'), color: SPENT, data: rows.map((row) => row.planned) },
    {
      ...bar,
      name: t('measure.saving'),
      color: SAVED,
      data: savings.map((each) => Math.max(0, each)),
    },
    ...(savings.some((each) => each < 0) ? [lost] : []),
  ];
}

export function trendChart(report: Report, words: Wording): EChartsOption {
  const { trend } = report;
  return {
    ...frame(words),
    xAxis: {
      type: 'category',
      axisLabel: labels,
      data: trend.map((row) => rowName(report, 'trend', row, words)),
    },
    yAxis: eurosAxis(words),
    series: [
      ...spendBars(trend, words),
      {
        type: 'scatter',
        name: words.t('measure.actual'),
        symbol: 'diamond',
        symbolSize: 9,
        itemStyle: { color: ACTUAL, opacity: 1 },
        data: trend.map((row) => row.actual),
      },
    ],
  };
}

export function breakdownChart(report: Report, breakdown: Breakdown, words: Wording): EChartsOption {
  const [rows, all] = [report.by[breakdown].slice(0, MOST_BARS), report.by[breakdown].length];
  const isByCarrier = breakdown === 'carrier';
  // Carriers' names are long, and differ at their ends.
  const shortened = (name: string): string =>
    isByCarrier && name.length > LONGEST_NAME ? `…${name.slice(1 - LONGEST_NAME).toWellFormed()}` : name;
  return {
    ...frame(words),
    title: {
      show: all > rows.length,
      text: words.t('report.dearest', { shown: rows.length, all }),
      top: 0,
      right: 16,
      textStyle: { ...labels, fontWeight: 'normal' },
    },
    xAxis: eurosAxis(words),
    yAxis: {
      type: 'category',
      inverse: true,
      axisLabel: { ...labels, interval: 0, width: isByCarrier ? 260 : 150, overflow: 'truncate' },
      data: rows.map((row) => shortened(rowName(report, breakdown, row, words).replace(/\s+/g, ' '))),
    },
    series: spendBars(rows, words),
  };
}

export interface CurvePoint {
  label: string;
  waiting: number;
  cost: Cents;
}

export function waitingChart(curve: readonly CurvePoint[], now: CurvePoint, words: Wording): EChartsOption {
  const dataOf = (points: readonly CurvePoint[]): { name: string; value: number[] }[] =>
    points.map(({ label, waiting, cost }) => ({ name: label, value: [waiting, cost] }));
  return {
    ...frame(words),
    tooltip: { show: false },
    xAxis: {
      type: 'value',
      scale: true,
      name: words.t('whatIf.waitingAxis'),
      nameLocation: 'middle',
      nameTextStyle: labels,
      splitLine: { show: false },
      axisLabel: { ...labels, formatter: (minutes: number): string => words.decimal(minutes) },
    },
    yAxis: { ...eurosAxis(words), scale: true },
    series: [
      {
        type: 'line',
        name: words.t('whatIf.curveSeries'),
        color: SPENT,
        symbol: 'circle',
        symbolSize: 7,
        label: { ...labels, show: true, formatter: '{b}' },
        labelLayout: { hideOverlap: true },
        data: dataOf(curve),
      },
      {
        type: 'scatter',
        name: now.label,
        symbol: 'diamond',
        symbolSize: 12,
        itemStyle: { color: ACTUAL, opacity: 1 },
        data: dataOf([now]),
      },
    ],
  };
}
