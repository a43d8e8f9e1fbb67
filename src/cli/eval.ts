import { parseFormula } from "../expr/evaluate";
import { isError, type CellError, type Value } from "../sheet/book";
import { displayed } from "../sheet/display";
import { meaningOf } from "../sheet/errors";
import { messageOf } from "../sheet/host";
import { formulaExcess } from "../sheet/limits";
import { EXIT, formulasFrom, jsonValue, print, printJson, type ExitCode } from "./terminal";

/** The error of a formula that cannot be read. The engine would only say #VALUE!. */
export function syntaxError(formula: string): CellError | undefined {
  const excess = formulaExcess(formula);
  if (excess) return { error: "#VALUE!", message: `The formula ${excess}.` };
  try {
    parseFormula(formula);
    return undefined;
  } catch (error) {
    const hasSemicolons = formula.replace(/"[^"]*"|\{[^}]*\}/g, "").includes(";");
    const advice = hasSemicolons
      ? " Separate arguments with commas, and write numbers with a decimal point."
      : /[“”]/.test(formula)
        ? ' Put text in straight quotes: "IV".'
        : "";
    return { error: "#VALUE!", message: `The formula has a syntax error: ${messageOf(error)}.${advice}` };
  }
}

export async function evalCommand(args: string[], { json }: { json?: boolean }): Promise<ExitCode> {
  const lines = (await formulasFrom(args)).map((line) => ({ ...line, malformed: syntaxError(line.formula) }));
  const { Engine } = await import("../hosts/univer/headless");
  const engine = new Engine({ sheets: [{ name: "Sheet1", cells: [] }], names: [] });
  const results = await engine
    .evaluate(lines.map(({ formula, malformed }) => (malformed ? "=0" : formula)))
    .finally(() => engine.dispose());

  let exit: ExitCode = EXIT.ok;
  lines.forEach(({ given: formula, malformed }, index) => {
    const result: Value | Value[][] = malformed ?? results[index] ?? null;
    if ([result].flat(2).some(isError)) exit = EXIT.refused;
    if (!json)
      print(
        ...(Array.isArray(result)
          ? result.map((row) => row.map((value) => displayed(value)).join("\t"))
          : [isError(result) ? `${result.error} ${meaningOf(result)}` : displayed(result)]),
      );
    else if (isError(result)) printJson({ formula, error: result.error, message: meaningOf(result) });
    else printJson({ formula, value: Array.isArray(result) ? result.map((row) => row.map(jsonValue)) : result });
  });
  return exit;
}
