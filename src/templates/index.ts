import type { Template } from "./model";
import { precast } from "./precast";

export const TEMPLATES: readonly Template[] = [precast];

export function findTemplate(id: string): Template | undefined {
  return TEMPLATES.find((template) => template.id === id.toLowerCase());
}
