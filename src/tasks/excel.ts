import { readFileSync } from "node:fs";
import { createServer, type ServerOptions } from "node:https";
import { resolve } from "node:path";
import { logErrorMessage } from "@microsoft/office-addin-cli";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { listen, serveFiles } from "../cli/serve";
import { SIDELOAD_PORT, SIDELOAD_URL } from "./sideload";

/** The user's own certificate, or else Microsoft's for development, which asks to be trusted on first use. */
async function certificate(): Promise<ServerOptions> {
  const { LOADPATH_CERT, LOADPATH_KEY } = process.env;
  return LOADPATH_CERT && LOADPATH_KEY
    ? { cert: readFileSync(LOADPATH_CERT), key: readFileSync(LOADPATH_KEY) }
    : getHttpsServerOptions();
}

async function serveAddIn(): Promise<void> {
  const files = serveFiles({ folder: "dist/addin", headers: { "Access-Control-Allow-Origin": "*" } });
  await listen(createServer(await certificate(), files), [SIDELOAD_PORT]);
  console.log(
    `The add-in is at ${SIDELOAD_URL}\nSideload ${resolve("manifest.xml")} as docs/install.md describes. Press Ctrl+C to stop.`,
  );
}

serveAddIn().catch((error: unknown) => {
  logErrorMessage(error);
  process.exitCode = 2;
});
