import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

export interface Site {
  readonly folder: string;
  /** Further paths, and the file that each gives. */
  readonly extra?: Readonly<Record<string, string>>;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Serves the files that a folder holds now, and nothing else: no path is ever taken from a request. */
export function serveFiles({ folder, extra = {}, headers }: Site): RequestListener {
  const listed = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path): [string, string] => [
    `/${path.split(sep).join("/")}`,
    join(folder, path),
  ]);
  const files = new Map([...listed, ...Object.entries(extra)]);
  return (request, response) => {
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { "Content-Type": "text/plain" }).end(text);
    // Another site can point a name of its own at this machine, and must not get to read a workbook that way.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? "")) return refuse(403, "Use localhost.");
    if (request.method !== "GET" && request.method !== "HEAD") return refuse(405, "Read only.");
    const file = files.get((request.url ?? "").replace(/\?.*/, "").replace(/\/$/, "/index.html"));
    if (!file) return refuse(404, "Not found.");
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    readFile(file).then(
      (content) =>
        response
          .writeHead(200, {
            "Content-Type": type,
            "Cache-Control": "no-cache",
            "X-Content-Type-Options": "nosniff",
            ...headers,
          })
          .end(content),
      () => refuse(404, "Not found."),
    );
  };
}

/** Listens on loopback, on the first of these ports that is free, and gives that port. */
export async function listen(server: Server, ports: readonly number[]): Promise<number> {
  for (const port of ports) {
    const error = await new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
      server.once("error", resolve).listen(port, "127.0.0.1", () => resolve(undefined));
    });
    if (!error) return (server.address() as AddressInfo).port;
    if (error.code !== "EADDRINUSE") throw error;
  }
  throw new Error(`Port ${ports.join(", ")} is in use.`);
}
