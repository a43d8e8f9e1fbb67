import { readFileSync } from "node:fs";
import { explainFormula } from "../../src/working/calls";
import { NO_CELLS } from "../../src/working/scope";
import { CASES } from "../support/cases";

const page = readFileSync("docs/verification.md", "utf8");
const rows = [...page.matchAll(/^\| `(=.*?)` *\|(.*?)\|(.*?)\|(.*?)\|/gm)].map((row) =>
  row.slice(1).map((cell) => cell.trim()),
);

test("the page has its table", () => expect(rows.length).toBeGreaterThan(20));

test.each(rows)("%s: the thesis prints %s, and Loadpath gives %s", (formula, printed, ours, erratum) => {
  const { result } = explainFormula(formula, NO_CELLS);
  const digits = ours.split(".")[1]?.length ?? 0;
  expect(typeof result === "number" ? (result + 1e-12).toFixed(digits) : result).toBe(ours);
  expect(CASES).toContainEqual(expect.objectContaining({ formula, printed, ...(erratum && { erratum }) }));
  expect([printed !== ours, page.includes(`\n| ${erratum} |`) && erratum !== ""]).toEqual([
    erratum !== "",
    erratum !== "",
  ]);
});
