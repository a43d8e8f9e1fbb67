import { readFileSync } from "node:fs";
import { join } from "node:path";
import { explainFormula } from "../../src/working/calls";
import { NO_CELLS } from "../../src/working/scope";
import { table } from "../support/cases";

const page = readFileSync(join(__dirname, "../../docs/verification-timber.md"), "utf8");

/** The rows of the table under a heading, without their backticks. */
function rowsUnder(heading) {
  const section = page.split(/^## /m).find((each) => each.startsWith(heading));
  const lines = section.split("\n").filter((line) => line.startsWith("|"));
  return lines.slice(2).map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", "")),
  );
}

const like = (value, figure) => value.toFixed(figure.split(".")[1].length);
const explained = (formula): any => explainFormula(`=${formula}`, NO_CELLS);

test.each(rowsUnder("Single figures"))("%s agrees with the report to its last digit", (_, formula, printed, ours) => {
  const { result } = explained(formula);
  expect([like(result, printed), like(result, ours)]).toEqual([printed, ours]);
});

test.each(rowsUnder("Errata"))("%s", (_, formula, __, ours) => {
  const { result, calls } = explained(formula);
  expect(calls[0].outcome.error ? "refused" : like(result, ours)).toBe(ours);
});

test.each(rowsUnder("Whole tables"))(
  "%s: %s differs from the report as the page says",
  (name, heading, count, most) => {
    const [column] = heading.split(",");
    const differences = table(`${name}.csv`)
      .filter((row) => !row.erratum && row[column] && row[`${column} printed`])
      .map((row) => Math.abs(Math.abs(Number(row[column])) - Math.abs(Number(row[`${column} printed`]))));
    expect([String(differences.length), like(Math.max(...differences), most)]).toEqual([count, most]);
  },
);

test("E1 is the wall's length in every row, and E2 the end stud's width", () => {
  const lengths = new Map(table("timber-walls.csv").map(({ wall, length }) => [wall, Number(length)]));
  for (const row of table("timber-shearwalls.csv"))
    expect(
      Math.abs(Number(row.racking) / lengths.get(row.wall) - Number(row["racking printed, erratum E1"])),
    ).toBeLessThan(0.006);
  const inner = table("timber-studs.csv").filter(({ erratum }) => erratum === "E2");
  expect(inner.map((row) => Number(row["Aef printed"]) - Number(row.Aef))).toEqual(Array(28).fill(160 * (110 - 60)));
});
