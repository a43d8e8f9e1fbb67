import manifest from "../../../package.json";
import { quoted, type Steps } from "../../core/model";
import { refused, type CatalogueEntry, type Outcome } from "../define";
import { isGrid, unwrap, type ParameterInfo } from "../parameter";
import type { RawArgument } from "../values/typed";

export const VERSION: string = manifest.version;

type Find = (name: string) => CatalogueEntry | undefined;

const NO_CALCULATION = { given: [], results: [], spills: false };

const CALL: ParameterInfo[] = [
  {
    name: "name",
    description: "name of a Loadpath function",
    unit: "",
    accepts: "text, such as WIND.QP",
    optional: false,
    takesRange: false,
  },
  // Excel refuses an add-in whose repeating matrix parameter is not declared optional.
  {
    name: "arguments",
    description: "that function's arguments",
    unit: "",
    accepts: "",
    optional: true,
    takesRange: true,
    repeating: true,
  },
];

/** Makes the call that `raw` describes, and hands its outcome on. */
function withCall(
  find: Find,
  [raw, ...args]: readonly RawArgument[],
  then: (outcome: Outcome) => Outcome,
  steps?: Steps,
): Outcome {
  const name = unwrap(raw) ?? "";
  const entry = typeof name === "string" ? find(name.trim()) : undefined;
  if (!entry || entry.results.length === 0) {
    return refused(
      `name must be a Loadpath calculation, such as "WIND.QP", but is ${isGrid(name) ? "a range" : quoted(name)}.`,
    );
  }
  return then(entry.call(args.map(unwrap), steps));
}

/** The functions that are about other functions. */
export function calc(find: Find): CatalogueEntry[] {
  return [
    {
      ...NO_CALCULATION,
      name: "CALC.WHY",
      summary: "The reason why a call is refused, as text, or empty text if it is not.",
      notes: ["Excel often hides the message of an error. This function shows it in a cell."],
      keywords: "error explain message",
      parameters: CALL,
      example: ["WIND.QP", 250, "IV", 21],
      call: (raw) => withCall(find, raw, (outcome) => ({ value: outcome.error ? outcome.message : "" })),
    },
    {
      ...NO_CALCULATION,
      name: "CALC.VERSION",
      summary: "The version of Loadpath that calculated the workbook.",
      parameters: [],
      example: [],
      call: (raw) => (raw.length > 0 ? refused("CALC.VERSION takes no arguments.") : { value: VERSION }),
    },
  ];
}
