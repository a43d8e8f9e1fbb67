import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generatedDocs } from "../../src/tasks/docs";

const ROOT = join(__dirname, "../..");
const read = (path: string): string => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");

test.each([...generatedDocs()].map(([path, text]) => ({ path, text })))(
  "$path is what `npm run docs` writes",
  ({ path, text }) => expect(read(path)).toBe(text),
);
