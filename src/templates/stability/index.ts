import type { Template } from "../model";

export const STABILITY_TEMPLATES: readonly Template[] = [];
