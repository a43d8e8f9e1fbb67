import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { plainSymbol } from "../../src/core/model";
import { CATALOGUE, functionId } from "../../src/functions/catalogue";
import { TEMPLATES } from "../../src/templates";
import { withUsualSizes } from "../../src/templates/build";
import { inputKeys } from "../../src/templates/record";

export const INTERFACE = "test/promises/interface.txt";
export const WORKBOOKS = "test/promises/workbooks";

export const loadpath = (...args: string[]) =>
  execFileSync(process.execPath, ["dist/cli/loadpath.js", ...args], { encoding: "utf8" });

function functionFacts(entry) {
  const { name, parameters, results, spills } = entry;
  const required = parameters.filter(({ optional }) => !optional).length;
  return [
    `${name}: id ${functionId(entry)}, ${required} required arguments, ${spills ? "spills" : "one cell"}`,
    ...parameters.map(({ name: argument, unit, takesRange, fallback, otherwise }, index) => {
      const standard = fallback ?? otherwise;
      const traits = [
        argument,
        unit && `in ${unit}`,
        takesRange && "a range",
        standard !== undefined && `default ${standard}`,
      ];
      return `${name} argument ${index + 1}: ${traits.filter(Boolean).join(", ")}`;
    }),
    ...results.map(
      (result, index) => `${name} result ${index + 1}: ${plainSymbol(result)}${result.unit && `, in ${result.unit}`}`,
    ),
    ...(spills && results.length > 0 ? [`${name} spills ${results.length} quantities`] : []),
  ];
}

function listFacts({ name, parameters }) {
  return parameters.flatMap(({ name: argument, choices }) =>
    choices ? [`${name} ${argument} takes: ${choices.values.map(({ value }) => value).join(" | ")}`] : [],
  );
}

function commandFacts() {
  const [, commands] = loadpath("--help").split("Commands:");
  return [...commands.matchAll(/^ {2}(?!help)(\w+)/gm)].flatMap(([, command]) => {
    const help = loadpath(command, "--help");
    const options = [...help.matchAll(/^ {2}(-(?!h,).*?)(?: {2}|$)/gm)];
    return [
      /loadpath .*/.exec(help)[0].replace(" [options]", ""),
      ...options.map(([, option]) => `loadpath ${command} ${option}`),
    ];
  });
}

function templateFacts(template) {
  return [
    `template ${template.id} sizes takes: ${template.sizes.map(({ key }) => key).join(" | ")}`,
    `template ${template.id} --set takes: ${inputKeys(template, withUsualSizes(template)).join(" | ")}`,
  ];
}

/** The public interface as it is now, one fact a line. */
export function currentFacts(): string[] {
  return [
    `add-in id: ${/<Id>(.*)<\/Id>/.exec(readFileSync("manifest.xml", "utf8"))[1]}`,
    ...CATALOGUE.flatMap((entry) => [...functionFacts(entry), ...listFacts(entry)]),
    ...commandFacts(),
    ...TEMPLATES.flatMap(templateFacts),
  ];
}

export const promisedFacts = () =>
  existsSync(INTERFACE) ? readFileSync(INTERFACE, "utf8").trimEnd().split(/\r?\n/) : [];

/** The promises that no longer hold. A list of words may grow, and new facts may be added. */
export function brokenPromises(promised: string[], current: string[]): string[] {
  const singly = (fact: string) => {
    const [subject, words] = fact.split(" takes: ");
    return words === undefined ? [fact] : words.split(" | ").map((word) => `${subject} takes: ${word}`);
  };
  const kept = new Set(current.flatMap(singly));
  return promised.flatMap(singly).filter((fact) => !kept.has(fact));
}
