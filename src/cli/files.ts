import { randomBytes } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { open, readFile, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import { checkFileSize, UnreadableFile } from "../hosts/xlsx/package";
import type { OpenedFile } from "../hosts/xlsx/read";
import { messageOf, UserError } from "../sheet/host";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied, or it is open in another program",
  EBUSY: "it is open in another program",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
};

function failure(action: string, path: string, error: unknown): UserError {
  if (error instanceof UnreadableFile) return new UserError(`${path} ${error.message}`);
  return new UserError(
    `Cannot ${action} ${path}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}.`,
  );
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const found = await stat(path);
    if (!found.isFile() && !found.isDirectory()) throw new UnreadableFile("is a device or a pipe, not a file.");
    checkFileSize(found.size);
    return new Uint8Array(await readFile(path));
  } catch (error) {
    throw failure("read", path, error);
  }
}

/** What `read` makes of a file. Whatever goes wrong becomes one sentence that names the file. */
export async function readWith<Result>(path: string, read: (bytes: Uint8Array) => Promise<Result>): Promise<Result> {
  const bytes = await readBytes(path);
  try {
    return await read(bytes);
  } catch (error) {
    throw failure("read", path, error);
  }
}

export async function readWorkbook(path: string): Promise<OpenedFile & { bytes: Uint8Array }> {
  const { fromXlsx } = await import("../hosts/xlsx/read");
  return readWith(path, async (bytes) => ({ ...(await fromXlsx(bytes)), bytes }));
}

export interface Output {
  readonly output?: string;
  readonly force?: boolean;
}

/** Refuses an output file that cannot be written, before any long work starts. */
export function checkOutput({ output, force }: Output, ...endings: string[]): void {
  if (output === undefined) return;
  if (!endings.some((ending) => output.toLowerCase().endsWith(ending)))
    throw new UserError(`The output file must end in ${endings.join(" or ")}, but is "${output}".`);
  if (existsSync(output) && !force) throw new UserError(`${output} already exists. Add --force to replace it.`);
  if (!existsSync(dirname(output)))
    throw new UserError(`Cannot write ${output}: the folder ${dirname(output)} does not exist.`);
}

/** Writes a file whole or not at all: first beside it under another name, then in one step in its place. */
export async function writeWhole(path: string, content: Uint8Array | string, { force }: Output): Promise<void> {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${randomBytes(6).toString("hex")}.tmp`);
  try {
    const file = await open(temporary, "wx", existsSync(path) ? (await stat(path)).mode : undefined);
    await file
      .writeFile(content)
      .then(() => file.sync())
      .finally(() => file.close());
    checkOutput({ output: path, force }, "");
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error instanceof UserError ? error : failure("write", path, error);
  }
}

/** A copy keeps its file's kind, and Excel refuses a file whose ending says otherwise. */
export function sameEnding(file: string): string {
  return /^\.xl(sm|tx|tm)$/i.test(extname(file)) ? extname(file).toLowerCase() : ".xlsx";
}

/** The path of an output that is made from `file` and must never take its place, not even with --force. */
export function checkCopy(file: string, options: Output, ...endings: string[]): string {
  const { output } = options;
  if (output === undefined) throw new UserError(`Name the file to write, with -o FILE${endings[0]}.`);
  if (existsSync(file) && existsSync(output) && realpathSync.native(file) === realpathSync.native(output)) {
    throw new UserError(`${output} is the original. Give the copy another name.`);
  }
  checkOutput(options, ...endings);
  return output;
}
