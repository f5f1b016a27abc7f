import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { wranglerToml } from "../../src/cli/scaffold.ts";
import { checkout, folderWith } from "./shell.ts";

export const formwright = [process.execPath, join(checkout, "src/cli/main.ts")];

/** A project with the configuration that `init` writes, the checkout's wrangler, and a Worker that is quick to build. */
export function smallProject(files: Record<string, string> = {}): string {
  const folder = folderWith({
    "package.json": "{}",
    "wrangler.toml": wranglerToml("club"),
    "src/worker.ts": `export default {
      fetch: (request, env) => request.url.endsWith("/env") ? Response.json(env) : new Response('<a href="/f/join">'),
      queue() {},
    };`,
    ...files,
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(checkout, "node_modules/wrangler"), join(folder, "node_modules/wrangler"), "junction");
  return folder;
}
