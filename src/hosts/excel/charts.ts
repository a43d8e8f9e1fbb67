import { a1, cellArea, height, sheetAreaText, type SheetArea } from "../../sheet/address";
import type { Axis, Chart, Series } from "../../sheet/book";
import { hasLegend, lookOf, planBox, type Look } from "../../sheet/chart-look";
import { rangeOf } from "./cells";

export type SheetOf = (name: string) => Excel.Worksheet;

const POINTS_PER_PIXEL = 0.75;
const CHART_TYPES = {
  column: "ColumnClustered",
  bar: "BarClustered",
  line: "LineMarkers",
  curve: "XYScatterLines",
  points: "XYScatter",
  plan: "XYScatterLinesNoMarkers",
} as const;

function dress(
  drawn: Excel.ChartSeries,
  { dashed }: Series,
  { color, weight, hasBars, hasLine, hasMarkers }: Look,
): void {
  if (hasBars) return drawn.format.fill.setSolidColor(color);
  drawn.markerStyle = hasMarkers ? "Circle" : "None";
  if (hasMarkers) Object.assign(drawn, { markerBackgroundColor: color, markerForegroundColor: color });
  if (hasLine) Object.assign(drawn.format.line, { color, weight, lineStyle: dashed ? "Dash" : "Continuous" });
  else drawn.format.line.lineStyle = "None";
}

/** Ties each point's label to its cell. */
function label(drawn: Excel.ChartSeries, labels: SheetArea): void {
  for (let row = 0; row < height(labels); row++) {
    const point = drawn.points.getItemAt(row);
    point.hasDataLabel = true;
    point.dataLabel.formula = `=${sheetAreaText(cellArea({ sheet: labels.sheet, row: labels.top + row, col: labels.left }))}`;
    point.dataLabel.position = "Center";
  }
}

export function addChart(spec: Chart, home: Excel.Worksheet, sheetOf: SheetOf): void {
  const { title, kind, x, y, series, area } = spec;
  const range = (cells: SheetArea): Excel.Range => rangeOf(sheetOf(cells.sheet), cells);
  const [first] = series;
  if (!first) return;
  const chart = home.charts.add(CHART_TYPES[kind], range(first.y), "Columns");
  chart.legend.position = "Bottom";
  chart.legend.visible = hasLegend(spec);
  series.forEach((each, index) => {
    const drawn = index === 0 ? chart.series.getItemAt(0) : chart.series.add(each.name);
    const look = lookOf(spec, each, index);
    drawn.name = each.name;
    drawn.setValues(range(each.y));
    if (each.x) drawn.setXAxisValues(range(each.x));
    if (kind === "column" && !look.hasBars) drawn.chartType = "Line";
    dress(drawn, each, look);
  });
  chart.title.text = title;
  chart.title.format.font.size = 11;
  const axes: [Excel.ChartAxis, Axis][] = [
    [chart.axes.categoryAxis, x],
    [chart.axes.valueAxis, y],
  ];
  for (const [axis, { title: text, min, max, format }] of axes) {
    if (text) axis.title.text = text;
    if (min !== undefined) axis.minimum = min;
    if (max !== undefined) axis.maximum = max;
    if (format) axis.numberFormat = format;
    if (kind === "plan") axis.visible = axis.majorGridlines.visible = false;
  }
  chart.setPosition(a1({ row: area.top, col: area.left }), a1({ row: area.bottom, col: area.right }));
}

/** What a plan needs beyond its lines: one scale for both axes, a legend without its helpers, and the names. */
export function finishPlan(spec: Chart, chart: Excel.Chart): void {
  const { series, size } = spec;
  if (size) {
    const box = planBox(spec, size);
    Object.assign(chart.plotArea, {
      position: "Custom",
      insideLeft: box.left * POINTS_PER_PIXEL,
      insideTop: box.top * POINTS_PER_PIXEL,
      insideWidth: box.width * POINTS_PER_PIXEL,
      insideHeight: box.height * POINTS_PER_PIXEL,
    });
  }
  series.forEach(({ labels }, index) => labels && label(chart.series.getItemAt(index), labels));
  // From the last, since the entries after a hidden one move up.
  for (const [index, each] of hasLegend(spec) ? [...series.entries()].reverse() : [])
    if (!lookOf(spec, each, index).isListed) chart.legend.legendEntries.getItemAt(index).visible = false;
}
