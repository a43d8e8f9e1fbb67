import { scaleLinear, scalePoint } from "d3-scale";
import type { SheetArea } from "./address";
import type { Axis, Chart, Value } from "./book";
import { displayed } from "./display";
import { escapeMarkup } from "./markup";
import { SERIES_COLORS } from "./styles";

type Drawn = Omit<Chart, "area">;
interface Point {
  readonly x: number;
  readonly y: number;
}

const INK = "#404040";
const round = (value: number): number => Math.round(value * 10) / 10;

function text(x: number, y: number, content: string, attributes = 'text-anchor="middle"'): string {
  return `<text x="${round(x)}" y="${round(y)}" ${attributes}>${escapeMarkup(content)}</text>`;
}

function rule(x1: number, y1: number, x2: number, y2: number): string {
  return `<path d="M${round(x1)} ${round(y1)}L${round(x2)} ${round(y2)}" stroke="#E0E0E0"/>`;
}

/** Each series' points. A cell without a number leaves a gap. */
function pointsOf(chart: Drawn, read: (area: SheetArea) => Value[], byCategory: boolean): (Point | undefined)[][] {
  const isShown = (value: Value | undefined, { min = -Infinity }: Axis): value is number =>
    typeof value === "number" && value >= min;
  return chart.series.map((series) => {
    const xs = !byCategory && series.x ? read(series.x) : undefined;
    return read(series.y).map((y, index) => {
      const x = xs ? xs[index] : index + (byCategory ? 0 : 1);
      return isShown(x, chart.x) && isShown(y, chart.y) ? { x, y } : undefined;
    });
  });
}

function domain(values: number[], { min }: Axis, fromZero: boolean): [number, number] {
  const anchored = [...values, ...(min === undefined ? [] : [min]), ...(fromZero || values.length === 0 ? [0] : [])];
  const low = anchored.reduce((a, b) => Math.min(a, b));
  const high = anchored.reduce((a, b) => Math.max(a, b));
  const margin = (high - low || Math.abs(high) || 1) * 0.06;
  return [min ?? (low === 0 ? 0 : low - margin), high + margin];
}

/** Draws a chart as SVG, from the values that `read` gives for its ranges. */
export function chartSvg(chart: Drawn, read: (area: SheetArea) => Value[], width: number, height: number): string {
  const byCategory = chart.kind === "column" || chart.kind === "line";
  const points = pointsOf(chart, read, byCategory);
  const all = points.flat().filter((point) => point !== undefined);
  const hasLegend = chart.series.length > 1;
  const plot = { left: 58, right: width - 18, top: 34, bottom: height - (hasLegend ? 62 : 44) };
  const y = scaleLinear(
    domain(
      all.map((point) => point.y),
      chart.y,
      chart.kind === "column",
    ),
    [plot.bottom, plot.top],
  ).nice(5);
  const numbers = scaleLinear(
    domain(
      all.map((point) => point.x),
      chart.x,
      false,
    ),
    [plot.left, plot.right],
  ).nice(6);
  const slots = Array.from({ length: Math.max(0, ...points.map(({ length }) => length)) }, (_, index) => index);
  const categories = scalePoint(slots, [plot.left, plot.right]).padding(0.5);
  const x = (value: number): number => (byCategory ? (categories(value) ?? 0) : numbers(value));

  const first = chart.series[0]?.x;
  const labels = byCategory && first ? read(first) : [];
  const everyNth = Math.ceil(slots.length / ((plot.right - plot.left) / 44));
  const xTicks: [number, string][] = byCategory
    ? slots.filter((slot) => slot % everyNth === 0).map((slot) => [slot, displayed(labels[slot] ?? slot + 1)])
    : numbers.ticks(6).map((tick) => [tick, displayed(tick)]);
  const middle = (plot.left + plot.right) / 2;
  const frame = [
    text(width / 2, 20, chart.title, 'text-anchor="middle" font-size="13" font-weight="bold"'),
    ...y
      .ticks(5)
      .map(
        (tick) =>
          rule(plot.left, y(tick), plot.right, y(tick)) +
          text(plot.left - 6, y(tick) + 4, displayed(tick), 'text-anchor="end"'),
      ),
    ...xTicks.map(
      ([tick, label]) =>
        (byCategory ? "" : rule(x(tick), plot.top, x(tick), plot.bottom)) + text(x(tick), plot.bottom + 16, label),
    ),
    text(middle, plot.bottom + 34, chart.x.title ?? ""),
    text(-(plot.top + plot.bottom) / 2, 15, chart.y.title ?? "", 'text-anchor="middle" transform="rotate(-90)"'),
  ];

  const marks = points.map((series, index) => {
    const color = SERIES_COLORS[index % SERIES_COLORS.length];
    const bar = (categories.step() * 0.7) / points.length;
    const shapes = series.map((point) => {
      if (!point) return "";
      if (chart.kind !== "column") return `<circle cx="${round(x(point.x))}" cy="${round(y(point.y))}" r="3.5"/>`;
      const left = x(point.x) + bar * (index - points.length / 2);
      const base = y(Math.max(0, chart.y.min ?? 0));
      return `<rect x="${round(left)}" y="${round(Math.min(y(point.y), base))}" width="${round(bar)}" height="${round(Math.abs(y(point.y) - base))}"/>`;
    });
    const path = series
      .map((point, at) => (point ? `${series[at - 1] ? "L" : "M"}${round(x(point.x))} ${round(y(point.y))}` : ""))
      .join("");
    const line =
      chart.kind === "line" || chart.kind === "curve"
        ? `<path d="${path}" fill="none" stroke="${color}" stroke-width="2"/>`
        : "";
    const slot = Math.min(110, (width - 20) / points.length);
    const keyAt = width / 2 + slot * (index - points.length / 2) + 8;
    const key = hasLegend
      ? `<rect x="${round(keyAt)}" y="${height - 17}" width="8" height="8"/>${text(keyAt + 12, height - 9, chart.series[index]?.name ?? "", `fill="${INK}"`)}`
      : "";
    return `<g fill="${color}">${line}${shapes.join("")}${key}</g>`;
  });

  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="100%" role="img" aria-label="${escapeMarkup(chart.title)}" ` +
    `font-family="Calibri, Carlito, Arial, sans-serif" font-size="11" fill="${INK}">` +
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" fill="#FFFFFF" stroke="#C9D1DA"/>${frame.join("")}${marks.join("")}</svg>`
  );
}
