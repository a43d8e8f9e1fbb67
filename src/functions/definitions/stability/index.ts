import type { CatalogueEntry } from "../../define";

export const STABILITY_TOPICS: Readonly<Record<string, readonly CatalogueEntry[]>> = {};
