import { plainSymbol } from "../core/model";
import { CATALOGUE } from "./catalogue";
import type { CatalogueEntry } from "./define";

const GREEK: Readonly<Record<string, string>> = {
  α: "alpha",
  γ: "gamma",
  ε: "epsilon",
  η: "eta",
  θ: "theta",
  λ: "lambda",
  μ: "mu",
  ρ: "rho",
  ψ: "psi",
};

function words(text: string): string[] {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[α-ω]/g, (letter) => GREEK[letter] ?? letter);
  return plain
    .replace(/_|,(?=\S)/g, "")
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

/** An entry's words, those that say most about it first. */
function tiers(entry: CatalogueEntry): string[][] {
  return [
    [entry.name, ...entry.results.map(plainSymbol)],
    [entry.summary, entry.keywords ?? "", ...entry.results.flatMap(({ name, fi }) => [name, fi])],
    entry.given.flatMap((quantity) => [plainSymbol(quantity), quantity.name]),
  ].map((texts) => texts.flatMap(words));
}

function score(known: string[][], word: string): number {
  const scores = known.map((tier, rank) => {
    const match = tier.includes(word) ? 2 : tier.some((each) => each.startsWith(word)) ? 1 : 0;
    return match * 3 ** (known.length - rank);
  });
  return Math.max(...scores);
}

/** The functions that match every word of a query by name, symbol or description, the best first. */
export function searchFunctions(query: string): CatalogueEntry[] {
  const wanted = words(query);
  return CATALOGUE.map((entry) => {
    const known = tiers(entry);
    return { entry, scores: wanted.map((word) => score(known, word)) };
  })
    .filter(({ scores }) => scores.every((each) => each > 0))
    .map(({ entry, scores }) => ({ entry, total: scores.reduce((total, each) => total + each, 0) }))
    .sort((a, b) => b.total - a.total)
    .map(({ entry }) => entry);
}
