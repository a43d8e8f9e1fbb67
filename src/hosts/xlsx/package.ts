import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { SaxesParser } from "saxes";
import { UserError } from "../../sheet/host";

export const LARGEST_FILE = 100 * 2 ** 20;
export const LARGEST_UNPACKED = 500 * 2 ** 20;

/** The parts of an .xlsx file, by their paths. */
export type Parts = Record<string, Uint8Array>;

function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** Its message completes "The file …". */
export class UnreadableFile extends UserError {}

export function unpack(bytes: Uint8Array): Parts {
  if (bytes.length === 0) throw new UnreadableFile("is empty.");
  if (bytes.length > LARGEST_FILE)
    throw new UnreadableFile(`is larger than the limit of ${LARGEST_FILE / 2 ** 20} MB.`);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new UnreadableFile(
      "is protected by a password, or is in the old .xls format. Save a copy as .xlsx, without a password.",
    );
  }
  if (!startsWith(bytes, 0x50, 0x4b))
    throw new UnreadableFile("is not an .xlsx workbook. Open it in a spreadsheet and save a copy as .xlsx.");
  let unpacked = 0;
  let parts: Parts;
  try {
    parts = unzipSync(bytes, { filter: ({ originalSize }) => (unpacked += originalSize) <= LARGEST_UNPACKED });
  } catch {
    throw new UnreadableFile("is damaged or cut off: its zip archive cannot be read.");
  }
  if (unpacked > LARGEST_UNPACKED)
    throw new UnreadableFile(`unpacks to more than the limit of ${LARGEST_UNPACKED / 2 ** 20} MB.`);
  if (!parts[workbookPath(parts)] || !workbookPath(parts).endsWith(".xml")) {
    const kind = parts["content.xml"]
      ? "an OpenDocument file"
      : parts["xl/workbook.bin"]
        ? "a binary .xlsb workbook"
        : "a zip archive without a workbook";
    throw new UnreadableFile(`is ${kind}, not an .xlsx workbook. Save a copy as .xlsx.`);
  }
  return parts;
}

export function pack(parts: Parts): Uint8Array {
  return zipSync(parts);
}

export function textOf(parts: Parts, path: string): string {
  const part = parts[path];
  return part ? strFromU8(part) : "";
}

export function editPart(parts: Parts, path: string, edit: (xml: string) => string): void {
  if (parts[path]) parts[path] = strToU8(edit(textOf(parts, path)));
}

export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The attributes of every element with this name, without their prefixes. */
export function elements(xml: string, name: string): Record<string, string>[] {
  const found: Record<string, string>[] = [];
  if (!xml) return found;
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => {
    if (localName(tag.name) === name)
      found.push(Object.fromEntries(Object.entries(tag.attributes).map(([key, value]) => [localName(key), value])));
  });
  try {
    parser.write(xml).close();
  } catch {
    throw new UnreadableFile("is damaged: a part of it is not well-formed XML.");
  }
  return found;
}

export function relationsPath(path: string): string {
  return path.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
}

function relatedParts(parts: Parts, path: string): { id: string; type: string; path: string }[] {
  return elements(textOf(parts, relationsPath(path)), "Relationship").map(({ Id = "", Type = "", Target = "" }) => ({
    id: Id,
    type: Type,
    path: decodeURIComponent(new URL(Target.replaceAll("\\", "/"), `file:///${path}`).pathname.slice(1)),
  }));
}

export function workbookPath(parts: Parts): string {
  return relatedParts(parts, "").find(({ type }) => type.endsWith("/officeDocument"))?.path ?? "xl/workbook.xml";
}

/** The part that holds each sheet, by the sheet's name. */
export function sheetPaths(parts: Parts): Map<string, string> {
  const workbook = workbookPath(parts);
  const related = relatedParts(parts, workbook);
  return new Map(
    elements(textOf(parts, workbook), "sheet").map(({ name = "", id }) => [
      name,
      related.find((each) => each.id === id)?.path ?? "",
    ]),
  );
}
