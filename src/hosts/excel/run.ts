import { UserError } from "../../sheet/host";

const ADVICE: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: "Excel is editing a cell. Press Enter or Esc there, and try again.",
  AccessDenied: "Excel refused the change. The sheet or the workbook may be protected.",
  ItemNotFound: "A sheet is missing: it may have been renamed or deleted.",
};

export function codeOf(error: unknown): string {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : "";
}

/** Runs a batch, and says in plain words why Excel refuses it. */
export async function run<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    const advice = ADVICE[codeOf(error)];
    throw advice ? new UserError(advice) : error;
  }
}
