import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const BIN = resolve("dist/cli/loadpath.js");

/** A folder of its own for a test file, and the built command to run in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "loadpath-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  function loadpath(args: string[], input = "") {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
      cwd: folder,
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    return {
      status,
      stdout,
      stderr,
      json: (): any[] =>
        stdout
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line)),
    };
  }
  return { folder, path: (name) => join(folder, name), loadpath };
}

/** Starts `loadpath open` on a free port. */
export async function serveWorkbench(...args) {
  const server = spawn(process.execPath, [BIN, "open", ...args], {
    env: { ...process.env, PORT: "0", BROWSER: "none" },
  });
  const url = await new Promise<string>((done, fail) => {
    server.stdout.once("data", (text) => done(/http\S+/.exec(text)[0]));
    server.stderr.once("data", (text) => fail(new Error(String(text))));
  });
  return { url, stop: () => server.kill() };
}
