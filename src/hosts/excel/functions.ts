import { CATALOGUE, functionId } from "../../functions/catalogue";
import type { CatalogueEntry, Result } from "../../functions/define";
import type { RawArgument } from "../../functions/values/typed";

function asCustomFunction(entry: CatalogueEntry): (...args: unknown[]) => Result {
  const repeats = entry.parameters.at(-1)?.repeating === true;
  return (...args) => {
    // Excel always appends an invocation object, even where its cached metadata has fewer parameters than the code.
    args.pop();
    const outcome = entry.call(
      (repeats ? [...args.slice(0, -1), ...((args.at(-1) ?? []) as unknown[])] : args) as RawArgument[],
    );
    if (!outcome.error) return outcome.value;
    // CustomFunctions.Error does not exist yet when this script loads.
    const { Error: CellError, ErrorCode } = CustomFunctions;
    throw new CellError(outcome.error === "#N/A" ? ErrorCode.notAvailable : ErrorCode.invalidValue, outcome.message);
  };
}

export function associateFunctions(): void {
  for (const entry of CATALOGUE) CustomFunctions.associate(functionId(entry), asCustomFunction(entry));
}
