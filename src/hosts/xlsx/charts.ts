import type { Chart as FileChart, SheetChart } from "hucre";
import { parseArea, sheetAreaText } from "../../sheet/address";
import type { Axis, Chart, Series } from "../../sheet/book";
import { SERIES_COLORS } from "../../sheet/styles";

export function writeChart({ title, kind, x, y, series, area }: Chart): SheetChart {
  const text = {
    axisTitleFontSize: 9,
    axisTitleBold: false,
    labelFontSize: 9,
    minorTickMark: "none",
    numberFormat: { formatCode: "General", sourceLinked: false },
  };
  const axis = ({ title, min }: Axis): object => ({ title, scale: min === undefined ? undefined : { min }, ...text });
  return {
    type: kind === "curve" || kind === "points" ? "scatter" : kind,
    scatterStyle: "lineMarker",
    title,
    titleFontSize: 11,
    titleBold: true,
    altText: title,
    legend: series.length > 1 ? "bottom" : false,
    legendFontSize: 9,
    varyColors: false,
    roundedCorners: false,
    anchor: { from: { row: area.top, col: area.left }, to: { row: area.bottom + 1, col: area.right + 1 } },
    axes: {
      x: { ...axis(x), tickLblPos: "low" },
      y: { ...axis(y), axisTitleRotation: -90, gridlines: { major: true } },
    },
    series: series.map((each, index) => {
      const color = SERIES_COLORS[index % SERIES_COLORS.length]?.slice(1);
      const marker = kind === "column" ? undefined : ({ symbol: "circle", size: 6, fill: color, line: color } as const);
      return {
        name: each.name,
        values: sheetAreaText(each.y),
        categories: each.x && sheetAreaText(each.x),
        color,
        marker,
        smooth: false,
      };
    }),
  };
}

/** What hucre cannot say: straight lines (LibreOffice would smooth them), no lines between points, and pale gridlines. */
export function finishChartXml(xml: string, { kind }: Chart): string {
  const pale =
    '<c:majorGridlines><c:spPr><a:ln w="6350"><a:solidFill><a:srgbClr val="E0E0E0"/></a:solidFill></a:ln></c:spPr></c:majorGridlines>';
  const straight = xml
    .replace(/<\/c:yVal>(?!<c:smooth)/g, '</c:yVal><c:smooth val="0"/>')
    .replaceAll("<c:majorGridlines/>", pale);
  if (kind !== "points") return straight;
  return straight.replace(
    /(<c:ser>.*?)<c:spPr>.*?<\/c:spPr>(?=<c:marker>)/gs,
    '$1<c:spPr><a:ln w="19050"><a:noFill/></a:ln></c:spPr>',
  );
}

/** Undefined for a chart of a kind that is not drawn here. */
export function readChart(chart: FileChart): Chart | undefined {
  const { kinds, anchor, series = [], axes, title = "" } = chart;
  const hasLines = chart.scatterStyle !== "marker" && series.some(({ color, stroke }) => color ?? !stroke);
  const isStacked = [chart.barGrouping, chart.lineGrouping].some((grouping) => /stacked/i.test(grouping ?? ""));
  const kind =
    kinds[0] === "scatter"
      ? hasLines
        ? "curve"
        : "points"
      : kinds[0] === "bar"
        ? "column"
        : kinds[0] === "line"
          ? "line"
          : undefined;
  const read = series.flatMap(({ name, valuesRef, categoriesRef }, index): Series[] => {
    const [x, y] = [parseArea(categoriesRef ?? ""), parseArea(valuesRef ?? "")];
    return y && (x || !categoriesRef) ? [{ name: name ?? `Series ${index + 1}`, x, y }] : [];
  });
  if (!kind || kinds.length > 1 || isStacked || !anchor || read.length === 0 || read.length < series.length)
    return undefined;
  const { from, to = { row: from.row + 15, col: from.col + 8 } } = anchor;
  const area = {
    top: from.row,
    left: from.col,
    bottom: Math.max(from.row, to.row - 1),
    right: Math.max(from.col, to.col - 1),
  };
  const axis = (side: "x" | "y"): Axis => ({ title: axes?.[side]?.title, min: axes?.[side]?.scale?.min });
  return { title, kind, x: axis("x"), y: axis("y"), series: read, area };
}
