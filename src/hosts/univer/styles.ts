import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type IColorStyle,
  type IStyleData,
  type Nullable,
} from "@univerjs/core";
import { SIDES, type Border, type Style } from "../../sheet/book";

const WEIGHTS = {
  hair: BorderStyleTypes.HAIR,
  thin: BorderStyleTypes.THIN,
  medium: BorderStyleTypes.MEDIUM,
  thick: BorderStyleTypes.THICK,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  double: BorderStyleTypes.DOUBLE,
} satisfies Record<Border["weight"], BorderStyleTypes>;
const ALIGN = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VALIGN = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };
const SIDE_KEYS = { top: "t", right: "r", bottom: "b", left: "l" } as const;

function keyOf<Key extends string>(table: Record<Key, number>, value: Nullable<number>): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

export function toUniverStyle({
  font,
  size,
  bold,
  italic,
  underline,
  strike,
  color,
  fill,
  align,
  valign,
  wrap,
  borders,
  format,
}: Style): IStyleData {
  const lines = SIDES.flatMap((side) => {
    const line = borders?.[side];
    return line ? [[SIDE_KEYS[side], { s: WEIGHTS[line.weight], cl: { rgb: line.color } }]] : [];
  });
  return {
    ...(font && { ff: font }),
    ...(size && { fs: size }),
    ...(bold && { bl: 1 }),
    ...(italic && { it: 1 }),
    ...(underline && { ul: { s: 1 } }),
    ...(strike && { st: { s: 1 } }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGN[align] }),
    ...(valign && { vt: VALIGN[valign] }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(lines.length > 0 && { bd: Object.fromEntries(lines) as IStyleData["bd"] }),
    ...(format && { n: { pattern: format } }),
  };
}

function hex(color: Nullable<IColorStyle>): string | undefined {
  return color?.rgb ? new ColorKit(color.rgb).toHexString().slice(0, 7).toUpperCase() : undefined;
}

export function fromUniverStyle({ ff, fs, bl, it, ul, st, cl, bg, ht, vt, tb, bd, n }: IStyleData): Style {
  const lines = SIDES.flatMap((side) => {
    const line = bd?.[SIDE_KEYS[side]];
    return line?.s ? [[side, { weight: keyOf(WEIGHTS, line.s) ?? "dashed", color: hex(line.cl) ?? "#000000" }]] : [];
  });
  return {
    font: ff ?? undefined,
    size: fs,
    bold: bl ? true : undefined,
    italic: it ? true : undefined,
    underline: ul?.s ? true : undefined,
    strike: st?.s ? true : undefined,
    color: hex(cl),
    fill: hex(bg),
    align: keyOf(ALIGN, ht),
    valign: keyOf(VALIGN, vt),
    wrap: tb === WrapStrategy.WRAP || undefined,
    borders: lines.length > 0 ? (Object.fromEntries(lines) as Style["borders"]) : undefined,
    format: n?.pattern === "General" ? undefined : n?.pattern,
  };
}
