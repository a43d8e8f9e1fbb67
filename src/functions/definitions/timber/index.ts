import type { CatalogueEntry } from "../../define";

export const TIMBER_TOPICS: Readonly<Record<string, readonly CatalogueEntry[]>> = {};
