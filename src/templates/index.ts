import { building } from "./building";
import type { Template } from "./model";
import { precast } from "./precast";
import { STABILITY_TEMPLATES } from "./stability";
import { TIMBER_TEMPLATES } from "./timber";

export const TEMPLATES: readonly Template[] = [precast, building, ...STABILITY_TEMPLATES, ...TIMBER_TEMPLATES];

export function findTemplate(id: string): Template | undefined {
  return TEMPLATES.find((template) => template.id === id.toLowerCase());
}
