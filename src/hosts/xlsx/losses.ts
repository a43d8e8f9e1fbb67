import type { CellStyle, Sheet as FileSheet, Workbook } from "hucre";
import type { Book } from "../../sheet/book";
import { sheetPaths, textOf, type Parts } from "./package";
import type { Workings } from "./sheet-data";
import { APPLICATION, FOOTER } from "./write";

const PARTS: readonly (readonly [RegExp, string])[] = [
  [/vbaProject/, "Macros"],
  [/\/media\//, "Pictures"],
  [/\/pivotTables\//, "Pivot tables (their values stay)"],
  [/\/tables\//, "Excel tables (their cells stay, and formulas get plain ranges)"],
  [/\/externalLinks\//, "Links to other workbooks (formulas that use them will show errors)"],
  [/\/threadedComments\//, "Comment threads"],
  [/\/(slicers|timelines)\//, "Slicers and timelines"],
  [/\/(ctrlProps|activeX)\//, "Buttons and other controls"],
  [/\/embeddings\//, "Embedded objects, such as equations"],
  [/\/chartsheets\//, "Chart sheets"],
  [/\/(connections\.xml|queryTables\/)/, "Data connections"],
  [/\/richData\//, "Pictures and data types in cells"],
];

const MARKUP: readonly (readonly [RegExp, string])[] = [
  [
    /<x14:(dataValidation|conditionalFormatting)\b/,
    "Drop-downs and conditional formats of the newer kind, such as lists from another sheet",
  ],
  [/<x14:sparkline\b/, "Sparklines"],
  [/<(\w+:)?hyperlink\b/, "Hyperlinks"],
  [/<(\w+:)?autoFilter\b/, "Filters"],
  [/<(\w+:)?sheetProtection\b/, "Sheet protection"],
];

const SHEETS: readonly (readonly [(sheet: FileSheet) => unknown, string])[] = [
  [
    ({ conditionalRules }) => conditionalRules?.some(({ formula }) => !formula),
    "Colour scales, data bars, icon sets and ranking formats",
  ],
  [
    ({ dataValidations }) => dataValidations?.some(({ inputMessage, errorMessage }) => inputMessage ?? errorMessage),
    "The messages of data validation",
  ],
  [
    ({ headerFooter }) => Object.values(headerFooter ?? {}).some((text) => text && text !== FOOTER),
    "Page headers and footers",
  ],
];

/** What a file holds that a book does not, so that a user can be told before it is too late. */
export function lossesOf(
  parts: Parts,
  workbook: Workbook,
  book: Book,
  { met, styles }: { met: Workings["met"]; styles: readonly CellStyle[] },
): string[] {
  const paths = Object.keys(parts);
  const markup = [...sheetPaths(parts).values()].map((path) => textOf(parts, path));
  const isOurs = textOf(parts, "docProps/app.xml").includes(`<Application>${APPLICATION}<`);
  const count = (sheets: readonly { charts?: readonly unknown[] }[]): number =>
    sheets.flatMap(({ charts = [] }) => charts).length;
  const dropped = count(workbook.sheets) - count(book.sheets);
  const found = [
    ...PARTS.map(([pattern, words]) => paths.some((path) => pattern.test(path)) && words),
    paths.some((path) => /\/drawings\/[^/]*\.xml$/.test(path) && /<(\w+:)?(sp|cxnSp)[ >]/.test(textOf(parts, path))) &&
      "Shapes and text boxes",
    dropped > 0 && `${dropped === 1 ? "One chart" : `${dropped} charts`} of a kind other than column, line and scatter`,
    !isOurs && count(book.sheets) > 0 && "The styling of charts (they are redrawn plainly)",
    ...MARKUP.map(([pattern, words]) => markup.some((xml) => pattern.test(xml)) && words),
    (met.has("groups") || markup.some((xml) => / outlineLevel="[1-9]/.test(xml))) && "Grouped rows and columns",
    met.has("data tables") && "What-if data tables (their values stay, but no longer follow)",
    met.has("rich text") && "Formats within a cell's text, such as subscripts",
    met.has("far formats") && "The formats of empty cells far from any content",
    styles.some(
      ({ alignment, border, fill }) =>
        alignment?.textRotation || alignment?.indent || border?.diagonal || fill?.type === "gradient",
    ) && "Rotated or indented text, diagonal borders and gradient fills",
    ...SHEETS.map(([has, words]) => workbook.sheets.some(has) && words),
    !isOurs &&
      workbook.sheets.some(
        ({ pageSetup }) => pageSetup?.printArea ?? pageSetup?.fitToPage ?? pageSetup?.orientation === "landscape",
      ) &&
      "Some of the page set-up",
    workbook.workbookProtection?.lockStructure && "Workbook protection",
  ];
  return found.filter((words) => typeof words === "string");
}
