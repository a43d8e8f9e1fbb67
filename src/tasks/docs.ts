import { cite } from "../core/model";
import { CATALOGUE, TOPICS } from "../functions/catalogue";
import type { CatalogueEntry } from "../functions/define";
import { helpOf, relationsOf, UNCHECKED } from "../functions/help";
import { exampleResult } from "../working/example";

const GENERATED = "<!-- Generated from the catalogue by `npm run docs`. Edit the definitions, not this file. -->";
const link = ({ name }: CatalogueEntry, page = ""): string =>
  `[${name}](${page}#${name.toLowerCase().replace(".", "")})`;

function section(entry: CatalogueEntry): string[] {
  const { signature, summary, result, parameters, notes, basis, unchecked, example } = helpOf(entry);
  const rows = parameters.map(({ name, help }) => `| \`${name}\` | ${help} |`);
  return [
    `### ${entry.name}`,
    `\`=${signature}\``,
    summary,
    rows.length > 0 ? ["| Argument | Meaning |", "| --- | --- |", ...rows].join("\n") : "",
    [
      result && `**Result:** ${result}`,
      `**Example:** \`${example}\` gives ${exampleResult(entry)}`,
      ...notes,
      basis.length > 0 && `**Basis:** ${basis.join("; ")}.`,
      unchecked.length > 0 && `**[${UNCHECKED}](unchecked-rules.md):** ${unchecked.join("; ")}.`,
    ]
      .flatMap((line) => (line ? [`- ${line}`] : []))
      .join("\n"),
  ];
}

function reference(): string[] {
  const topics = Object.entries(TOPICS);
  return [
    "# Function reference",
    GENERATED,
    "[Using the functions](using-functions.md) covers units, typed values, blanks and errors. An argument in brackets is optional.",
    [
      "| Topic | Functions |",
      "| --- | --- |",
      ...topics.map(([topic, entries]) => `| ${topic} | ${entries.map((entry) => link(entry)).join(", ")} |`),
    ].join("\n"),
    ...topics.flatMap(([topic, entries]) => [`## ${topic}`, ...entries.flatMap(section)]),
  ];
}

/** Unchecked rules that stand in no function, but in a template's formula or in its example. */
const IN_TEMPLATES = [
  ["precast", "EN 1991-1-4:2005, 7.2.2(3)", "the factor for lack of correlation"],
  ["stability", "EN 1991-1-4:2005, 7.1.2", "the load's eccentricity of 0.1 of the width"],
  ["stability", "Finnish annex to EN 1990", "that 25 storeys make CC3, in the example"],
  ["robustness", "EN 1992-1-1:2004, 9.10.2.5", "the vertical tie from 5 storeys up, for one storey's accidental load"],
  ["timber-walls", "EN 1995-1-1:2004, (2.6)", "kmod of a joint of two materials"],
  ["timber-walls", "EN 1995-1-1:2004, 8.3.1.2 and 8.4", "the least penetration of a fastener: 8d, 6d or 14d"],
  ["timber-walls", "NTC 2008", "0 as the factor on favourable G2, which is on the safe side"],
];

function uncheckedPage(): string[] {
  const users = new Map<string, Set<CatalogueEntry>>();
  for (const entry of CATALOGUE) {
    for (const { source } of relationsOf(entry).filter((relation) => relation.source.unchecked)) {
      const rule = `${cite(source)} | ${source.unchecked}`;
      users.set(rule, (users.get(rule) ?? new Set<CatalogueEntry>()).add(entry));
    }
  }
  const rows = [...users].map(
    ([rule, entries]) => `| ${rule} | ${[...entries].map((entry) => link(entry, "functions.md")).join(", ")} |`,
  );
  return [
    "# Rules not checked against the standard's text",
    GENERATED,
    "These rules were taken from second-hand sources, such as theses and other programs, or from memory. Check those that matter to your design against your copy of the standard. Each function's help and working name the ones that it uses.",
    ["| Clause | What was not checked | Used by |", "| --- | --- | --- |", ...rows.sort()].join("\n"),
    "## In the templates' own formulas",
    [
      "| Template | Clause | What was not checked |",
      "| --- | --- | --- |",
      ...IN_TEMPLATES.map(([id, clause, rule]) => `| \`${id}\` | ${clause} | ${rule} |`),
    ].join("\n"),
  ];
}

/** The pages of the manual that come from the catalogue, by path. */
export function generatedDocs(): Map<string, string> {
  const page = (parts: string[]): string => `${parts.filter(Boolean).join("\n\n")}\n`;
  return new Map([
    ["docs/functions.md", page(reference())],
    ["docs/unchecked-rules.md", page(uncheckedPage())],
  ]);
}
