import type { Template } from "../model";

export const TIMBER_TEMPLATES: readonly Template[] = [];
