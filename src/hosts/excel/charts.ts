import { a1, type SheetArea } from "../../sheet/address";
import type { Axis, Chart } from "../../sheet/book";
import { SERIES_COLORS } from "../../sheet/styles";
import { rangeOf } from "./cells";

export type SheetOf = (name: string) => Excel.Worksheet;

const CHART_TYPES = {
  column: "ColumnClustered",
  line: "LineMarkers",
  curve: "XYScatterLines",
  points: "XYScatter",
} as const;

export function addChart({ title, kind, x, y, series, area }: Chart, home: Excel.Worksheet, sheetOf: SheetOf): void {
  const range = (cells: SheetArea): Excel.Range => rangeOf(sheetOf(cells.sheet), cells);
  const [first] = series;
  if (!first) return;
  const chart = home.charts.add(CHART_TYPES[kind], range(first.y), "Columns");
  series.forEach((each, index) => {
    const drawn = index === 0 ? chart.series.getItemAt(0) : chart.series.add(each.name);
    const color = SERIES_COLORS[index % SERIES_COLORS.length] ?? "";
    drawn.name = each.name;
    drawn.setValues(range(each.y));
    if (each.x) drawn.setXAxisValues(range(each.x));
    if (kind === "column") drawn.format.fill.setSolidColor(color);
    else Object.assign(drawn, { markerStyle: "Circle", markerBackgroundColor: color, markerForegroundColor: color });
    if (kind === "line" || kind === "curve") drawn.format.line.color = color;
  });
  chart.title.text = title;
  chart.title.format.font.size = 11;
  chart.legend.position = "Bottom";
  chart.legend.visible = series.length > 1;
  const axes: [Excel.ChartAxis, Axis][] = [
    [chart.axes.categoryAxis, x],
    [chart.axes.valueAxis, y],
  ];
  for (const [axis, { title: text, min }] of axes) {
    if (text) axis.title.text = text;
    if (min !== undefined) axis.minimum = min;
  }
  chart.setPosition(a1({ row: area.top, col: area.left }), a1({ row: area.bottom, col: area.right }));
}
